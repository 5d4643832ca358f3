package org.lsf4j.generator.description.chain;

import org.lsf4j.generator.language.Arithmetic;
import org.lsf4j.generator.language.Index;
import org.lsf4j.generator.language.Row;
import org.lsf4j.generator.language.Value;

/**
 * The warp, Chebyshev's substitution and Taylor's shift, equations (15) to (32), as one product
 * with the matrix that {@code FoldedMatrix} builds.
 */
public final class Fold {
  /** The polynomial that Q-D solves, ascending. */
  static final Row POWERS = new Row("powers", Row.Kind.SCRATCH, n -> n.plus(1));

  /** Element i (n + 1) + k is what g[k] adds to power i. */
  private static final Row MATRIX =
      new Row("matrix", Row.Kind.TABLE, n -> n.plus(1).times(n.plus(1)));

  private Fold() {}

  public static void anyWarp(Arithmetic m, Index n) {
    m.each(0, n.plus(1), i -> m.write(POWERS, i, terms(m, n, i, 0).plus(terms(m, n, i, 1))));
  }

  /** At alpha = 1, row n - i is row i with every other sign changed, which halves the work. */
  public static void fullWarp(Arithmetic m, Index n) {
    m.each(
        0,
        n.halved().plus(1),
        i -> {
          Value even = terms(m, n, i, 0);
          Value odd = terms(m, n, i, 1);
          m.ifBelow(
              i.twice(),
              n,
              () -> {
                m.write(POWERS, i, even.plus(odd));
                m.ifEven(
                    n,
                    () -> m.write(POWERS, n.minus(i), even.minus(odd)),
                    () -> m.write(POWERS, n.minus(i), odd.minus(even)));
              },
              () -> m.write(POWERS, i, even));
        });
  }

  /** Adds up what the even (0) or the odd (1) elements of g give to power i. */
  private static Value terms(Arithmetic m, Index n, Index i, int parity) {
    Index row = i.times(n.plus(1));
    Arithmetic.Variable sum = m.variable(parity == 0 ? m.read(MATRIX, row) : m.constant(0));
    m.each(
        Index.of(2 - parity),
        n.plus(1),
        2,
        k -> sum.set(sum.get().plus(m.read(MATRIX, row.plus(k)).times(m.read(Frame.SERIES, k)))));
    return sum.get();
  }
}
