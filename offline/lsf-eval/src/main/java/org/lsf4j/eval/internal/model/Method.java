package org.lsf4j.eval.internal.model;

import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.lsf4j.core.LsfSolver;

/**
 * What a public {@code Candidate} stands for.
 *
 * @param qd its settings, if it is the paper's method
 * @param solvers makes a solver for an order
 * @param quantizers what follows the solver, if anything
 */
public record Method(
    String name,
    @Nullable QdSetting qd,
    IntFunction<LsfSolver> solvers,
    @Nullable Quantizers quantizers) {
  /** Q-D's two settings. */
  public record QdSetting(double alpha, int iterations) {}

  /** Starts a stream through a quantiser and its line. */
  public interface Quantizers {
    Consumer<double[]> start(int order, long seed);
  }
}
