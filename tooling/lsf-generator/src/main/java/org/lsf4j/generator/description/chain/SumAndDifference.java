package org.lsf4j.generator.description.chain;

import org.lsf4j.generator.language.Arithmetic;
import org.lsf4j.generator.language.Index;
import org.lsf4j.generator.language.Row;
import org.lsf4j.generator.language.Value;

/**
 * The polynomials A(z) ± z^-(p+1) A(1/z) without their trivial roots at z = ±1: equations (9) to
 * (14). At an odd order, which the paper leaves out, the difference holds both trivial roots.
 */
public final class SumAndDifference {
  private static final Row SUM = Frame.SERIES.of(Frame.SUM);
  private static final Row DIFFERENCE = Frame.SERIES.of(Frame.DIFFERENCE);

  private SumAndDifference() {}

  public static void split(Arithmetic m, Index p) {
    m.ifEven(p, () -> splitEven(m, p), () -> splitOdd(m, p));
  }

  /** Divides the sum by 1 + 1/z and the difference by 1 - 1/z. */
  private static void splitEven(Arithmetic m, Index p) {
    Arithmetic.Variable sum = m.variable(m.constant(1));
    Arithmetic.Variable difference = m.variable(m.constant(1));
    m.each(
        1,
        p.halved().plus(1),
        k -> {
          Value low = m.read(Frame.FILTER, k);
          Value high = m.read(Frame.FILTER, p.plus(1).minus(k));
          sum.set(low.plus(high).minus(sum.get()));
          difference.set(low.minus(high).plus(difference.get()));
          m.write(SUM, k, sum.get());
          m.write(DIFFERENCE, k, difference.get());
        });
  }

  /** Divides the difference by 1 - 1/z^2. */
  private static void splitOdd(Arithmetic m, Index p) {
    Arithmetic.Variable twoBack = m.variable(m.constant(0));
    Arithmetic.Variable oneBack = m.variable(m.constant(1));
    Index middle = p.halved().plus(1);
    m.each(
        1,
        middle,
        k -> {
          Value low = m.read(Frame.FILTER, k);
          Value high = m.read(Frame.FILTER, p.plus(1).minus(k));
          Value difference = low.minus(high).plus(twoBack.get());
          m.write(SUM, k, low.plus(high));
          m.write(DIFFERENCE, k, difference);
          twoBack.set(oneBack.get());
          oneBack.set(difference);
        });
    m.write(SUM, middle, m.read(Frame.FILTER, middle).times(2));
  }
}
