package org.lsf4j.roots.schroeder;

import java.util.Arrays;
import org.apache.commons.numbers.complex.Complex;
import org.lsf4j.roots.Polynomial;
import org.lsf4j.roots.internal.Numbers;
import org.lsf4j.roots.internal.Series;

/** Wall and Frank's continued fraction (9.3), with real c and imaginary k. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record TestFraction(double[] c, Complex[] k) {
  /**
   * Returns the least Y of T (xii): no zero z has Im(turn z) above it. The zeros are the
   * eigenvalues of a tridiagonal matrix, and the theorem's inequalities keep Y above its turned
   * imaginary part.
   */
  double bound(Complex turn) {
    double[] beta = new double[c.length];
    Arrays.setAll(beta, j -> k[j].add(j == 0 ? 1 : 0).divide(c[j]).multiply(turn).imag());
    double least = -Arrays.stream(beta).min().orElseThrow();
    for (int j = 0; j + 1 < c.length; j++) {
      double delta = Numbers.real(-1 / (c[j] * c[j + 1])).sqrt().multiply(turn).imag();
      double half = (beta[j] - beta[j + 1]) / 2;
      least =
          Math.max(
              least,
              Math.sqrt(half * half + (j == 0 ? 2 : 4) * delta * delta)
                  - (beta[j] + beta[j + 1]) / 2);
    }
    return least;
  }

  /** Expands f(z + x) by the scheme (9.4), up to a pivot that vanishes. */
  static TestFraction of(Polynomial f, double x) {
    int n = f.degree();
    Complex[] p = Series.reverse(f.monic().taylor(Numbers.real(x), n + 1));
    Complex[] upper = Series.generate(n + 1, j -> part(p[j], j % 2 == 0));
    Complex[] lower =
        Series.generate(n + 1, j -> j == n ? Complex.ZERO : part(p[j + 1], j % 2 == 0));
    double[] c = new double[n];
    Complex[] k = new Complex[n];
    double noise = 1e-12 * (Math.abs(x) * n + f.monic().coefficient(n - 1).abs());
    for (int j = 0; j < n; j++) {
      if (!(Math.abs(lower[0].real()) > noise)) {
        return new TestFraction(Arrays.copyOf(c, j), Arrays.copyOf(k, j));
      }
      c[j] = upper[0].real() / lower[0].real();
      Complex[] b = eliminate(upper, lower);
      k[j] = b[0].divide(lower[0].real());
      Complex[] next = eliminate(b, lower);
      noise = n > 1 ? 1e-12 * (upper[2].abs() + Math.abs(c[j]) * lower[2].abs() + b[1].abs()) : 0;
      upper = lower;
      lower = next;
    }
    return new TestFraction(c, k);
  }

  private static Complex part(Complex z, boolean real) {
    return real ? Numbers.real(z.real()) : Complex.ofCartesian(0, z.imag());
  }

  /** Takes from a row the multiple of the pivot row that clears its first entry, and shifts it. */
  private static Complex[] eliminate(Complex[] row, Complex[] pivot) {
    Complex factor = row[0].divide(pivot[0].real());
    return Series.generate(
        row.length,
        j ->
            j + 1 < row.length ? row[j + 1].subtract(factor.multiply(pivot[j + 1])) : Complex.ZERO);
  }
}
