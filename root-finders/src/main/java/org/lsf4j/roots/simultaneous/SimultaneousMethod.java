package org.lsf4j.roots.simultaneous;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.lsf4j.roots.AnalyticFunction;
import org.lsf4j.roots.Enclosures;
import org.lsf4j.roots.Iteration;
import org.lsf4j.roots.Polynomial;
import org.lsf4j.roots.Zeros;
import org.lsf4j.roots.internal.Numbers;
import org.lsf4j.roots.internal.search.Search;

/** A sweep over estimates of all the zeros. The orders are those measured at simple zeros. */
public final class SimultaneousMethod {
  /** The free parameter of the Steffensen step inside MM. */
  private static final double BETA = 0.5;

  private static final int MOST_FIRST_SWEEPS = 500;
  private static final double CLOSE = 1e-3;

  private interface Sweep {
    List<Complex> apply(AnalyticFunction f, List<Complex> x);
  }

  private final Sweep sweep;

  private final boolean needsCloseStarts;

  private SimultaneousMethod(boolean needsCloseStarts, Sweep sweep) {
    this.needsCloseStarts = needsCloseStarts;
    this.sweep = sweep;
  }

  /** {@return Weierstrass' method, of order 2} */
  public static SimultaneousMethod weierstrass() {
    return new SimultaneousMethod(false, (f, x) -> minusCorrections(f, x, x));
  }

  /** {@return the method of Zhang, Peng and Hu, of order 5, which is the one to choose} */
  public static SimultaneousMethod zph() {
    return new SimultaneousMethod(false, SimultaneousMethod::zphSweep);
  }

  /** {@return the first stage of MM, of order 5 from close starts} */
  public static SimultaneousMethod mmFirstStage() {
    return new SimultaneousMethod(true, SimultaneousMethod::firstStage);
  }

  /**
   * {@return MM as printed, (2.8), which has order 2 and not the 5 claimed}
   *
   * @param alpha not 0; the paper takes 1/3
   */
  public static SimultaneousMethod mm(double alpha) {
    Numbers.require(alpha != 0, "alpha must not be 0");
    return new SimultaneousMethod(
        true,
        (f, x) -> {
          List<Complex> y = firstStage(f, x);
          return each(
              x,
              t ->
                  weighted(
                      x.get(t), f.value(x.get(t)), distances(x, t, x), distances(y, t, y), alpha));
        });
  }

  /**
   * {@return MS, (2.1), the iteration of order 3 for one zero from which MM derives}
   *
   * @param f the function
   * @param alpha not 0
   */
  public static Iteration ms(AnalyticFunction f, double alpha) {
    Numbers.require(alpha != 0, "alpha must not be 0");
    return new Iteration(
        f,
        z -> {
          Complex[] a = f.taylor(z, 2);
          return weighted(z, a[0], a[1], f.taylor(z.subtract(a[0].divide(a[1])), 2)[1], alpha);
        });
  }

  /**
   * {@return the zeros that {@link Enclosures} confirms, from starts on a circle, which for MM
   * Weierstrass' iteration first brings close}
   *
   * @param f the polynomial
   */
  public Zeros zeros(Polynomial f) {
    return Enclosures.of(f, estimates(f)).zeros();
  }

  /**
   * {@return the points at which {@link #zeros(Polynomial)} stops, before their check; they may be
   * wrong or too few}
   *
   * @param f the polynomial
   */
  public List<Complex> estimates(Polynomial f) {
    return Search.besideOrigin(f, rest -> settle(rest, starts(rest)).found());
  }

  /**
   * MM converges only from nearby, so Weierstrass' iteration brings the circle to about three
   * digits.
   */
  private List<Complex> starts(Polynomial f) {
    List<Complex> x = Search.circle(f);
    for (int count = 0; needsCloseStarts && count < MOST_FIRST_SWEEPS; count++) {
      List<Complex> last = x;
      List<Complex> next = minusCorrections(f.monic(), last, last);
      if (!next.stream().allMatch(Complex::isFinite)
          || next.stream().distinct().count() < next.size()) {
        break;
      }
      x = next;
      if (IntStream.range(0, next.size())
          .allMatch(t -> next.get(t).subtract(last.get(t)).abs() <= CLOSE * next.get(t).abs())) {
        break;
      }
    }
    return x;
  }

