package org.lsf4j.generator.description.refine;

import org.lsf4j.generator.description.chain.Frame;
import org.lsf4j.generator.description.chain.QuotientDifference;
import org.lsf4j.generator.language.Arithmetic;
import org.lsf4j.generator.language.Index;
import org.lsf4j.generator.language.Row;
import org.lsf4j.generator.language.Value;

/**
 * Takes all remaining Q-D steps at once, which gains as much as six of them.
 *
 * <p>Two neighbours alone would still move by the c that solves c (gap + c) = e x, and Padé's
 * approximation of that is e x gap / (gap^2 + e x). Among many roots, the quotients on either side
 * also pull the pair apart, by about a quarter of their sum.
 */
public final class Leap {
  private static final Index FEW_ROOTS = Index.of(6);
  private static final Row X = Frame.ROOTS;
  private static final Row E = QuotientDifference.E;

  private Leap() {}

  public static void run(Arithmetic m, Index n) {
    QuotientDifference.difference(
        m,
        n,
        k -> {
          Value pull = m.read(E, k).times(m.read(X, k));
          Arithmetic.Variable gap = m.variable(m.read(X, k.plus(1)).minus(m.read(X, k)));
          m.ifBelow(FEW_ROOTS, n, () -> gap.set(gap.get().minus(sides(m, n, k).times(0.25))));
          return pull.times(gap.get()).over(gap.get().times(gap.get()).plus(pull));
        });
  }

  private static Value sides(Arithmetic m, Index n, Index k) {
    Arithmetic.Variable sum = m.variable(m.constant(0));
    m.ifBelow(Index.of(0), k, () -> sum.set(m.read(E, k.minus(1))));
    m.ifBelow(k, n.minus(2), () -> sum.set(sum.get().plus(m.read(E, k.plus(1)))));
    return sum.get();
  }
}
