package org.lsf4j.roots;

import java.util.List;
import org.apache.commons.numbers.complex.Complex;

/** Something with zeros z[j], known through the derivatives of its logarithm. */
public interface HasZeros {
  /**
   * {@return the sums over j of (z - z[j])^-r for r = 1 to count, of which the first is f'/f}
   *
   * @param z where; at a zero the sums are not finite
   * @param count how many
   */
  Complex[] powerSums(Complex z, int count);

  /**
   * {@return whether a point is a zero, as nearly as rounding lets one tell}
   *
   * @param z the point
   */
  boolean isZero(Complex z);

  /**
   * {@return this with some zeros divided out implicitly, so that an iteration finds another}
   *
   * @param found the zeros
   */
  default HasZeros without(List<Complex> found) {
    HasZeros whole = this;
    List<Complex> zeros = List.copyOf(found);
    return new HasZeros() {
      @Override
      public Complex[] powerSums(Complex z, int count) {
        Complex[] sums = whole.powerSums(z, count);
        for (Complex zero : zeros) {
          Complex power = Complex.ONE;
          for (int r = 0; r < count; r++) {
            power = power.divide(z.subtract(zero));
            sums[r] = sums[r].subtract(power);
          }
        }
        return sums;
      }

      @Override
      public boolean isZero(Complex z) {
        return whole.isZero(z);
      }
    };
  }
}
