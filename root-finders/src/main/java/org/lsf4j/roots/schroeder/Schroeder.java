package org.lsf4j.roots.schroeder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;
import org.lsf4j.roots.AnalyticFunction;
import org.lsf4j.roots.Enclosures;
import org.lsf4j.roots.Iteration;
import org.lsf4j.roots.Polynomial;
import org.lsf4j.roots.Zeros;
import org.lsf4j.roots.internal.Numbers;
import org.lsf4j.roots.internal.Series;
import org.lsf4j.roots.internal.search.Search;

/** Iterations of any order at a simple zero. */
public final class Schroeder {
  private Schroeder() {}

  /**
   * {@return Schröder's iteration (5.4): the series of the inverse function, cut after k terms}
   *
   * @param f the function
   * @param k the order, 2 to 16
   */
  public static Iteration series(AnalyticFunction f, int k) {
    Numbers.requireOrder(k, 2);
    return new Iteration(
        f, z -> Arrays.stream(inverseSeries(f.taylor(z, k))).reduce(z, Complex::add));
  }

  /** Solves a1 v + a2 v^2 + ... = -a0 t for v as a series in t, gaining a term each round. */
  private static Complex[] inverseSeries(Complex[] a) {
    int k = a.length;
    Complex[] v = Series.resize(new Complex[] {Complex.ZERO, a[0].divide(a[1]).negate()}, k);
    for (int term = 2; term < k; term++) {
      Complex[] power = v;
      Complex sum = Complex.ZERO;
      for (int j = 2; j <= term; j++) {
        power = Series.multiply(power, v, term + 1);
        sum = sum.add(a[j].multiply(power[term]));
      }
      v[term] = sum.divide(a[1]).negate();
    }
    return v;
  }

  /**
   * {@return the cheaper iteration of T.15, which feeds each correction into the next}
   *
   * @param f the function
   * @param k the order, 2 to 16
   */
  public static Iteration recursive(AnalyticFunction f, int k) {
    Numbers.requireOrder(k, 2);
    return new Iteration(
        f,
        z -> {
          Complex[] a = f.taylor(z, k);
          Complex v = Complex.ZERO;
          for (int r = 1; r < k; r++) {
            Complex rest = Complex.ZERO;
            for (int j = r; j >= 2; j--) {
              rest = rest.add(a[j]).multiply(v);
            }
            v = a[0].add(rest.multiply(v)).divide(a[1]).negate();
          }
          return z.add(v);
        });
  }

  /**
   * {@return the order, 2 or 3, at which {@link #recursive} does least work for its digits (T.18)}
   *
   * @param cost multiplications for each Taylor coefficient
   */
  public static int cheapestOrder(double cost) {
    return cost < Math.log(16.0 / 3) / Math.log(9.0 / 8) ? 2 : 3;
  }

  /**
   * {@return the same for a polynomial (T.20)}
   *
   * @param f the polynomial
   */
  public static int cheapestOrder(Polynomial f) {
    return f.degree() <= 10 ? 2 : 3;
  }

  /**
   * {@return the zeros that {@link Enclosures} confirms, by {@link #recursive} at its cheapest
   * order, deflation and a last polish}
   *
   * @param f the polynomial
   */
  public static Zeros zeros(Polynomial f) {
    return Enclosures.of(f, estimates(f)).zeros();
  }

  /**
   * {@return the points at which {@link #zeros} stops, before their check; they may be wrong or too
   * few}
   *
   * @param f the polynomial
   */
  public static List<Complex> estimates(Polynomial f) {
    return Search.besideOrigin(f, Schroeder::deflating);
  }

  private static List<Complex> deflating(Polynomial f) {
    List<Complex> found = new ArrayList<>();
    for (Polynomial rest = f; rest.degree() > 0; ) {
      Complex start = Complex.ofPolar(RootLocation.innerRadius(rest), 0.9);
      Optional<Complex> zero = Search.fromSpiral(recursive(rest, cheapestOrder(rest)), start);
      Optional<Complex> polished = zero.flatMap(recursive(f, 2)::solve);
      if (zero.isEmpty() || polished.isEmpty()) {
        break;
      }
      found.add(polished.get());
      rest = rest.deflate(zero.get());
    }
    return found;
  }
}
