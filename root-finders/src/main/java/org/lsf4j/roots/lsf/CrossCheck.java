package org.lsf4j.roots.lsf;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lsf4j.core.LsfSolver;
import org.lsf4j.core.LsfStatus;
import org.lsf4j.roots.internal.Numbers;

/** Holds solvers against {@link LsfSolver#exact}, frame by frame. Use it on one thread. */
public final class CrossCheck {
  private final LsfSolver exact;
  private final List<Entry> entries = new ArrayList<>();
  private long framesWithoutLsfs;

  /** One solver and how it has fared. */
  public static final class Entry {
    private final String name;
    private final LsfSolver solver;
    private final double tolerance;
    private long frames;
    private long failures;
    private long disagreements;
    private long nanoseconds;
    private double worst;

    private Entry(String name, LsfSolver solver, double tolerance) {
      this.name = name;
      this.solver = solver;
      this.tolerance = tolerance;
    }

    /** {@return the solver's name} */
    public String name() {
      return name;
    }

    /** {@return the deviation it is allowed, in radians} */
    public double tolerance() {
      return tolerance;
    }

    /** {@return its worst deviation where both it and exact say OK, in radians} */
    public double worstDeviation() {
      return worst;
    }

    /** {@return the frames on which it said {@code ROOTS_MISSED}} */
    public long failures() {
      return failures;
    }

    /** {@return the frames on which it gave a wrong answer} */
    public long disagreements() {
      return disagreements;
    }

    /** {@return its mean time for a frame in nanoseconds, compilation included} */
    public double nanosecondsPerFrame() {
      return (double) nanoseconds / frames;
    }

    private Optional<String> check(double[] a, LsfStatus expected, double[] truth) {
      double[] lsf = new double[truth.length];
      long start = System.nanoTime();
      LsfStatus status = solver.solve(a.clone(), lsf);
      nanoseconds += System.nanoTime() - start;
      frames++;
      if (status == LsfStatus.ROOTS_MISSED) {
        failures++;
        return Optional.empty();
      }
      String complaint = "says " + status + " where exact says " + expected;
      boolean agrees = status == expected;
      if (agrees && status == LsfStatus.OK) {
        double deviation =
            IntStream.range(0, lsf.length)
                .mapToDouble(k -> Math.abs(lsf[k] - truth[k]))
                .max()
                .orElseThrow();
        worst = Math.max(worst, deviation);
        agrees = deviation <= tolerance;
        complaint = "is " + (float) deviation + " rad from exact";
      }
      disagreements += agrees ? 0 : 1;
      return agrees ? Optional.empty() : Optional.of(name + " " + complaint);
    }
  }

  /**
   * Starts with no solvers.
   *
   * @param order 1 to {@link LsfSolver#MAX_ORDER}
   */
  public CrossCheck(int order) {
    exact = LsfSolver.exact(order);
  }

  /**
   * Adds a solver.
   *
   * @param name what to call it
   * @param solver of this order
   * @param tolerance the deviation it is allowed, in radians
   */
  public void add(String name, LsfSolver solver, double tolerance) {
    Numbers.require(solver.order() == exact.order(), "the solver has another order");
    entries.add(new Entry(name, solver, tolerance));
  }

  /**
   * Runs every solver on one filter.
   *
   * @param a {@code [1, a1..ap]}
   * @return a sentence for each solver that disagrees with exact
   */
  public List<String> check(double[] a) {
    double[] truth = new double[exact.order()];
    LsfStatus expected = exact.solve(a, truth);
    framesWithoutLsfs += expected == LsfStatus.OK ? 0 : 1;
    return entries.stream().flatMap(entry -> entry.check(a, expected, truth).stream()).toList();
  }

  /** {@return the frames that were unstable or not finite, of which only the status is checked} */
  public long framesWithoutLsfs() {
    return framesWithoutLsfs;
  }

  /** {@return the solvers, in the order they were added} */
  public List<Entry> entries() {
    return List.copyOf(entries);
  }
}
