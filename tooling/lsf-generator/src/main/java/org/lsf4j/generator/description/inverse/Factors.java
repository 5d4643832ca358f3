package org.lsf4j.generator.description.inverse;

import org.lsf4j.generator.description.chain.Frame;
import org.lsf4j.generator.fit.Fits;
import org.lsf4j.generator.language.Arithmetic;
import org.lsf4j.generator.language.Formula;
import org.lsf4j.generator.language.Index;
import org.lsf4j.generator.language.Row;
import org.lsf4j.generator.language.Setting;
import org.lsf4j.generator.language.Value;

/**
 * Builds each half from its factors 1 - y/z + 1/z^2, and the filter from the halves.
 *
 * <p>Stored vocoder streams decode through these stages, so at order 10 their bits must not change.
 */
public final class Factors {
  private static final double HALF_PI_REMAINDER = StrictMath.cos(Math.PI / 2);
  private static final double[] SINE_REMAINDER = Fits.sineRemainder(7);

  /** y = 2 cos w on [0, pi], within 1e-15, from the sine of d = w - pi/2. */
  private static final Formula TWICE_COSINE =
      new Formula(
          "twiceCosine",
          w -> {
            Value d = w.minus(Math.PI / 2).minus(HALF_PI_REMAINDER);
            Value v = d.times(d);
            return d.times(v).times(v.polynomial(SINE_REMAINDER)).minus(d.times(2));
          });

  private static final Row LSF = new Row("lsf", Row.Kind.INPUT, p -> p);
  private static final Row FILTER = new Row("a", Row.Kind.OUTPUT, p -> p.plus(1));

  /** 2 cos w for each LSF, for a caller that wants the factors in another order. */
  private static final Row COSINES = new Row("cosines", Row.Kind.STATE, p -> p);

  private static final Row G = Frame.SERIES;

  /** Six times the most that rounding can add to the absolute sum of the coefficients. */
  private static final Setting ROUNDING = new Setting("rounding");

  private Factors() {}

  public static void cosines(Arithmetic m, Index p) {
    Frame.eachRoot(
        m,
        p,
        (half, k, lsf) -> {
          Value w = m.read(LSF, lsf);
          Value y = TWICE_COSINE.of(w);
          m.write(Frame.ROOTS.of(half), k, y);
          m.write(COSINES, lsf, y);
        });
  }

  /**
   * Requires gaps so wide that rounding the coefficients cannot push a pole across the unit circle.
   *
   * <p>By Rouché's theorem it cannot while the errors sum to less than the least |A| on the circle.
   * Call the distance between neighbouring roots of one half a span. At any point of the circle,
   * one half has no root within half the least gap. So |A| is at least a sixth of that gap times
   * the product of that half's spans. A span that ends at 2 or -2 counts by its square root, as the
   * trivial root there has no conjugate.
   */
  public static void requireRoomForRounding(Arithmetic m, Index p) {
    // Outside [0, pi] the formula is no cosine.
    m.each(
        0,
        p,
        k -> m.require(m.constant(Math.PI / 2), m.read(LSF, k).minus(Math.PI / 2).absolute()));
    Row y = Frame.merge(m, p);
    Arithmetic.Variable spans = m.variable(m.constant(1));
    Arithmetic.Variable otherSpans = m.variable(m.constant(1));
    m.each(
        0,
        p,
        k -> {
          Arithmetic.Variable span = m.variable(m.read(y, k).minus(m.read(y, k.plus(2))));
          m.ifBelow(
              k.times(p.minus(1).minus(k)), Index.of(1), () -> span.set(span.get().squareRoot()));
          Value product = spans.get().times(span.get());
          spans.set(otherSpans.get());
          otherSpans.set(product);
        });
    Value rounding = m.setting(ROUNDING);
    Value leastGap =
        rounding.over(spans.get()).absolute().plus(rounding.over(otherSpans.get()).absolute());
    m.each(0, p.plus(1), k -> m.require(m.read(y, k).minus(m.read(y, k.plus(1))), leastGap));
  }

  /** Takes in one factor after another. Only the first half of the product is kept. */
  public static void multiply(Arithmetic m, Index n) {
    m.each(
        0,
        n,
        done -> {
          Value y = m.read(Frame.ROOTS, done);
          Arithmetic.Variable twoBack = m.variable(m.constant(0));
          Arithmetic.Variable oneBack = m.variable(m.constant(1));
          m.each(
              1,
              done.plus(1),
              k -> {
                Value old = m.read(G, k);
                m.write(G, k, old.plus(twoBack.get()).minus(y.times(oneBack.get())));
                twoBack.set(oneBack.get());
                oneBack.set(old);
              });
          m.write(G, done.plus(1), twoBack.get().plus(twoBack.get()).minus(y.times(oneBack.get())));
        });
  }

  /** Puts the trivial roots back and takes the mean of the two polynomials. */
  public static void join(Arithmetic m, Index p) {
    m.write(FILTER, Index.of(0), m.constant(1));
    m.ifEven(
        p,
        () -> join(m, p, true),
        () -> {
          join(m, p, false);
          Index middle = p.halved().plus(1);
          m.write(FILTER, middle, m.read(G.of(Frame.SUM), middle).times(0.5));
        });
  }

  private static void join(Arithmetic m, Index p, boolean even) {
    Arithmetic.Variable sumBack = m.variable(m.constant(1));
    Arithmetic.Variable oneBack = m.variable(m.constant(1));
    Arithmetic.Variable twoBack = m.variable(m.constant(0));
    m.each(
        1,
        p.halved().plus(1),
        k -> {
          Value sum = m.read(G.of(Frame.SUM), k);
          Value difference = m.read(G.of(Frame.DIFFERENCE), k);
          Value symmetric = even ? sum.plus(sumBack.get()) : sum;
          Value skew = difference.minus((even ? oneBack : twoBack).get());
          m.write(FILTER, k, symmetric.plus(skew).times(0.5));
          m.write(FILTER, p.plus(1).minus(k), symmetric.minus(skew).times(0.5));
          sumBack.set(sum);
          twoBack.set(oneBack.get());
          oneBack.set(difference);
        });
  }
}
