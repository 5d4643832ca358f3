package org.lsf4j.roots.palindromic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;
import org.lsf4j.roots.internal.Numbers;

/**
 * Two zeros that keep the symmetry whatever values the parameters take. With |psi| up to 1 they are
 * -exp(i(theta ± phi)), where phi = pi (1 - psi) / 2. Otherwise they are -exp(i theta) / psi and
 * -exp(i theta) psi.
 *
 * @param theta in radians
 * @param psi any real number
 */
public record QuadraticFactor(double theta, double psi) {
  /**
   * Pairs approximate zeros. One that is nearer its own mirror image than any other zero is counts
   * as lying on the circle.
   *
   * @param zeros an even number of them, none at the origin
   * @return half as many factors
   */
  public static List<QuadraticFactor> pair(List<Complex> zeros) {
    Numbers.require(zeros.size() % 2 == 0, "the zeros must come in pairs");
    List<Complex> rest = new ArrayList<>(zeros);
    rest.sort(Comparator.comparingDouble(z -> Math.abs(Math.log(z.abs()))));
    List<QuadraticFactor> factors = new ArrayList<>();
    List<Double> angles = new ArrayList<>();
    while (!rest.isEmpty()) {
      Complex z = rest.remove(rest.size() - 1);
      Complex mirror = Complex.ONE.divide(z.conj());
      Optional<Complex> partner =
          rest.stream()
              .min(Comparator.comparingDouble(other -> other.subtract(mirror).abs()))
              .filter(other -> other.subtract(mirror).abs() < z.subtract(mirror).abs());
      if (partner.isPresent()) {
        rest.remove(partner.get());
        factors.add(new QuadraticFactor(z.negate().arg(), Math.max(z.abs(), mirror.abs())));
      } else {
        angles.add(z.arg());
      }
    }
    Collections.sort(angles);
    for (int i = 0; i < angles.size(); i += 2) {
      double half = (angles.get(i + 1) - angles.get(i)) / 2;
      factors.add(new QuadraticFactor(angles.get(i) + half - Math.PI, 1 - 2 * half / Math.PI));
    }
    return factors;
  }

  /** {@return whether both zeros lie on the unit circle} */
  public boolean isOnCircle() {
    return Math.abs(psi) <= 1;
  }

  /** {@return the two zeros} */
  public List<Complex> zeros() {
    return isOnCircle()
        ? List.of(Complex.ofCis(theta + phi()).negate(), Complex.ofCis(theta - phi()).negate())
        : List.of(Complex.ofCis(theta).divide(-psi), Complex.ofCis(theta).multiply(-psi));
  }

  double phi() {
    return Math.PI * (1 - psi) / 2;
  }
}
