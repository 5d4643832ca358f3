package org.lsf4j.frontend.internal;

import static org.lsf4j.frontend.internal.FilterBlock.LANES;

import java.util.Arrays;

/**
 * {@link Autocorrelation} with one frame in each SIMD lane, and the same bits.
 *
 * <p>Row n holds windowed sample n of every frame. Frames overlap, so the samples are transposed
 * only once, into one row for each place within a hop; row n is such a row, shifted by n / hop.
 */
final class LaneCorrelation {
  /** Three samples times two lags is the largest loop that HotSpot still vectorises. */
  private static final int SAMPLES_PER_LOOP = 3;

  /**
   * First the sums, by lag; an odd order has one lag to spare. Then a ring of the latest rows,
   * twice over so that a run of them needs no modulo. Held by one array, they are allocated and
   * moved side by side and so stay aligned alike.
   */
  private final double[][] rows;

  private final Weights weights;
  private final int hop;
  private final int lags;
  private final int ring;
  private final double[][] phases;

  LaneCorrelation(Weights weights, int hop) {
    this.weights = weights;
    this.hop = hop;
    lags = weights.lags.length / 2 * 2;
    ring = lags + SAMPLES_PER_LOOP;
    rows = Arrays.copyOf(new double[lags + 1 + ring][LANES], lags + 1 + 2 * ring);
    System.arraycopy(rows, place(0), rows, place(0) + ring, ring);
    int length = weights.window.length;
    phases = new double[Math.min(hop, length)][LANES + (length - 1) / hop];
  }

  /** Returns {@code r[lag][frame]}, which holds until the next call. */
  double[][] compute(float[] samples, int start, int count) {
    transpose(samples, start, count);
    for (int lag = 0; lag <= lags; lag++) {
      Arrays.fill(rows[lag], 0, count, 0);
    }
    for (int n = 0; n < lags; n++) {
      load(n, count);
    }
    for (int n = 0; n < weights.window.length; n += SAMPLES_PER_LOOP) {
      for (int i = 0; i < SAMPLES_PER_LOOP; i++) {
        load(n + lags + i, count);
      }
      for (int lag = 1; lag < lags; lag += 2) {
        LaneLoops.correlate(rows, place(n), lag, count);
      }
    }
    return rows;
  }

  private int place(int n) {
    return lags + 1 + n % ring;
  }

  private void transpose(float[] samples, int start, int count) {
    int length = weights.window.length;
    int phase = 0;
    while (phase < phases.length) {
      int needed = count + (length - 1 - phase) / hop;
      boolean fourAlike = phase + 3 < phases.length && (length - 1 - phase) % hop >= 3;
      if (weights.emphasis == 0 && fourAlike) {
        transposeFour(samples, start + phase, phase, needed);
        phase += 4;
      } else {
        double[] row = phases[phase];
        for (int f = 0; f < needed; f++) {
          row[f] = weights.emphasised(samples, start + phase + f * hop);
        }
        phase++;
      }
    }
  }

  private void transposeFour(float[] samples, int start, int phase, int count) {
    double[] p0 = phases[phase];
    double[] p1 = phases[phase + 1];
    double[] p2 = phases[phase + 2];
    double[] p3 = phases[phase + 3];
    for (int f = 0, at = start; f < count; f++, at += hop) {
      p0[f] = samples[at];
      p1[f] = samples[at + 1];
      p2[f] = samples[at + 2];
      p3[f] = samples[at + 3];
    }
  }

  /** Makes row n, and adds its squares to lag 0. */
  private void load(int n, int count) {
    double[] row = rows[place(n)];
    if (n >= weights.window.length) {
      Arrays.fill(row, 0, count, 0);
    } else {
      System.arraycopy(phases[n % hop], n / hop, row, 0, count);
      LaneLoops.window(row, weights.window[n], rows[0], count);
    }
  }
}
