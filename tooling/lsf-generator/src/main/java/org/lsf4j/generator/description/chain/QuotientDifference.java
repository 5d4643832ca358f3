package org.lsf4j.generator.description.chain;

import java.util.function.Function;
import org.lsf4j.generator.language.Arithmetic;
import org.lsf4j.generator.language.Index;
import org.lsf4j.generator.language.Row;
import org.lsf4j.generator.language.Value;

/**
 * The quotient-difference scheme, equations (3) to (6). It estimates all roots of a polynomial at
 * once, if they are real, positive and distinct. A step shrinks a root's error by about the ratio
 * of that root to its nearer neighbour.
 *
 * <p>The paper's iteration is a difference and then a quotient. Here a step is the quotient and
 * then the next difference, which leaves out the last quotient: it changes no estimate.
 */
public final class QuotientDifference {
  /**
   * Between these sizes a step waits on the divider, so pairing its divisions pays. A smaller one
   * waits on the step before, and a larger one on memory.
   */
  private static final Index MOST_UNPAIRED = Index.of(8);

  private static final Index MOST_PAIRED = Index.of(16);

  private static final Row X = Frame.ROOTS;

  /** Of each half: the table's row e, which is negative and shrinks with each step. */
  public static final Row E = new Row("quotients", Row.Kind.STATE, n -> n);

  private QuotientDifference() {}

  /** Equations (5) and (6), and the first difference (3). */
  public static void firstStep(Arithmetic m, Index n) {
    Arithmetic.Variable below = m.variable(m.constant(0));
    m.each(
        0,
        n,
        k -> {
          Value e = m.read(Fold.POWERS, k).over(m.read(Fold.POWERS, k.plus(1)));
          m.write(X, k, below.get().minus(e));
          m.ifBelow(k, n.minus(1), () -> m.write(E, k, e));
          below.set(e);
        });
  }

  /** Equation (4), then (3). */
  public static void step(Arithmetic m, Index n) {
    Runnable plain = () -> difference(m, n, k -> quotient(m, k));
    m.ifBelow(
        MOST_UNPAIRED, n, () -> m.ifBelow(MOST_PAIRED, n, plain, () -> pairedStep(m, n)), plain);
  }

  private static void pairedStep(Arithmetic m, Index n) {
    Index paired = n.minus(1).halved().twice();
    m.each(Index.of(0), paired, 2, k -> twoQuotients(m, k));
    m.each(paired, n.minus(1), k -> quotient(m, k));
    difference(m, n, k -> m.read(E, k));
  }

  private static Value quotient(Arithmetic m, Index k) {
    Value e = m.read(E, k).times(m.read(X, k)).over(m.read(X, k.plus(1)));
    m.write(E, k, e);
    return e;
  }

  /** Two quotients share a division. */
  private static void twoQuotients(Arithmetic m, Index k) {
    Value middle = m.read(X, k.plus(1));
    Value high = m.read(X, k.plus(2));
    Value inverse = m.constant(1).over(middle.times(high));
    m.write(E, k, m.read(E, k).times(m.read(X, k)).times(high).times(inverse));
    m.write(E, k.plus(1), m.read(E, k.plus(1)).times(middle).times(middle).times(inverse));
  }

  /** Equation (3). Each quotient is made just before the estimates it reads are changed. */
  public static void difference(Arithmetic m, Index n, Function<Index, Value> quotient) {
    Arithmetic.Variable below = m.variable(m.constant(0));
    m.each(
        0,
        n.minus(1),
        k -> {
          Value above = quotient.apply(k);
          m.write(X, k, m.read(X, k).plus(below.get()).minus(above));
          below.set(above);
        });
    m.ifBelow(
        Index.of(0), n, () -> m.write(X, n.minus(1), m.read(X, n.minus(1)).plus(below.get())));
  }
}
