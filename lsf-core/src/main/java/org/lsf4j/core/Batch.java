package org.lsf4j.core;

/** Moves frames between the caller's arrays and {@link Lanes}, a block at a time. */
final class Batch {
  /** With fewer frames than this, solving them one at a time is faster. */
  static final int MIN_FRAMES = 48;

  private final int order;
  private final Lanes lanes;

  Batch(int order, Schedule schedule) {
    this.order = order;
    lanes = new Lanes(order, schedule);
  }

  /**
   * Solves all frames but a last few, and returns how many that was.
   *
   * @param single takes the frames that the lanes cannot prove
   */
  int solve(double[] a, double[] lsf, int frames, LsfStatus[] status, AbstractSolver single) {
    int first = 0;
    while (frames - first >= MIN_FRAMES) {
      int count = Math.min(Lanes.COUNT, frames - first);
      run(a, first, count);
      for (int lane = 0; lane < count; lane++) {
        int frame = first + lane;
        if (!proven(lane)) {
          status[frame] = single.findFrame(a, lsf, frame);
          keep(lsf, frame, lane);
        } else if (status[frame] != LsfStatus.OK) {
          // Storing a reference costs far more than reading one, and callers reuse the array.
          status[frame] = LsfStatus.OK;
        }
      }
      store(lsf, first, count);
      first += count;
    }
    return first;
  }

  /** Runs the lanes on {@code count} frames from {@code first} on. */
  void run(double[] a, int first, int count) {
    double[][] rows = lanes.coefficients;
    int width = order + 1;
    for (int k = 0; k < width; k += 4) {
      if (width >= 4) {
        int from = Math.min(k, width - 4);
        gatherFour(a, first * width + from, width, rows, from, count);
      } else {
        gatherAll(a, first * width, rows, count);
      }
    }
    lanes.run(count);
  }

  boolean proven(int lane) {
    return lanes.slack[lane] > Rounding.MIN_GAP;
  }

  /** Writes the lanes' LSFs, proven or not, to {@code count} frames from {@code first} on. */
  void store(double[] lsf, int first, int count) {
    double[][] rows = lanes.results;
    for (int k = 0; k < order; k += 4) {
      if (order >= 4) {
        int from = Math.min(k, order - 4);
        scatterFour(rows, from, lsf, first * order + from, order, count);
      } else {
        scatterAll(rows, lsf, first * order, count);
      }
    }
  }

  /** Puts what a frame's output now holds into its lane, so that storing does not change it. */
  private void keep(double[] lsf, int frame, int lane) {
    for (int k = 0; k < order; k++) {
      lanes.results[k][lane] = lsf[frame * order + k];
    }
  }

  private static void gatherFour(double[] a, int at, int width, double[][] rows, int k, int count) {
    double[] r0 = rows[k];
    double[] r1 = rows[k + 1];
    double[] r2 = rows[k + 2];
    double[] r3 = rows[k + 3];
    for (int i = 0; i < count; i++, at += width) {
      r0[i] = a[at];
      r3[i] = a[at + 3];
      r1[i] = a[at + 1];
      r2[i] = a[at + 2];
    }
  }

  private static void gatherAll(double[] a, int at, double[][] rows, int count) {
    for (int i = 0; i < count; i++) {
      for (double[] row : rows) {
        row[i] = a[at++];
      }
    }
  }

  private static void scatterFour(
      double[][] rows, int k, double[] lsf, int at, int width, int count) {
    double[] r0 = rows[k];
    double[] r1 = rows[k + 1];
    double[] r2 = rows[k + 2];
    double[] r3 = rows[k + 3];
    for (int i = 0; i < count; i++, at += width) {
      lsf[at] = r0[i];
      lsf[at + 3] = r3[i];
      lsf[at + 1] = r1[i];
      lsf[at + 2] = r2[i];
    }
  }

  private static void scatterAll(double[][] rows, double[] lsf, int at, int count) {
    for (int i = 0; i < count; i++) {
      for (double[] row : rows) {
        lsf[at++] = row[i];
      }
    }
  }
}
