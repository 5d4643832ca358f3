package org.lsf4j.core;

/** Checks arguments, and derives every form of the call from one frame of {@code double}. */
abstract class AbstractSolver implements LsfSolver {
  /** What a call writes. */
  enum Output {
    RADIANS,
    COSINES
  }

  final int order;
  private final double[] frameIn;
  private final double[] frameOut;
  private final float[] floatIn;
  private final float[] floatOut;

  AbstractSolver(int order) {
    this.order = order;
    frameIn = new double[order + 1];
    frameOut = new double[order];
    floatIn = new float[order + 1];
    floatOut = new float[order];
  }

  /** Solves one frame whose lengths are known to fit. */
  abstract LsfStatus find(double[] a, double[] out, Output output);

  LsfStatus find(float[] a, float[] out, Output output) {
    Values.widen(a, 0, frameIn, order + 1);
    LsfStatus status = find(frameIn, frameOut, output);
    if (status == LsfStatus.OK) {
      Values.narrow(frameOut, out, 0, order);
      if (output == Output.RADIANS) {
        Values.separate(out);
      }
    }
    return status;
  }

  /** Solves one frame of a batch. */
  final LsfStatus findFrame(double[] a, double[] lsf, int frame) {
    System.arraycopy(a, frame * (order + 1), frameIn, 0, order + 1);
    LsfStatus status = find(frameIn, frameOut, Output.RADIANS);
    if (status == LsfStatus.OK) {
      System.arraycopy(frameOut, 0, lsf, frame * order, order);
    }
    return status;
  }

  final LsfStatus findFrame(float[] a, float[] lsf, int frame) {
    System.arraycopy(a, frame * (order + 1), floatIn, 0, order + 1);
    LsfStatus status = find(floatIn, floatOut, Output.RADIANS);
    if (status == LsfStatus.OK) {
      System.arraycopy(floatOut, 0, lsf, frame * order, order);
    }
    return status;
  }

  /**
   * Lets a subclass solve a batch by a faster route, all or the leading part of it. It writes the
   * status of each frame it takes.
   *
   * @return the number of frames taken
   */
  int findMany(double[] a, double[] lsf, int frames, LsfStatus[] status) {
    return 0;
  }

  int findMany(float[] a, float[] lsf, int frames, LsfStatus[] status) {
    return 0;
  }

  @Override
  public final int order() {
    return order;
  }

  @Override
  public final LsfStatus solve(double[] a, double[] lsf) {
    checkFrame(a.length, lsf.length);
    return find(a, lsf, Output.RADIANS);
  }

  @Override
  public final LsfStatus solve(float[] a, float[] lsf) {
    checkFrame(a.length, lsf.length);
    return find(a, lsf, Output.RADIANS);
  }

  @Override
  public final LsfStatus solveCosines(double[] a, double[] cosines) {
    checkFrame(a.length, cosines.length);
    return find(a, cosines, Output.COSINES);
  }

  @Override
  public final LsfStatus solveCosines(float[] a, float[] cosines) {
    checkFrame(a.length, cosines.length);
    return find(a, cosines, Output.COSINES);
  }

  @Override
  public final int solveAll(double[] a, double[] lsf, int frames, LsfStatus[] status) {
    Require.distinct(a, lsf);
    checkBatch(a.length, lsf.length, frames, status.length);
    for (int frame = findMany(a, lsf, frames, status); frame < frames; frame++) {
      status[frame] = findFrame(a, lsf, frame);
    }
    return failures(status, frames);
  }

  @Override
  public final int solveAll(float[] a, float[] lsf, int frames, LsfStatus[] status) {
    Require.distinct(a, lsf);
    checkBatch(a.length, lsf.length, frames, status.length);
    for (int frame = findMany(a, lsf, frames, status); frame < frames; frame++) {
      status[frame] = findFrame(a, lsf, frame);
    }
    return failures(status, frames);
  }

  private void checkFrame(int inputs, int outputs) {
    Require.length("a", inputs, order + 1);
    Require.length("the output", outputs, order);
  }

  private void checkBatch(int inputs, int outputs, int frames, int statuses) {
    Require.within("frames", frames, 0, Integer.MAX_VALUE);
    Require.room("a", inputs, (long) frames * (order + 1));
    Require.room("lsf", outputs, (long) frames * order);
    Require.room("status", statuses, frames);
  }

  private static int failures(LsfStatus[] status, int frames) {
    int failures = 0;
    for (int frame = 0; frame < frames; frame++) {
      if (status[frame] != LsfStatus.OK) {
        failures++;
      }
    }
    return failures;
  }
}
