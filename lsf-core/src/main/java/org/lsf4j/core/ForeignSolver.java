package org.lsf4j.core;

/** Gives a solver written elsewhere the forms of the call that it does not implement. */
final class ForeignSolver extends AbstractSolver {
  private final LsfSolver solver;

  ForeignSolver(LsfSolver solver) {
    super(solver.order());
    this.solver = solver;
  }

  @Override
  LsfStatus find(double[] a, double[] out, Output output) {
    LsfStatus status = solver.solve(a, out);
    if (status == LsfStatus.OK && output == Output.COSINES) {
      Cosine.replaceAll(out);
    }
    return status;
  }
}
