package org.lsf4j.core;

import org.lsf4j.core.internal.Verdict;
import org.lsf4j.core.internal.math.Cosine;
import org.lsf4j.core.internal.solver.Method;

/** Gives a solver written elsewhere the forms of the call that it does not implement. */
final class UsersMethod extends Method {
  private final LsfSolver solver;

  private UsersMethod(LsfSolver solver) {
    super(solver.order());
    this.solver = solver;
  }

  static LsfSolver complete(LsfSolver solver) {
    return new MethodSolver(new UsersMethod(solver));
  }

  @Override
  public Verdict find(double[] a, double[] out, boolean cosines) {
    LsfStatus status = solver.solve(a, out);
    if (status == LsfStatus.OK && cosines) {
      Cosine.replace(out, order);
    }
    return Statuses.verdict(status);
  }
}
