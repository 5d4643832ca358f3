package org.lsf4j.roots.elliptic;

import static org.lsf4j.roots.Examples.assertOrder;
import static org.lsf4j.roots.Examples.assertSameZeros;
import static org.lsf4j.roots.Examples.complex;
import static org.lsf4j.roots.Examples.randomZeros;
import static org.lsf4j.roots.Examples.real;
import static org.lsf4j.roots.Examples.reals;

import java.util.List;
import java.util.Random;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.lsf4j.roots.AnalyticFunction;
import org.lsf4j.roots.Examples;
import org.lsf4j.roots.Iteration;
import org.lsf4j.roots.Polynomial;
import org.lsf4j.roots.hasan.FixedPoints;
import org.lsf4j.roots.schroeder.Schroeder;
import org.lsf4j.testvectors.Json;

class WeierstrassPTest {
  private static final Json VERIFIED = Examples.of("eckhardt", "values").get("verified");
  private final WeierstrassP p = new WeierstrassP();

  @Test
  void valuesMatchThetaFunctions() {
    for (Json row : VERIFIED.get("values").elements()) {
      Complex[] a = p.taylor(complex(row.get("z")), 2);
      assertSameZeros(
          List.of(a[0]), List.of(complex(row.get("p"))), 3e-14 * Math.max(1, a[0].abs()));
      assertSameZeros(
          List.of(a[1]), List.of(complex(row.get("dp"))), 3.3e-13 * Math.max(1, a[1].abs()));
    }
  }

  @Test
  void theDifferentialEquationHoldsEverywhere() {
    for (Complex z : randomZeros(new Random(9), 200)) {
      Complex[] a = p.taylor(z, 2);
      Complex right =
          a[0].multiply(a[0]).multiply(a[0]).multiply(4).subtract(VERIFIED.get("g3").number());
      assertSameZeros(List.of(a[1].multiply(a[1])), List.of(right), 1e-13 * (1000 + right.abs()));
    }
  }

  @Test
  void bothFamiliesSolveATranscendentalEquationAtTheirOrders() {
    AnalyticFunction f = p.minus(real(10));
    double x = VERIFIED.get("solveP10", "x").number();
    for (int order = 2; order <= 5; order++) {
      for (Iteration iteration :
          List.of(
              Schroeder.recursive(f, order),
              FixedPoints.rational(f, Polynomial.of(1), order - 1))) {
        assertSameZeros(iteration.solve(real(0.3)).stream().toList(), reals(x), 1e-15);
        assertOrder(order, e -> iteration.step(real(x + e)).subtract(x).abs(), 0.004);
      }
    }
  }
}
