package org.lsf4j.core;

import org.jspecify.annotations.Nullable;

/**
 * The {@code realtime} and {@code exact} solvers. A frame gets one {@link Pass}; if that proves
 * nothing, a longer one; and if that fails too, the lattice, which is slower but cannot miss.
 */
final class CheckedSolver extends AbstractSolver {
  private final Schedule first;
  private final Schedule second;
  private final Pass pass;
  private final @Nullable FloatPass floatPass;
  private final @Nullable Batch batch;
  private final @Nullable FloatBatch floatBatch;
  private final @Nullable WidenedBatch widened;
  private final StepDown stepDown;
  private final PhaseSearch phaseSearch;
  private final double[] monic;
  private final double[] roots;
  private final float[] floatMonic;
  private final float[] floatRoots;

  private CheckedSolver(int order, Schedule first, @Nullable FloatPass floatPass) {
    super(order);
    this.first = first;
    this.floatPass = floatPass;
    second = Schedule.thorough(order);
    pass = Kernels.forOrder(order);
    batch = order <= QdStart.MAX_ORDER ? new Batch(order, first) : null;
    floatBatch = floatPass == null ? null : new FloatBatch(order, first);
    widened = batch == null || floatBatch != null ? null : new WidenedBatch(order, batch);
    stepDown = new StepDown(order);
    phaseSearch = new PhaseSearch(order);
    monic = new double[order + 1];
    roots = new double[order];
    floatMonic = new float[order + 1];
    floatRoots = new float[order];
  }

  static LsfSolver realtime(int order) {
    return new CheckedSolver(order, Schedule.realtime(order), Kernels.floatForOrder(order));
  }

  static LsfSolver exact(int order) {
    return new CheckedSolver(order, Schedule.exact(order), null);
  }

  @Override
  LsfStatus find(double[] a, double[] out, Output output) {
    if (pass.run(SumAndDifference.monic(a, monic), first, roots)) {
      Angles.write(roots, out, output, first.precise());
      return LsfStatus.OK;
    }
    return findAgain(a, out, output);
  }

  private LsfStatus findAgain(double[] a, double[] out, Output output) {
    if (pass.run(SumAndDifference.monic(a, monic), second, roots)) {
      Angles.write(roots, out, output, second.precise());
      return LsfStatus.OK;
    }
    LsfStatus status = stepDown.runPrecisely(a);
    if (status == LsfStatus.OK) {
      phaseSearch.run(stepDown.onePlusK, stepDown.oneMinusK, out);
      if (output == Output.COSINES) {
        Cosine.replaceAll(out);
      }
    }
    return status;
  }

  @Override
  LsfStatus find(float[] a, float[] out, Output output) {
    if (floatPass != null
        && floatPass.run(FloatSumAndDifference.monic(a, floatMonic), first, floatRoots)) {
      FloatAngles.write(floatRoots, out, output, first.precise());
      return LsfStatus.OK;
    }
    return super.find(a, out, output);
  }

  @Override
  int findMany(double[] a, double[] lsf, int frames, LsfStatus[] status) {
    return batch == null ? 0 : batch.solve(a, lsf, frames, status, this);
  }

  @Override
  int findMany(float[] a, float[] lsf, int frames, LsfStatus[] status) {
    if (floatBatch != null) {
      return floatBatch.solve(a, lsf, frames, status, this);
    }
    return widened == null ? 0 : widened.solve(a, lsf, frames, status, this);
  }
}
