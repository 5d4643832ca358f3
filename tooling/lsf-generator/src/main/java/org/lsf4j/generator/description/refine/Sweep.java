package org.lsf4j.generator.description.refine;

import java.util.List;
import java.util.stream.IntStream;
import org.lsf4j.generator.description.chain.Frame;
import org.lsf4j.generator.language.Arithmetic;
import org.lsf4j.generator.language.Index;
import org.lsf4j.generator.language.Row;
import org.lsf4j.generator.language.Setting;
import org.lsf4j.generator.language.Value;

/**
 * Weierstrass' iteration on the series f(y) = g[n] + 2 g[n-1] cos w + ... + 2 cos nw, which is a
 * monic polynomial in y. A sweep moves each estimate by W = f / D, where D is the product of its
 * distances from the others. That squares the errors.
 */
public final class Sweep {
  /** For each estimate, the most that the last |W| can have been, up to its sign. */
  static final Row REACH = new Row("reach", Row.Kind.STATE, n -> n);

  /** What |f| gains for rounding, for each unit of the coefficients' absolute sum. */
  private static final Setting ROUNDING = new Setting("rounding");

  private static final Row NOISE = new Row("noise", Row.Kind.STATE, n -> Index.of(1));
  private static final Row VALUES = new Row("values", Row.Kind.SCRATCH, n -> n);
  private static final Row SLOPES = new Row("slopes", Row.Kind.SCRATCH, n -> n);
  private static final Row Y = Frame.ROOTS;
  private static final Row OLDER = new Row("older", Row.Kind.SCRATCH, n -> n);
  private static final Row NEWER = new Row("newer", Row.Kind.SCRATCH, n -> n);

  private Sweep() {}

  /** Finds how far rounding can move a value of f. */
  public static void weigh(Arithmetic m, Index n) {
    Arithmetic.Variable size = m.variable(m.constant(1));
    m.each(1, n.plus(1), k -> size.set(size.get().plus(m.read(Frame.SERIES, k).absolute())));
    m.write(NOISE, Index.of(0), size.get().times(m.setting(ROUNDING)));
  }

  public static void run(Arithmetic m, Index n) {
    evaluate(m, n);
    m.each(0, n, i -> m.write(Y, i, m.read(Y, i).minus(m.read(VALUES, i).over(m.read(SLOPES, i)))));
  }

  /** A sweep that also leaves what the proof needs. */
  public static void measure(Arithmetic m, Index n) {
    evaluate(m, n);
    Value noise = m.read(NOISE, Index.of(0));
    m.each(
        0,
        n,
        i -> {
          Value f = m.read(VALUES, i);
          Value inverse = m.constant(1).over(m.read(SLOPES, i));
          m.write(Y, i, m.read(Y, i).minus(f.times(inverse)));
          m.write(REACH, i, f.absolute().plus(noise).times(inverse));
        });
  }

  private static void evaluate(Arithmetic m, Index n) {
    m.ifBelow(Index.of(0), n, () -> sumSeries(m, n));
    multiplyDistances(m, n);
  }

  /**
   * Clenshaw's recurrence. The roots are the inner loop, which the JIT vectorises at high orders.
   */
  private static void sumSeries(Arithmetic m, Index n) {
    m.each(0, n, i -> m.write(OLDER, i, m.constant(0)));
    m.each(0, n, i -> m.write(NEWER, i, m.constant(1)));
    m.ifEven(n, () -> advance(m, n, Index.of(1), 1), () -> {});
    m.each(Index.of(2).minus(n.parity()), n, 2, k -> advance(m, n, k, 2));
    Value last = m.read(Frame.SERIES, n);
    m.each(
        0,
        n,
        i -> {
          Value older = m.read(OLDER, i);
          m.write(
              VALUES, i, m.read(Y, i).times(m.read(NEWER, i)).plus(last.minus(older.plus(older))));
        });
  }

  /** Takes the recurrence through {@code count} coefficients from g[k] on. */
  private static void advance(Arithmetic m, Index n, Index k, int count) {
    List<Value> coefficients =
        IntStream.range(0, count).mapToObj(j -> m.read(Frame.SERIES, k.plus(j))).toList();
    m.each(
        0,
        n,
        i -> {
          Value y = m.read(Y, i);
          Value newer = m.read(NEWER, i);
          Value older = m.read(OLDER, i);
          for (Value g : coefficients) {
            Value next = y.times(newer).plus(g.minus(older));
            older = newer;
            newer = next;
          }
          m.write(OLDER, i, older);
          m.write(NEWER, i, newer);
        });
  }

  private static void multiplyDistances(Arithmetic m, Index n) {
    m.each(0, n, i -> m.write(SLOPES, i, m.constant(1)));
    m.each(
        0,
        n,
        j -> {
          Value other = m.read(Y, j);
          Value own = m.read(SLOPES, j);
          m.each(0, n, i -> m.write(SLOPES, i, m.read(SLOPES, i).times(m.read(Y, i).minus(other))));
          m.write(SLOPES, j, own);
        });
  }
}
