package org.lsf4j.roots.lsf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.lsf4j.roots.Polynomial;
import org.lsf4j.roots.internal.Numbers;
import org.lsf4j.roots.schroeder.NewtonVariant;

/**
 * Rounding scatters a zero of multiplicity m over a circle of radius about 1e-16^(1/m). It is a
 * simple zero of derivative m - 1, where Newton's method gets every digit back.
 */
final class MultipleZeros {
  /** Tight, so that zeros which are merely close stay apart. */
  private static final double MOST_BACKWARD_ERROR = 4 * Numbers.ROUNDING;

  private MultipleZeros() {}

  static List<Complex> gather(Polynomial f, List<Complex> scattered) {
    List<Polynomial> derivatives =
        Stream.iterate(f, Polynomial::derivative).limit(f.degree()).toList();
    List<Complex> rest = new ArrayList<>(scattered);
    List<Complex> zeros = new ArrayList<>();
    while (!rest.isEmpty()) {
      Complex seed = rest.get(0);
      rest.sort(Comparator.comparingDouble(z -> z.subtract(seed).abs()));
      List<Complex> cluster = List.of(seed);
      for (int m = rest.size(); m >= 1; m--) {
        Optional<Complex> zero = centre(derivatives.subList(0, m), rest);
        if (zero.isPresent()) {
          cluster = Collections.nCopies(m, zero.get());
          break;
        }
      }
      zeros.addAll(cluster);
      rest.subList(0, cluster.size()).clear();
    }
    return zeros;
  }

  /** Finds the common zero of these m derivatives that the first m points surround, if any. */
  private static Optional<Complex> centre(List<Polynomial> derivatives, List<Complex> points) {
    int m = derivatives.size();
    Complex mean = points.stream().limit(m).reduce(Complex.ZERO, Complex::add).divide(m);
    if (m > 1 && !derivatives.get(0).isZero(mean)) {
      return Optional.empty();
    }
    double room =
        points.stream()
            .skip(m)
            .mapToDouble(z -> z.subtract(mean).abs())
            .min()
            .orElse(Double.MAX_VALUE);
    return NewtonVariant.NEWTON
        .on(derivatives.get(m - 1), 1)
        .solve(mean)
        .filter(z -> z.subtract(mean).abs() < room / 2)
        .filter(
            z ->
                derivatives.stream()
                    .limit(m - 1L)
                    .allMatch(d -> d.backwardError(z) <= MOST_BACKWARD_ERROR));
  }
}
