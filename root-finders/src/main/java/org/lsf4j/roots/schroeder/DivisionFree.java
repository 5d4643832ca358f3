package org.lsf4j.roots.schroeder;

import java.util.Arrays;
import org.apache.commons.numbers.complex.Complex;
import org.lsf4j.roots.Iteration;
import org.lsf4j.roots.Polynomial;
import org.lsf4j.roots.internal.Numbers;
import org.lsf4j.roots.internal.Series;

/** Iterations that are themselves polynomials, from h1 f - h f' = 1 (4.1). */
public final class DivisionFree {
  private DivisionFree() {}

  /**
   * {@return z + f h, (4.2), or that plus h (h' + h1) f^2 / 2, (4.4)}
   *
   * @param f a polynomial with simple zeros
   * @param order 2 or 3
   */
  public static Iteration of(Polynomial f, int order) {
    Numbers.require(order == 2 || order == 3, "the order must be 2 or 3");
    Numbers.require(f.degree() > 0, "a constant has no zero");
    Complex[] a = Series.reverse(f.taylor(Complex.ZERO, f.degree() + 1));
    Complex[] b = Series.reverse(f.derivative().taylor(Complex.ZERO, f.degree()));
    Complex[][] cofactors = euclid(a, b);
    Polynomial h = Polynomial.of(Arrays.stream(cofactors[1]).map(Complex::negate).toList());
    return new Iteration(
        f,
        z -> {
          Complex value = f.value(z);
          Complex[] hz = h.taylor(z, 2);
          Complex step = value.multiply(hz[0]);
          if (order == 2) {
            return z.add(step);
          }
          Complex h1 =
              Arrays.stream(cofactors[0]).reduce(Complex.ZERO, (sum, c) -> sum.multiply(z).add(c));
          return z.add(step).add(step.multiply(value).multiply(hz[1].add(h1)).divide(2));
        });
  }

  /** Returns s and t with s a + t b = 1. Arrays here hold the highest power first. */
  private static Complex[][] euclid(Complex[] a, Complex[] b) {
    Complex[] one = {Complex.ONE};
    Complex[] zero = {Complex.ZERO};
    Complex[][] older = {one, zero, a};
    Complex[][] newer = {zero, one, b};
    while (newer[2].length > 1) {
      Complex[] quotient =
          Series.divide(Arrays.copyOf(older[2], older[2].length - newer[2].length + 1), newer[2]);
      Complex[][] next = new Complex[3][];
      for (int i = 0; i < 3; i++) {
        next[i] = minusProduct(older[i], quotient, newer[i]);
      }
      double noise = 1e-12 * Arrays.stream(older[2]).mapToDouble(Complex::abs).sum();
      next[2] =
          Arrays.stream(next[2])
              .skip(quotient.length)
              .dropWhile(c -> c.abs() <= noise)
              .toArray(Complex[]::new);
      Numbers.require(next[2].length > 0, "the polynomial has a multiple zero");
      older = newer;
      newer = next;
    }
    return new Complex[][] {Series.divide(newer[0], newer[2]), Series.divide(newer[1], newer[2])};
  }

  private static Complex[] minusProduct(Complex[] a, Complex[] q, Complex[] b) {
    int count = Math.max(a.length, q.length + b.length - 1);
    Complex[] product = Series.multiply(Series.reverse(q), Series.reverse(b), count);
    Complex[] padded = Series.resize(Series.reverse(a), count);
    return Series.reverse(Series.generate(count, i -> padded[i].subtract(product[i])));
  }
}
