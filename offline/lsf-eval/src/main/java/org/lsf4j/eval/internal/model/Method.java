package org.lsf4j.eval.internal.model;

import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lsf4j.core.LsfSolver;
import org.lsf4j.eval.internal.study.SystemInfo;

/**
 * What a public {@code Candidate} stands for.
 *
 * @param qd its settings, if it is the paper's method
 * @param solvers makes a solver for an order
 * @param quantizers what follows the solver, if anything
 */
public record Method(
    SystemInfo info,
    @Nullable QdSetting qd,
    IntFunction<LsfSolver> solvers,
    @Nullable Quantizers quantizers) {
  /** Q-D's two settings. */
  public record QdSetting(double alpha, int iterations) {}

  /** Starts a stream through a quantiser and its line. */
  public interface Quantizers {
    /** The result replaces LSFs by the receiver's, and tells whether the frame arrived. */
    Predicate<double[]> start(int order, long seed);
  }
}
