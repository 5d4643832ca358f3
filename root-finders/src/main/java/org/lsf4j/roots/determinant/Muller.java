package org.lsf4j.roots.determinant;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.lsf4j.roots.internal.Numbers;

/** Steps to the nearer zero of the parabola through the last three points. */
final class Muller implements UnaryOperator<Complex> {
  private final UnaryOperator<Complex> f;
  private final Deque<Point> points = new ArrayDeque<>();
  private @Nullable Complex lastResult;

  private record Point(Complex z, Complex value) {
    Complex slopeTo(Point other) {
      return value.subtract(other.value).divide(z.subtract(other.z));
    }
  }

  Muller(UnaryOperator<Complex> f) {
    this.f = f;
  }

  @Override
  public Complex apply(Complex z) {
    if (!z.equals(lastResult)) {
      points.clear();
      points.add(at(z.add(0.02 * Math.max(1, z.abs()))));
      points.add(at(z.add(0.01 * Math.max(1, z.abs()))));
    }
    Point first = points.remove();
    Point second = points.element();
    Point third = at(z);
    points.add(third);
    Complex a = third.slopeTo(second).subtract(second.slopeTo(first)).divide(z.subtract(first.z));
    Complex b = third.slopeTo(second).add(a.multiply(z.subtract(second.z)));
    Complex root = b.multiply(b).subtract(a.multiply(third.value).multiply(4)).sqrt();
    lastResult = z.subtract(third.value.multiply(2).divide(Numbers.larger(b, root)));
    return lastResult;
  }

  private Point at(Complex z) {
    return new Point(z, f.apply(z));
  }
}
