package org.lsf4j.roots.schroeder;

import org.lsf4j.roots.internal.Numbers;

/**
 * The error of {@link Schroeder#recursive} known in advance: T.3 for Newton, T.24 for any order.
 */
public final class ErrorBound {
  private final int order;
  private final double radius;
  private final double constant;

  /**
   * Takes bounds that hold within twice the radius of the start.
   *
   * @param leastSlope under |f'|, above 0
   * @param radius at least |f(start)| / leastSlope, above 0 and at most 1
   * @param taylorBounds over |f''|/2!, |f'''|/3! and so on; n of them stand for order n + 1
   */
  public ErrorBound(double leastSlope, double radius, double... taylorBounds) {
    Numbers.require(
        leastSlope > 0 && radius > 0 && radius <= 1, "the slope or radius is out of range");
    order = taylorBounds.length + 1;
    Numbers.requireOrder(order, 2);
    this.radius = radius;
    double c = taylorBounds[0] / leastSlope;
    double sum = 0;
    for (int j = 3; j <= order; j++) {
      sum += taylorBounds[j - 3];
      c =
          (sum / radius * Math.expm1((j - 1) * Math.log1p(c * radius)) + taylorBounds[j - 2])
              / leastSlope;
    }
    constant = c;
  }

  /** {@return C, such that each error is at most C times the last one to the power of the order} */
  public double constant() {
    return constant;
  }

  /**
   * {@return the most error left, or infinity if the bounds do not prove convergence}
   *
   * @param steps how many steps are taken
   */
  public double after(int steps) {
    double scale = Math.pow(constant, 1.0 / (order - 1));
    return scale * radius < 1
        ? radius * Math.pow(scale * radius, Math.pow(order, steps) - 1)
        : Double.POSITIVE_INFINITY;
  }
}
