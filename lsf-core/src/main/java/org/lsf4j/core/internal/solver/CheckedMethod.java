package org.lsf4j.core.internal.solver;

import org.jspecify.annotations.Nullable;
import org.lsf4j.core.internal.TableCache;
import org.lsf4j.core.internal.Verdict;
import org.lsf4j.core.internal.chain.FoldedMatrices;
import org.lsf4j.core.internal.chain.Monic;
import org.lsf4j.core.internal.kernel.CheckedKernel;
import org.lsf4j.core.internal.kernel.FloatCheckedKernel;
import org.lsf4j.core.internal.lattice.LatticeSolver;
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
  /**
   * Near two close roots a sweep only halves the error, until the error is smaller than their
   * distance.
   */
  private static final int RETRIES = 12;

  /** Estimates that move less than this have converged, so more sweeps would prove no more. */
  private static final double SETTLED = 1e-12;

  private static final TableCache<Program> PROGRAMS = new TableCache<>();
  private static final float[] NO_FLOATS = {};

  private final int steps;
  private final Schedule first;
  private final Schedule retry;
  private final Schedule floatFirst;
  private final FoldedMatrices matrices;
  private final CheckedKernel kernel;
  private final @Nullable FloatCheckedKernel floatKernel;
  private final @Nullable GridStart grid;
  private final LatticeSolver lattice;

  /** The filter divided by a[0]. During the retries it holds the estimates before a sweep. */
  private final double[] scratch;

  private final float[] floatMonic;
  private long retried;
  private long searched;

  private CheckedMethod(
      int order, Schedule first, Schedule retry, boolean inFloat, LatticeSolver lattice) {
    super(order);
    this.first = first;
    this.retry = retry;
    this.lattice = lattice;
    steps = first.steps();
    floatFirst = inFloat ? Schedule.realtime(order, true) : first;
    grid = order > GridStart.LAST_QD_ORDER ? new GridStart(order) : null;
    matrices = grid == null ? FoldedMatrices.of(order, 1) : FoldedMatrices.NONE;
    kernel = CheckedKernel.forOrder(order, matrices.sum, matrices.difference);
    floatKernel =
        inFloat
            ? FloatCheckedKernel.forOrder(order, matrices.floatSum, matrices.floatDifference)
            : null;
    scratch = new double[order + 1];
    floatMonic = inFloat ? new float[order + 1] : NO_FLOATS;
  }

  public static CheckedMethod realtime(int order) {
    return new CheckedMethod(
        order,
        Schedule.realtime(order, false),
        Schedule.realtimeRetry(order),
        order <= FloatCheckedKernel.UNROLLED,
        new LatticeSolver(order));
  }

  public static CheckedMethod exact(int order) {
    return exact(order, new LatticeSolver(order));
  }

  /** Takes a lattice of at least that order, which methods on one thread can share. */
  public static CheckedMethod exact(int order, LatticeSolver lattice) {
    return new CheckedMethod(
        order, Schedule.exact(order), Schedule.exactRetry(order), false, lattice);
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
      kernel.estimate(Monic.of(a, scratch), steps, first.rounding());
    } else {
      kernel.halve(Monic.of(a, scratch), first.rounding());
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

  /** After an attempt in {@code float}, it continues from that attempt's roots. */
  @Override
  Verdict findWidened(double[] a, double[] out, boolean cosines) {
    if (floatKernel == null) {
      return find(a, out, cosines);
    }
    kernel.halve(Monic.of(a, scratch), first.rounding());
    Numbers.widen(floatKernel.sumRoots, kernel.sumRoots);
    Numbers.widen(floatKernel.differenceRoots, kernel.differenceRoots);
    return findAgain(a, out, cosines);
  }

  private Verdict findAgain(double[] a, double[] out, boolean cosines) {
    retried++;
    for (int i = 0; i < RETRIES; i++) {
      if (retry.refine(kernel, out, cosines)) {
        return Verdict.OK;
      }
      // Estimates that started badly can cross, and then settle on each other's roots.
      Spacing.sortDescending(kernel.sumRoots);
      Spacing.sortDescending(kernel.differenceRoots);
      double moved = interleaveEstimates(scratch);
      if (i > 0 && !(moved > SETTLED && moved < Double.POSITIVE_INFINITY)) {
        break;
      }
    }
    searched++;
    Verdict verdict = lattice.test(a, order);
    if (verdict == Verdict.OK) {
      System.arraycopy(scratch, 0, out, 0, order);
      lattice.find(order, out, cosines);
    }
    return verdict;
  }

  /**
   * Writes the estimates in the order of their LSFs, and returns how far that moves them in all.
   */
  private double interleaveEstimates(double[] y) {
    double moved = 0;
    for (int k = 0; k < order; k++) {
      double estimate = (k % 2 == 0 ? kernel.sumRoots : kernel.differenceRoots)[k / 2];
      moved += Math.abs(estimate - y[k]);
      y[k] = estimate;
    }
    return moved;
  }

  @Override
  boolean worksInFloat() {
    return floatKernel != null;
  }

  @Override
  @Nullable Batch makeBatch(boolean floats) {
    if (grid != null) {
      return null;
    }
    Program program = PROGRAMS.get(() -> CheckedLanes.read(order), order);
    return floats
        ? new CheckedBatch(new FloatLanes(program).with(matrices), floatFirst)
        : new CheckedBatch(new DoubleLanes(program).with(matrices), first);
  }

  private final class CheckedBatch extends Batch {
    private final Schedule schedule;

    CheckedBatch(Lanes<?> lanes, Schedule schedule) {
      super(lanes);
      this.schedule = schedule;
    }

    @Override
    protected void attempt(Lanes<?> block) {
      CheckedLanes.estimate(block, steps, schedule.rounding());
      schedule.refine(block);
    }

    @Override
    protected boolean retry(Lanes<?> block) {
      retry.refine(block);
      return true;
    }
  }
}
