package org.lsf4j.eval;

import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.lsf4j.core.LsfSolver;
import org.lsf4j.eval.internal.model.Method;
import org.lsf4j.eval.internal.report.ReportText;

/** A solver or quantiser to be judged. Instances are immutable. */
public final class Candidate {
  /** A quantiser and whatever lies between its two ends. */
  public interface Transmission {
    /**
     * Starts a stream, of up to 524 consecutive frames of one file. It is called on several
     * threads.
     *
     * @param order of the frames
     * @param seed for any random damage. It depends on those frames alone, so every candidate gets
     *     the same.
     * @return a function that replaces LSFs in radians by the receiver's
     */
    Consumer<double[]> start(int order, long seed);
  }

  final Method method;

  private Candidate(Method method) {
    this.method = method;
  }

  /**
   * {@return a solver as a candidate}
   *
   * @param name what the reports call it
   * @param solvers makes a new solver for an order; called on several threads
   */
  public static Candidate of(String name, IntFunction<LsfSolver> solvers) {
    return new Candidate(new Method(name, null, solvers, null));
  }

  /**
   * {@return the paper's method as a candidate, which the reports plot against its settings}
   *
   * @param alpha 0 to 1
   * @param iterations 1 to 10,000
   */
  public static Candidate quotientDifference(double alpha, int iterations) {
    IntFunction<LsfSolver> solvers =
        order -> LsfSolver.quotientDifference(order, alpha, iterations);
    LsfSolver unused = solvers.apply(1); // Checks the settings now.
    return new Candidate(
        new Method(
            "qd alpha=" + ReportText.plain(alpha) + " steps=" + iterations,
            new Method.QdSetting(alpha, iterations),
            solvers,
            null));
  }

  /**
   * {@return this candidate's solver followed by a quantiser}
   *
   * @param label what the reports call the quantiser
   * @param quantizers makes, for an order, a new function that replaces LSFs in radians by their
   *     quantised values. Each gets up to 524 consecutive frames of one file, quiet ones too, so it
   *     may predict from frame to frame.
   */
  public Candidate quantized(String label, IntFunction<Consumer<double[]>> quantizers) {
    return transmitted(label, (order, seed) -> quantizers.apply(order));
  }

  /**
   * {@return this candidate's solver followed by a quantiser and a line that may damage its codes}
   *
   * @param label what the reports call the two
   * @param transmission makes them
   */
  public Candidate transmitted(String label, Transmission transmission) {
    return new Candidate(
        new Method(method.name() + " + " + label, null, method.solvers(), transmission::start));
  }
}
