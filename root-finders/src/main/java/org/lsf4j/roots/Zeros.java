package org.lsf4j.roots;

import java.util.List;
import org.apache.commons.numbers.complex.Complex;

/**
 * The outcome of a search for several zeros.
 *
 * @param found the zeros, each as often as its multiplicity
 * @param missing how many more were wanted but not reached
 */
public record Zeros(List<Complex> found, int missing) {
  /**
   * Copies the list.
   *
   * @param found the zeros
   * @param missing how many more were sought
   */
  public Zeros {
    found = List.copyOf(found);
  }
}
