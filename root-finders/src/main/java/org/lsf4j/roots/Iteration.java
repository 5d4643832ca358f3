package org.lsf4j.roots;

import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.lsf4j.roots.internal.Numbers;

/** A step z -> F(z) towards a zero, with the rule for stopping. */
public final class Iteration {
  private static final int MAX_STEPS = 200;

  private final HasZeros target;
  private final UnaryOperator<Complex> step;

  /**
   * Makes an iteration.
   *
   * @param target judges whether a point is a zero
   * @param step F
   */
  public Iteration(HasZeros target, UnaryOperator<Complex> step) {
    this.target = target;
    this.step = step;
  }

  /**
   * {@return F(z), which need not be finite}
   *
   * @param z where to step from
   */
  public Complex step(Complex z) {
    return step.apply(z);
  }

  /**
   * Iterates until the steps stop shrinking at a zero, or 200 times.
   *
   * @param start the first guess
   * @return a zero, or nothing if the iteration does not reach one
   */
  public Optional<Complex> solve(Complex start) {
    Complex z = start;
    double previous = Double.POSITIVE_INFINITY;
    for (int count = 0; count < MAX_STEPS; count++) {
      Complex next = step(z);
      double size = next.subtract(z).abs();
      if (!next.isFinite() || (size >= previous && target.isZero(z))) {
        break;
      }
      z = next;
      previous = size;
      if (size <= 4 * Numbers.ROUNDING * z.abs()) {
        break;
      }
    }
    // A test of relative error passes no point near a zero at the origin but the origin itself.
    return Stream.of(z, z.abs() < 1e-12 ? Complex.ZERO : z).filter(target::isZero).findFirst();
  }
}
