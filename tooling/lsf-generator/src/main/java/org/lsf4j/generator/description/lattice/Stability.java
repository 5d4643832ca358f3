package org.lsf4j.generator.description.lattice;

import org.lsf4j.generator.description.chain.Frame;
import org.lsf4j.generator.language.Arithmetic;
import org.lsf4j.generator.language.Index;
import org.lsf4j.generator.language.Row;
import org.lsf4j.generator.language.Setting;
import org.lsf4j.generator.language.Value;

/**
 * Schur's recursion down to the reflection coefficients k, in working precision. It passes only a
 * filter that is plainly stable; {@code StepDown} settles the others.
 *
 * <p>On the unit circle |A| is at least prod(1 - |k|), and a stage's rounding moves it by a few
 * ulps of prod(1 + |k|). While the first is larger, no pole can have crossed. Their ratio is prod(1
 * - |k|)^2 / prod(1 - k^2), and the recursion leaves that denominator in a[0].
 */
public final class Stability {
  /** The least ratio, times 4^p. */
  private static final Setting MARGIN = new Setting("margin");

  /** Turns away a last k of exactly 1, for which both sides are 0. */
  private static final double ABOVE_ZERO = 1e-30;

  private static final Row A = new Row("stepped", Row.Kind.SCRATCH, p -> p.plus(1));

  private Stability() {}

  public static void run(Arithmetic m, Index p) {
    m.each(1, p.plus(1), i -> m.write(A, i, m.read(Frame.FILTER, i)));
    Arithmetic.Variable head = m.variable(m.constant(1));
    Arithmetic.Variable least = m.variable(m.constant(1));
    m.each(
        0,
        p,
        done -> {
          Index top = p.minus(done);
          Value k = m.read(A, top).over(head.get());
          head.set(head.get().minus(k.times(m.read(A, top))));
          // Twice 1 - |k|, or 0 if that is negative.
          Value room = k.absolute().subtractedFrom(1);
          least.set(least.get().times(room.plus(room.absolute())));
          m.each(1, top.halved().plus(1), i -> reflect(m, k, i, top.minus(i)));
        });
    m.require(
        least.get().times(least.get()),
        head.get().absolute().times(m.setting(MARGIN)).plus(ABOVE_ZERO));
  }

  private static void reflect(Arithmetic m, Value k, Index i, Index j) {
    Value low = m.read(A, i);
    Value high = m.read(A, j);
    m.write(A, i, low.minus(k.times(high)));
    m.write(A, j, high.minus(k.times(low)));
  }
}
