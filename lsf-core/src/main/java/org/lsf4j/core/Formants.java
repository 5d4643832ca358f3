package org.lsf4j.core;

import java.util.Arrays;
import org.lsf4j.core.internal.Require;
import org.lsf4j.core.internal.chain.Monic;
import org.lsf4j.core.internal.math.PoleSearch;

/**
 * Formants from the poles of 1/A(z). A pole of radius r at angle w has the frequency w rate / (2
 * pi) and the bandwidth -ln(r) rate / pi. Poles that shape the spectrum's slope are no formants, so
 * those outside the limits below are left out. A call allocates nothing. Use one instance per
 * thread.
 */
public final class Formants {
  /** The least distance in Hz of a formant from 0 and from half the sample rate. */
  public static final double MARGIN = 90;

  /** The widest formant, in Hz. */
  public static final double MAX_BANDWIDTH = 700;

  private final int order;
  private final double hertzPerRadian;
  private final LsfSolver solver;
  private final PoleSearch poles;
  private final double[] cosines;
  private final double[] monic;

  /**
   * Sets up for one order and rate.
   *
   * @param order 1 to {@link LsfSolver#MAX_ORDER}; two for each kHz of the band and two more suits
   *     speech
   * @param sampleRate in Hz
   */
  public Formants(int order, double sampleRate) {
    Require.positive("sampleRate", sampleRate);
    solver = LsfSolver.realtime(order);
    this.order = order;
    hertzPerRadian = sampleRate / (2 * Math.PI);
    poles = new PoleSearch(order);
    cosines = new double[order];
    monic = new double[order + 1];
    // The JVM loads code at its first use, which a stream's first frame must not wait for.
    double[] a = new double[order + 1];
    a[0] = 1;
    a[order] = 0.9;
    fromLpc(a, new double[2]);
  }

  /**
   * Finds the lowest formants of one frame.
   *
   * @param a p + 1 coefficients
   * @param formants receives f1, b1, f2, b2, ... in Hz, rising, and NaN where the frame has fewer;
   *     untouched unless the status is {@code OK}; it may be {@code a}
   * @return {@code OK}, {@code UNSTABLE}, {@code NOT_FINITE}, or {@code ROOTS_MISSED} if the search
   *     did not settle
   * @throws IllegalArgumentException if a length does not fit the order or is odd
   */
  public LsfStatus fromLpc(double[] a, double[] formants) {
    Require.length("formants", formants.length, formants.length & ~1);
    LsfStatus status = solver.solveCosines(a, cosines);
    if (status != LsfStatus.OK) {
      return status;
    }
    double[] filter = Monic.of(a, monic);
    // Last coefficients that are lost in rounding only put poles near 0.
    int degree = order;
    while (degree > 0 && Math.abs(filter[degree]) < 0x1p-60) {
      degree--;
    }
    if (!poles.run(filter, degree, cosines)) {
      return LsfStatus.ROOTS_MISSED;
    }
    Arrays.fill(formants, Double.NaN);
    for (int i = 0; i < degree; i++) {
      double x = poles.real[i];
      double y = poles.imaginary[i];
      double frequency = y > 0 ? hertzPerRadian * StrictMath.atan2(y, x) : 0;
      if (frequency >= MARGIN && frequency <= Math.PI * hertzPerRadian - MARGIN) {
        double bandwidth = Math.max(0, -hertzPerRadian * StrictMath.log(x * x + y * y));
        if (bandwidth <= MAX_BANDWIDTH) {
          insert(frequency, bandwidth, formants);
        }
      }
    }
    return LsfStatus.OK;
  }

  /** Keeps the pairs in order of frequency; the highest may drop off the end. */
  private static void insert(double frequency, double bandwidth, double[] formants) {
    int at = 0;
    while (at < formants.length && formants[at] <= frequency) {
      at += 2;
    }
    if (at < formants.length) {
      System.arraycopy(formants, at, formants, at + 2, formants.length - at - 2);
      formants[at] = frequency;
      formants[at + 1] = bandwidth;
    }
  }
}