  /**
   * {@return all zeros in the order of their starts, or none if 500 sweeps do not suffice}
   *
   * @param f a {@link Polynomial}, whose zeros {@link Enclosures} then checks; or a monic
   *     polynomial in some other form, where each is checked by its value alone
   * @param starts one for each zero, all different
   */
  public Zeros zeros(AnalyticFunction f, List<Complex> starts) {
    Zeros settled = settle(f, starts);
    return f instanceof Polynomial p ? Enclosures.of(p, settled.found()).zeros() : settled;
  }

  private Zeros settle(AnalyticFunction f, List<Complex> starts) {
    Numbers.require(
        !(f instanceof Polynomial p) || p.degree() == starts.size(), "each zero needs one start");
    AnalyticFunction monic = f instanceof Polynomial p ? p.monic() : f;
    return Search.together(
        x -> sweep(monic, x), x -> minusCorrections(monic, x, x), starts, monic::isZero);
  }

  List<Complex> sweep(AnalyticFunction monic, List<Complex> x) {
    return sweep.apply(monic, x);
  }

  private static List<Complex> each(List<Complex> x, IntFunction<Complex> estimate) {
    return IntStream.range(0, x.size()).mapToObj(estimate).toList();
  }

  private static Complex distances(List<Complex> x, int t, List<Complex> others) {
    Complex product = Complex.ONE;
    for (int r = 0; r < x.size(); r++) {
      product = r == t ? product : product.multiply(x.get(t).subtract(others.get(r)));
    }
    return product;
  }

  private static List<Complex> minusCorrections(
      AnalyticFunction f, List<Complex> x, List<Complex> others) {
    return each(x, t -> x.get(t).subtract(correction(f, x, t, others)));
  }

  private static Complex correction(
      AnalyticFunction f, List<Complex> x, int t, List<Complex> others) {
    return f.value(x.get(t)).divide(distances(x, t, others));
  }

  private static Complex weighted(
      Complex z, Complex value, Complex slope, Complex nextSlope, double alpha) {
    Complex above = slope.multiply(3 * alpha - 1).add(nextSlope.multiply(1 - alpha));
    Complex below = slope.multiply(2 * alpha - 1).add(nextSlope);
    return z.subtract(above.divide(below).multiply(value.divide(slope)));
  }

  private static List<Complex> firstStage(AnalyticFunction f, List<Complex> x) {
    return minusCorrections(f, x, each(x, r -> steffensen(f, x.get(r))));
  }

  /**
   * A step of order 4 without derivatives. Where a difference degenerates, the last point stands.
   */
  private static Complex steffensen(AnalyticFunction f, Complex x) {
    Complex t = x.add(f.value(x));
    Complex y = x.subtract(f.value(x).divide(difference(f, x, t)));
    Complex slope =
        difference(f, x, y)
            .add(difference(f, y, t))
            .subtract(difference(f, x, t))
            .add(y.subtract(x).multiply(y.subtract(t)).multiply(BETA));
    return Stream.of(y.subtract(f.value(y).divide(slope)), y)
        .filter(Complex::isFinite)
        .findFirst()
        .orElse(x);
  }

  private static Complex difference(AnalyticFunction f, Complex a, Complex b) {
    return f.value(a).subtract(f.value(b)).divide(a.subtract(b));
  }

  private static List<Complex> zphSweep(AnalyticFunction f, List<Complex> x) {
    List<Complex> w = each(x, t -> correction(f, x, t, x));
    return each(
        x,
        t -> {
          Complex g = Complex.ONE;
          Complex s = Complex.ZERO;
          for (int r = 0; r < x.size(); r++) {
            if (r != t) {
              Complex gap = x.get(t).subtract(x.get(r));
              g = g.add(w.get(r).divide(gap));
              s = s.add(w.get(r).divide(gap.multiply(gap.subtract(w.get(t)))));
            }
          }
          Complex root = g.multiply(g).add(w.get(t).multiply(s).multiply(4)).sqrt();
          return x.get(t).subtract(w.get(t).multiply(2).divide(Numbers.larger(g, root)));
        });
  }
}
