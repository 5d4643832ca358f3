package org.lsf4j.roots.lsf;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.lsf4j.roots.AnalyticFunction;
import org.lsf4j.roots.Polynomial;
import org.lsf4j.roots.internal.Matrix;
import org.lsf4j.roots.internal.Numbers;
import org.lsf4j.roots.internal.Series;
import org.lsf4j.roots.spline.Spline;

/**
 * The sum or difference polynomial of a filter, without its trivial zeros, in the forms that the
 * families take. As a function it is monic in x = cos w. It shares no code with lsf-core.
 */
final class CosineSeries implements AnalyticFunction {
  final int degree;
  private final int order;
  private final int parity;

  /** The coefficients of the Chebyshev polynomials T0 to Tn. */
  private final double[] c;

  private final double size;

  /** Parity 0 is the sum polynomial, which owns the first LSF, and 1 the difference. */
  CosineSeries(double[] a, int parity) {
    order = a.length - 1;
    this.parity = parity;
    degree = (order + 1 - parity) / 2;
    int sign = 1 - 2 * parity;
    int lag = order % 2 == 0 ? 1 : 2 * parity;
    double[] g = new double[degree + 1];
    for (int k = 0; k <= degree; k++) {
      g[k] =
          (a[k] + (k == 0 ? 0 : sign * a[order + 1 - k])) / a[0]
              - (lag > 0 && k >= lag ? sign * g[k - lag] : 0);
    }
    c = new double[degree + 1];
    Arrays.setAll(c, j -> Math.scalb(g[degree - j], j == 0 ? -degree : 1 - degree));
    size = Arrays.stream(c).map(Math::abs).sum();
  }

  /** Clenshaw's recurrence, on series in the offset from x. */
  @Override
  public Complex[] taylor(Complex x, int count) {
    Complex[] older = Series.generate(count, i -> Complex.ZERO);
    Complex[] newer = older.clone();
    for (int j = degree; j >= 0; j--) {
      for (int i = 0; i < count; i++) {
        Complex product = i == 0 ? newer[0].multiply(x) : newer[i].multiply(x).add(newer[i - 1]);
        older[i] = product.multiply(j == 0 ? 1 : 2).subtract(older[i]).add(i == 0 ? c[j] : 0);
      }
      Complex[] next = older;
      older = newer;
      newer = next;
    }
    return newer;
  }

  @Override
  public boolean isZero(Complex x) {
    return value(x).abs() <= 16 * degree * degree * Numbers.ROUNDING * size;
  }

  /** Tells whether the angle of x is within half the tolerance of a zero's, rounding included. */
  boolean isAccurate(double x) {
    Complex[] f = taylor(Numbers.real(x), 2);
    return (f[0].abs() + 2 * Numbers.ROUNDING * size) / (f[1].abs() * Math.sqrt(1 - x * x))
        <= RootFinder.TOLERANCE / 2;
  }

  /** Returns the angles that this polynomial has for the flat filter. */
  DoubleStream flatAngles() {
    return IntStream.range(0, degree)
        .mapToDouble(k -> (2 * k + parity + 1) * Math.PI / (order + 1));
  }

  /** Returns the flat filter's zeros, moved off the real axis by turns. */
  List<Complex> complexStarts() {
    double[] angles = flatAngles().toArray();
    return IntStream.range(0, degree)
        .mapToObj(k -> Complex.ofCartesian(Math.cos(angles[k]), k % 2 == 0 ? 0.05 : -0.05))
        .toList();
  }

  Polynomial inPowers() {
    return Polynomial.of(List.of(Series.reverse(taylor(Complex.ZERO, degree + 1))));
  }

  /** Returns the palindromic polynomial in z = exp(iw). */
  Polynomial inZ() {
    return Polynomial.of(
        IntStream.rangeClosed(-degree, degree)
            .mapToDouble(j -> j == 0 ? 2 * c[0] : c[Math.abs(j)])
            .toArray());
  }

  /**
   * Returns the matrix of multiplying by x in the Chebyshev basis, whose eigenvalues are the zeros.
   */
  Complex[][] colleague() {
    return Matrix.generate(
            degree,
            degree,
            (i, j) -> {
              double up = i == 0 ? 1 : 0.5;
              double entry = j == i + 1 ? up : j == i - 1 ? 0.5 : 0;
              return Numbers.real(i == degree - 1 ? entry - up * c[j] / c[degree] : entry);
            })
        .toArray();
  }

  Spline inBernsteinForm() {
    double[] b = new double[degree + 1];
    for (int i = 0; i <= degree; i++) {
      for (int j = 0; j <= degree; j++) {
        for (int k = Math.max(0, i + j - degree); k <= Math.min(i, j); k++) {
          double term = Numbers.binomial(2 * j, 2 * k) * Numbers.binomial(degree - j, i - k);
          b[i] += ((j - k) % 2 == 0 ? term : -term) * c[j];
        }
      }
      b[i] /= Numbers.binomial(degree, i);
    }
    return Spline.bernstein(b, -1, 1);
  }
}
