package org.lsf4j.core;

import org.lsf4j.core.internal.Require;
import org.lsf4j.core.internal.Verdict;
import org.lsf4j.core.internal.simd.Batch;
import org.lsf4j.core.internal.simd.DoubleFrames;
import org.lsf4j.core.internal.simd.FloatFrames;
import org.lsf4j.core.internal.simd.Frames;
import org.lsf4j.core.internal.solver.Method;

/** Checks the arguments of each form of the call, and hands it to a {@link Method}. */
final class MethodSolver implements LsfSolver, Batch.Failures {
  private static final LsfStatus[] NO_STATUSES = {};

  private final Method method;
  private final int order;
  private final DoubleFrames doubles;
  private final FloatFrames floats;
  private LsfStatus[] statuses = NO_STATUSES;
  private int failures;

  MethodSolver(Method method) {
    this.method = method;
    order = method.order;
    doubles = new DoubleFrames(order);
    floats = new FloatFrames(order);
  }

  /** Returns one of our own solvers, with all its code for single frames loaded. */
  static LsfSolver of(String kind, Method method) {
    MethodSolver solver = new MethodSolver(method);
    FirstCalls.make(kind, solver);
    return solver;
  }

  @Override
  public void prepareBatches() {
    method.batch(false);
    method.batch(true);
  }

  @Override
  public int order() {
    return order;
  }

  @Override
  public LsfStatus solve(double[] a, double[] lsf) {
    checkFrame(a.length, lsf.length);
    return Statuses.of(method.find(a, lsf, false));
  }

  @Override
  public LsfStatus solve(float[] a, float[] lsf) {
    checkFrame(a.length, lsf.length);
    return Statuses.of(method.find(a, lsf, false));
  }

  @Override
  public LsfStatus solve(double[] a, int aOffset, double[] lsf, int lsfOffset) {
    Require.range("a", a.length, aOffset, order + 1);
    Require.range("lsf", lsf.length, lsfOffset, order);
    System.arraycopy(a, aOffset, doubles.filter, 0, order + 1);
    Verdict verdict = method.find(doubles.filter, doubles.result, false);
    if (verdict == Verdict.OK) {
      System.arraycopy(doubles.result, 0, lsf, lsfOffset, order);
    }
    return Statuses.of(verdict);
  }

  @Override
  public LsfStatus solve(float[] a, int aOffset, float[] lsf, int lsfOffset) {
    Require.range("a", a.length, aOffset, order + 1);
    Require.range("lsf", lsf.length, lsfOffset, order);
    System.arraycopy(a, aOffset, floats.filter, 0, order + 1);
    Verdict verdict = method.find(floats.filter, floats.result, false);
    if (verdict == Verdict.OK) {
      System.arraycopy(floats.result, 0, lsf, lsfOffset, order);
    }
    return Statuses.of(verdict);
  }

  @Override
  public LsfStatus solveCosines(double[] a, double[] cosines) {
    checkFrame(a.length, cosines.length);
    return Statuses.of(method.find(a, cosines, true));
  }

  @Override
  public LsfStatus solveCosines(float[] a, float[] cosines) {
    checkFrame(a.length, cosines.length);
    return Statuses.of(method.find(a, cosines, true));
  }

  @Override
  public int solveAll(double[] a, double[] lsf, int frames, LsfStatus[] status) {
    Require.distinct(a, lsf);
    checkBatch(a.length, lsf.length, frames, status);
    return solveBatch(doubles.backToBack(a, lsf), frames, status);
  }

  @Override
  public int solveAll(float[] a, float[] lsf, int frames, LsfStatus[] status) {
    Require.distinct(a, lsf);
    checkBatch(a.length, lsf.length, frames, status);
    return solveBatch(floats.backToBack(a, lsf), frames, status);
  }

  @Override
  public int solveColumns(double[][] a, double[][] lsf, int frames, LsfStatus[] status) {
    checkColumns(a, lsf, frames, status);
    return solveBatch(doubles.inColumns(a, lsf), frames, status);
  }

  @Override
  public int solveColumns(float[][] a, float[][] lsf, int frames, LsfStatus[] status) {
    checkColumns(a, lsf, frames, status);
    return solveBatch(floats.inColumns(a, lsf), frames, status);
  }

  private int solveBatch(Frames<?> batch, int frames, LsfStatus[] status) {
    for (int frame = 0; frame < frames; frame++) {
      // Storing a reference costs far more than reading one, and callers reuse the array.
      if (status[frame] != LsfStatus.OK) {
        status[frame] = LsfStatus.OK;
      }
    }
    statuses = status;
    failures = 0;
    method.findAll(batch, frames, this);
    statuses = NO_STATUSES;
    batch.release();
    return failures;
  }

  @Override
  public void add(int frame, Verdict verdict) {
    statuses[frame] = Statuses.of(verdict);
    failures++;
  }

  private void checkFrame(int inputs, int outputs) {
    Require.length("a", inputs, order + 1);
    Require.length("the output", outputs, order);
  }

  private void checkBatch(int inputs, int outputs, int frames, LsfStatus[] status) {
    Require.within("frames", frames, 0, Integer.MAX_VALUE);
    Require.room("a", inputs, (long) frames * (order + 1));
    Require.room("lsf", outputs, (long) frames * order);
    Require.room("status", status.length, frames);
  }

  private void checkColumns(Object[] a, Object[] lsf, int frames, LsfStatus[] status) {
    Require.within("frames", frames, 0, Integer.MAX_VALUE);
    Require.columns("a", a, order + 1, frames);
    Require.columns("lsf", lsf, order, frames);
    Require.room("status", status.length, frames);
    for (int k = 0; k < order; k++) {
      for (Object column : a) {
        Require.distinct(column, lsf[k]);
      }
      for (int other = 0; other < k; other++) {
        if (lsf[other] == lsf[k]) {
          throw new IllegalArgumentException("the columns of lsf must be different arrays");
        }
      }
    }
  }
}
