package org.lsf4j.roots.schroeder;

import org.apache.commons.numbers.complex.Complex;
import org.lsf4j.roots.internal.Numbers;

/** A better estimate from the last iterates of an iteration of order k. */
public final class Acceleration {
  private Acceleration() {}

  /**
   * {@return the estimate of T.16, of order k^2 + 1 in the error of the first}
   *
   * @param first an iterate
   * @param second the next
   * @param third the one after
   * @param k the order, 2 to 16
   */
  public static Complex fromIterates(Complex first, Complex second, Complex third, int k) {
    Numbers.requireOrder(k, 2);
    Complex constant = second.subtract(third).divide(Numbers.power(first.subtract(second), k));
    return constant.isFinite() ? fromConstant(second, third, k, constant) : third;
  }

  /**
   * {@return the estimate of T.17, of order k^2 + k in the error of the iterate before these}
   *
   * @param second an iterate
   * @param third the next
   * @param k the order, 2 to 16
   * @param constant the limit of e[n] / e[n-1]^k, with its sign, where e = z - zero
   */
  public static Complex fromConstant(Complex second, Complex third, int k, Complex constant) {
    Numbers.requireOrder(k, 2);
    return third.subtract(constant.multiply(Numbers.power(second.subtract(third), k)));
  }
}
