package org.lsf4j.eval.internal.model;

import java.io.IOException;
import java.util.List;
import org.lsf4j.core.LsfSpectrum;
import org.lsf4j.core.Warp;

/** Which frames count, and where distortion is measured. */
public final class ScoringRules {
  /** A narrower filter would have no passband between its two slopes. */
  public static final double LEAST_PREFILTER_HZ = 300;

  public double gate = -60;

  /** Tables are gated only if the caller has asked for it. */
  public boolean gateIsGiven;

  public double lowHz;
  public double highHz = Double.POSITIVE_INFINITY;
  public int points = 256;

  /** The edges in Hz of the filter that recordings go through first, or none. */
  public List<Double> prefilter = List.of();

  /** A result keeps a copy, so that setting up another run does not change it. */
  ScoringRules copy() {
    ScoringRules copy = new ScoringRules();
    copy.gate = gate;
    copy.gateIsGiven = gateIsGiven;
    copy.lowHz = lowHz;
    copy.highHz = highHz;
    copy.points = points;
    copy.prefilter = prefilter;
    return copy;
  }

  public void gate(double decibels) {
    require(decibels <= 0 && decibels >= -1000, "the gate must be -1000 to 0 dB, not " + decibels);
    gate = decibels;
    gateIsGiven = true;
  }

  public void band(double low, double high) {
    require(low >= 0 && high > low, "a band must rise from 0 Hz or more");
    lowHz = low;
    highHz = high;
  }

  public void points(int count) {
    require(
        count >= 1 && count <= LsfSpectrum.MAX_POINTS, "points must be 1 to 65536, not " + count);
    points = count;
  }

  public static int threads(int count) {
    require(count >= 1 && count <= 1024, "threads must be 1 to 1024, not " + count);
    return count;
  }

  public double gateLevel() {
    return StrictMath.pow(10, gate / 20);
  }

  public boolean isWholeBand() {
    return lowHz == 0 && Double.isInfinite(highHz);
  }

  public void requireBandAt(int rate) throws IOException {
    if (Math.max(lowHz, prefilter.isEmpty() ? 0 : prefilter.get(0) + LEAST_PREFILTER_HZ)
        >= rate / 2.0) {
      throw new IOException("at " + rate + " Hz it has nothing in the band asked for");
    }
  }

  public LsfSpectrum spectrum(int order, int rate, Warp warp) {
    double nyquist = rate / 2.0;
    return new LsfSpectrum(
        order, points, Math.PI * (lowHz / nyquist), Math.PI * Math.min(1, highHz / nyquist), warp);
  }

  public static void require(boolean condition, String message) {
    if (!condition) {
      throw new IllegalArgumentException(message);
    }
  }
}
