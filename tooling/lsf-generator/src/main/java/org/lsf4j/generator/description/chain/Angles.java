package org.lsf4j.generator.description.chain;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.lsf4j.generator.fit.Fits;
import org.lsf4j.generator.fit.Interpolant;
import org.lsf4j.generator.language.Arithmetic;
import org.lsf4j.generator.language.Formula;
import org.lsf4j.generator.language.Index;
import org.lsf4j.generator.language.Row;
import org.lsf4j.generator.language.Setting;
import org.lsf4j.generator.language.Stage;
import org.lsf4j.generator.language.Step;
import org.lsf4j.generator.language.Value;

/**
 * The way back from a root to its angle, in place of equation (29).
 *
 * <p>First the root becomes y = 2 cos w. With s = 2 sin w = sqrt(4 - y^2), w is pi/2 - y H(s),
 * where H is smooth on the whole of [0, 2]. So one square root and a fit of H do, with no branch.
 */
public final class Angles {
  /** 1 - c^2, with c = (1 - alpha) / (1 + alpha). */
  private static final Setting WARP = new Setting("warp");

  /** The least distance between neighbouring roots, and from 2 and -2. */
  private static final Setting GAP = new Setting("gap");

  /** Within 6e-5 rad. */
  private static final Formula COARSE = polynomial("coarseAngle", 5);

  /** Within 5e-7 rad, which is all that a {@code float} holds. */
  private static final Formula MEDIUM = polynomial("mediumAngle", 8);

  /** Within 1e-15 rad. */
  private static final Formula FINE = ratio("fineAngle", 6);

  /** Writes the LSFs. Callers choose the formula by a constant of the generated {@code Unit}. */
  public static final Step WRITE =
      new Step.Finish(
          new Stage("write", Angles::write),
          Frame.RESULT,
          "unit",
          List.of(new Formula("cosine", y -> y.times(0.5)), COARSE, MEDIUM, FINE));

  private Angles() {}

  /** Q-D's variable is v = t / (1 + c^2 t) with t = tan^2(w/2), and y = 2 (1 - t) / (1 + t). */
  public static void undoAnyWarp(Arithmetic m, Index n) {
    mapRoots(m, n, v -> v.times(4).over(v.times(m.setting(WARP)).plus(1)).subtractedFrom(2));
  }

  public static void undoFullWarp(Arithmetic m, Index n) {
    mapRoots(m, n, t -> m.constant(4).over(t.plus(1)).minus(2));
  }

  private static void mapRoots(Arithmetic m, Index n, UnaryOperator<Value> map) {
    m.each(0, n, k -> m.write(Frame.ROOTS, k, map.apply(m.read(Frame.ROOTS, k))));
  }

  /** Requires that the two halves' roots alternate. */
  public static void checkOrder(Arithmetic m, Index p) {
    Row y = Frame.merge(m, p);
    m.each(0, p.plus(1), k -> m.require(m.read(y, k).minus(m.read(y, k.plus(1))), m.setting(GAP)));
  }

  private static Formula polynomial(String name, int degree) {
    double[] h = Fits.arcPolynomial(degree);
    return angle(name, (y, inSine) -> y.times(inSine.apply(h)));
  }

  private static Formula ratio(String name, int degree) {
    Interpolant h = Fits.arcRatio(degree);
    return angle(
        name,
        (y, inSine) -> y.times(inSine.apply(h.numerator())).over(inSine.apply(h.denominator())));
  }

  /**
   * Takes y H(s), given a way to evaluate polynomials in s. That sums their even and odd powers
   * apart, while the square root is being taken.
   */
  private static Formula angle(
      String name, BiFunction<Value, Function<double[], Value>, Value> arc) {
    return new Formula(
        name,
        y -> {
          Value square = y.subtractedFrom(2).times(y.plus(2));
          Value s = square.squareRoot();
          return arc.apply(
                  y,
                  h ->
                      square
                          .polynomial(everyOther(h, 1))
                          .times(s)
                          .plus(square.polynomial(everyOther(h, 0))))
              .subtractedFrom(Math.PI / 2);
        });
  }

  private static double[] everyOther(double[] values, int first) {
    return IntStream.iterate(first, k -> k < values.length, k -> k + 2)
        .mapToDouble(k -> values[k])
        .toArray();
  }

  private static void write(Arithmetic m, Index p) {
    Frame.eachRoot(
        m, p, (half, k, lsf) -> m.write(Frame.RESULT, lsf, m.read(Frame.ROOTS.of(half), k)));
  }
}
