package org.lsf4j.core.internal.solver;

import org.jspecify.annotations.Nullable;
import org.lsf4j.core.internal.Verdict;
import org.lsf4j.core.internal.chain.FoldedMatrix;
import org.lsf4j.core.internal.chain.Monic;
import org.lsf4j.core.internal.kernel.CheckedKernel;
import org.lsf4j.core.internal.kernel.FloatCheckedKernel;
import org.lsf4j.core.internal.lattice.PhaseSearch;
import org.lsf4j.core.internal.lattice.StepDown;
import org.lsf4j.core.internal.math.Cosine;
import org.lsf4j.core.internal.math.Numbers;
import org.lsf4j.core.internal.math.Spacing;
import org.lsf4j.core.internal.refine.GridStart;
import org.lsf4j.core.internal.refine.Schedule;
import org.lsf4j.core.internal.simd.Batch;
import org.lsf4j.core.internal.simd.CheckedLanes;
import org.lsf4j.core.internal.simd.DoubleLanes;
import org.lsf4j.core.internal.simd.FloatLanes;
import org.lsf4j.core.internal.simd.Lanes;
import org.lsf4j.core.internal.simd.Program;

/**
 * The {@code realtime} and {@code exact} solvers. A frame takes one of three paths: a first attempt
 * of fixed cost; a few more sweeps, until the proof holds; or the lattice, which is slower but
 * cannot miss.
 */
public final class CheckedMethod extends Method {
  /** Estimates of two close roots only halve their error in a sweep, until they are as close. */
  private static final int RETRIES = 12;

  private final int steps;
  private final Schedule first;
  private final Schedule retry;
  private final Schedule floatFirst;
  private final CheckedKernel kernel;
  private final @Nullable FloatCheckedKernel floatKernel;
  private final @Nullable GridStart grid;
  private final @Nullable Batch batch;
  private final @Nullable Batch floatBatch;
  private final StepDown stepDown;
  private final PhaseSearch phaseSearch;
  private final double[] monic;
  private final float[] floatMonic;
  private long retried;
  private long searched;

  private CheckedMethod(
      int order, Schedule first, Schedule retry, boolean inFloat, boolean inLanes) {
    super(order);
    this.first = first;
    this.retry = retry;
    steps = first.steps();
    floatFirst = Schedule.realtime(order, true);
    kernel = CheckedKernel.forOrder(order);
    floatKernel = inFloat ? FloatCheckedKernel.forOrder(order) : null;
    grid = order > GridStart.LAST_QD_ORDER ? new GridStart(order) : null;
    if (grid == null) {
      FoldedMatrix.fill(order, 1, kernel.sumMatrix, kernel.differenceMatrix);
    }
    if (grid == null && inLanes) {
      Program program = CheckedLanes.program(order).with(kernel.sumMatrix, kernel.differenceMatrix);
      batch = new CheckedBatch(new DoubleLanes(program), first);
      floatBatch = inFloat ? new CheckedBatch(new FloatLanes(program), floatFirst) : batch;
    } else {
      batch = null;
      floatBatch = null;
    }
    if (floatKernel != null) {
      Numbers.narrow(kernel.sumMatrix, floatKernel.sumMatrix);
      Numbers.narrow(kernel.differenceMatrix, floatKernel.differenceMatrix);
    }
    stepDown = new StepDown(order);
    phaseSearch = new PhaseSearch(order);
    monic = new double[order + 1];
    floatMonic = new float[order + 1];
  }

  public static CheckedMethod realtime(int order) {
    return new CheckedMethod(
        order,
        Schedule.realtime(order, false),
        Schedule.realtimeRetry(order),
        order <= FloatCheckedKernel.UNROLLED,
        true);
  }

  public static CheckedMethod exact(int order) {
    return new CheckedMethod(order, Schedule.exact(order), Schedule.exactRetry(order), false, true);
  }

  /** Returns {@code exact} for single frames. Lanes are most of a solver's memory. */
  public static CheckedMethod exactWithoutLanes(int order) {
    return new CheckedMethod(
        order, Schedule.exact(order), Schedule.exactRetry(order), false, false);
  }

  /** Returns how many single frames have failed their first attempt. */
  public long retried() {
    return retried;
  }

  /** Returns how many of those have gone on to the lattice. */
  public long searched() {
    return searched;
  }

  @Override
  public Verdict find(double[] a, double[] out, boolean cosines) {
    if (grid == null) {
      kernel.estimate(Monic.of(a, monic), steps, first.rounding());
    } else {
      kernel.halve(Monic.of(a, monic), first.rounding());
      grid.estimate(kernel.sumSeries, kernel.sumRoots);
      grid.estimate(kernel.differenceSeries, kernel.differenceRoots);
    }
    return first.refine(kernel, out, cosines) ? Verdict.OK : findAgain(a, out, cosines);
  }

  @Override
  public Verdict find(float[] a, float[] out, boolean cosines) {
    if (floatKernel != null) {
      floatKernel.estimate(Monic.of(a, floatMonic), steps, (float) floatFirst.rounding());
      if (floatFirst.refine(floatKernel, out, cosines)) {
        return Verdict.OK;
      }
    }
    return super.find(a, out, cosines);
  }

  /** After an attempt in {@code float}, it carries on from the roots that left. */
  @Override
  Verdict findWidened(double[] a, double[] out, boolean cosines) {
    if (floatKernel == null) {
      return find(a, out, cosines);
    }
    kernel.halve(Monic.of(a, monic), first.rounding());
    Numbers.widen(floatKernel.sumRoots, kernel.sumRoots);
    Numbers.widen(floatKernel.differenceRoots, kernel.differenceRoots);
    return findAgain(a, out, cosines);
  }

  private Verdict findAgain(double[] a, double[] out, boolean cosines) {
    retried++;
    for (int i = 0; i < RETRIES && hasEstimates(); i++) {
      if (retry.refine(kernel, out, cosines)) {
        return Verdict.OK;
      }
      // Estimates that started badly can cross, and then settle on each other's roots.
      Spacing.sortDescending(kernel.sumRoots);
      Spacing.sortDescending(kernel.differenceRoots);
    }
    searched++;
    Verdict verdict = stepDown.run(a);
    if (verdict == Verdict.OK) {
      for (int k = 0; k < order; k++) {
        out[k] = (k % 2 == 0 ? kernel.sumRoots : kernel.differenceRoots)[k / 2];
      }
      phaseSearch.runFromGuesses(stepDown.onePlusK, stepDown.oneMinusK, out);
      if (cosines) {
        Cosine.replaceAll(out);
      }
    }
    return verdict;
  }

  private boolean hasEstimates() {
    return Numbers.allFinite(kernel.sumRoots) && Numbers.allFinite(kernel.differenceRoots);
  }

  @Override
  @Nullable Batch batch(boolean floats) {
    return floats ? floatBatch : batch;
  }

  private final class CheckedBatch extends Batch {
    private final Schedule schedule;

    CheckedBatch(Lanes lanes, Schedule schedule) {
      super(lanes);
      this.schedule = schedule;
    }

    @Override
    protected void attempt(Lanes block) {
      CheckedLanes.estimate(block, steps, schedule.rounding());
      schedule.refine(block);
    }

    @Override
    protected boolean retry(Lanes block) {
      retry.refine(block);
      return true;
    }
  }
}
