package org.lsf4j.roots.elliptic;

import java.util.Comparator;
import java.util.stream.DoubleStream;
import org.apache.commons.numbers.complex.Complex;
import org.lsf4j.roots.AnalyticFunction;
import org.lsf4j.roots.Polynomial;
import org.lsf4j.roots.internal.Numbers;
import org.lsf4j.roots.internal.Series;

/**
 * Weierstrass' function for the periods 1 and exp(i pi/3), within about 3e-14 of max(1, |value|).
 * It is not finite at the points of the lattice.
 */
public final class WeierstrassP implements AnalyticFunction {
  private static final Complex PERIOD = Complex.ofCis(Math.PI / 3);

  // The paper's Tables I and II, as polynomials in z^6.
  private static final Polynomial P =
      Polynomial.of(
          1.23101792146078e-6, 7.331907445231537e-5, 0.012462147034158863, -0.11414025547883225);
  private static final Polynomial Q =
      Polynomial.of(
          2.5533145729808e-7, -2.619832920421111e-5, -5.644480184764639e-4, 0.04565553484820106, 1);
  private static final Polynomial P1 =
      Polynomial.of(
          4.00365457223584e-6,
          3.276110241905813e-5,
          0.002933559215775434,
          0.13504373916478143,
          -0.456561021915329);
  private static final Polynomial Q1 =
      Polynomial.of(
          -1.56293298373684e-6,
          -1.0393701076352269e-4,
          9.555318253223737e-4,
          0.09131106969640213,
          1);

  /** Makes the function. */
  public WeierstrassP() {}

  /** Takes the value from (32), the slope from (37), and the rest from p'' = 6 p^2. */
  @Override
  public Complex[] taylor(Complex point, int count) {
    Complex z = reduce(point);
    Complex square = z.multiply(z);
    Complex cube = square.multiply(z);
    Complex u = cube.multiply(cube);
    Complex pole = u.subtractFrom(1);
    Complex even = u.add(5).divide(Numbers.power(pole, 2)).add(P.value(u).divide(Q.value(u)));
    Complex odd =
        u.add(25)
            .multiply(u)
            .add(10)
            .multiply(2)
            .divide(Numbers.power(pole, 3))
            .add(P1.value(u).divide(Q1.value(u)));
    Complex value =
        Complex.ONE.divide(square).add(even.multiply(square).multiply(square).multiply(6));
    Complex slope = Numbers.real(-2).divide(cube).add(odd.multiply(cube).multiply(6));
    Complex[] c = Series.resize(new Complex[] {value, slope}, count);
    for (int k = 2; k < count; k++) {
      c[k] = Series.multiply(c, c, k - 1)[k - 2].multiply(6.0 / (k * (k - 1)));
    }
    return c;
  }

  /** Subtracts the nearest point of the lattice, which lies in the row below or the row above. */
  private static Complex reduce(Complex z) {
    double below = Math.floor(z.imag() / PERIOD.imag());
    return DoubleStream.of(below, below + 1)
        .mapToObj(row -> z.subtract(PERIOD.multiply(row)))
        .map(rest -> rest.subtract(Math.rint(rest.real())))
        .min(Comparator.comparingDouble(Complex::norm))
        .orElseThrow();
  }
}
