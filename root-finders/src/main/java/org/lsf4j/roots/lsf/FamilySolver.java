package org.lsf4j.roots.lsf;

import org.apache.commons.numbers.complex.Complex;
import org.lsf4j.core.Lsf;
import org.lsf4j.core.LsfSolver;
import org.lsf4j.core.LsfStatus;
import org.lsf4j.core.Reflection;
import org.lsf4j.roots.internal.Numbers;

/** A family as an LSF solver. It says OK only if the zeros are all there, close and interlaced. */
final class FamilySolver implements LsfSolver {
  private final RootFinder family;
  private final int order;
  private final Reflection reflection;

  FamilySolver(RootFinder family, int order) {
    this.family = family;
    this.order = order;
    reflection = new Reflection(order);
  }

  @Override
  public int order() {
    return order;
  }

  @Override
  public LsfStatus solve(double[] a, double[] lsf) {
    Numbers.require(lsf.length == order, "the output must hold as many values as the order");
    if (!reflection.isStable(a)) {
      return reflection.fromLpc(a, new double[order]);
    }
    double[] angles = new double[order];
    for (int parity = 0; parity < Math.min(2, order); parity++) {
      CosineSeries f = new CosineSeries(a, parity);
      double[] found =
          Recipes.cosines(family, f).stream()
              .mapToDouble(Complex::real)
              .filter(f::isAccurate)
              .map(StrictMath::acos)
              .sorted()
              .toArray();
      if (found.length != f.degree) {
        return LsfStatus.ROOTS_MISSED;
      }
      for (int k = 0; k < found.length; k++) {
        angles[2 * k + parity] = found[k];
      }
    }
    if (Lsf.check(angles) != LsfStatus.OK) {
      return LsfStatus.ROOTS_MISSED;
    }
    System.arraycopy(angles, 0, lsf, 0, order);
    return LsfStatus.OK;
  }
}
