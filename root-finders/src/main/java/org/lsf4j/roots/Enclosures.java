package org.lsf4j.roots;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.lsf4j.roots.internal.exact.ExactPolynomial;
import org.lsf4j.roots.internal.proof.ProvenZero;

/**
 * Zeros of a polynomial, each in a disc that is proven to hold a zero of its own. A zero of
 * multiplicity m has at most m discs. The coefficients are taken as the exact doubles that they
 * are.
 *
 * @param discs none with a radius above {@link #TOLERANCE} times the modulus of its centre
 * @param missing how many zeros have no disc
 * @param refined how many estimates singled out their zero but were too rough, so that the disc has
 *     the zero's own digits
 */
public record Enclosures(List<Disc> discs, int missing, int refined) {
  /** The most by which a zero is wrong, as a share of its modulus. */
  public static final double TOLERANCE = 1e-9;

  /**
   * Rounding scatters estimates of an m-fold zero as the m-th root, so they get the m-th root of
   * this. Rounding the coefficients splits such a zero, and m zeros within the square of that share
   * count as one.
   */
  private static final double ROUGH = 1e-6;

  /**
   * A closed disc.
   *
   * @param centre the estimate
   * @param radius within which its zero lies
   */
  public record Disc(Complex centre, double radius) {}

  private record Match(int estimate, int zero, double radius) {}

  /**
   * Copies the list.
   *
   * @param discs the discs
   * @param missing the zeros with none
   * @param refined the estimates replaced
   */
  public Enclosures {
    discs = List.copyOf(discs);
  }

  /**
   * Finds every zero to the last bit of a double, in whatever precision that takes.
   *
   * @param f the polynomial; degree 128 can take some seconds
   * @return the zeros by rising real part; one beyond the range of a double is missing
   */
  public static Enclosures of(Polynomial f) {
    List<Disc> discs = new ArrayList<>();
    for (ProvenZero zero : inRange(f)) {
      discs.addAll(Collections.nCopies(zero.multiplicity(), discOf(zero)));
    }
    return new Enclosures(discs, f.degree() - discs.size(), 0).sorted();
  }

  /**
   * Checks estimates from any root-finder as a set. One that stands for no zero, or for a zero that
   * has all its estimates already, is dropped.
   *
   * @param f the polynomial
   * @param estimates any number of points
   * @return those that hold, in the order given
   */
  public static Enclosures of(Polynomial f, List<Complex> estimates) {
    List<ProvenZero> zeros = estimates.isEmpty() ? List.of() : inRange(f);
    int[] unclaimed = zeros.stream().mapToInt(ProvenZero::multiplicity).toArray();
    Map<Integer, Disc> discs = new TreeMap<>();
    int refined = 0;
    for (Match match : matches(estimates, zeros)) {
      if (unclaimed[match.zero] > 0 && !discs.containsKey(match.estimate)) {
        unclaimed[match.zero]--;
        ProvenZero zero = zeros.get(match.zero);
        Disc disc = tidied(estimates.get(match.estimate), zero);
        discs.put(match.estimate, isTight(disc) ? disc : discOf(zero));
        refined += isTight(disc) ? 0 : 1;
      }
    }
    return new Enclosures(List.copyOf(discs.values()), f.degree() - discs.size(), refined);
  }

  private static List<ProvenZero> inRange(Polynomial f) {
    return ProvenZero.allOf(ExactPolynomial.of(f.degree(), f::coefficient)).stream()
        .filter(zero -> zero.nearest().isFinite() && isTight(discOf(zero)))
        .toList();
  }

  /** Returns each estimate with each zero that it can stand for, closest first. */
  private static List<Match> matches(List<Complex> estimates, List<ProvenZero> zeros) {
    List<Complex> places = zeros.stream().map(ProvenZero::nearest).toList();
    List<Match> matches = new ArrayList<>();
    for (int z = 0; z < zeros.size(); z++) {
      Complex place = places.get(z);
      double rough = reach(place, zeros, places);
      for (int e = 0; e < estimates.size(); e++) {
        double distance = estimates.get(e).subtract(place).abs();
        if (distance <= Math.max(rough, TOLERANCE * place.abs())) {
          matches.add(new Match(e, z, distance));
        }
      }
    }
    matches.sort(Comparator.comparingDouble(Match::radius));
    return matches;
  }

  /**
   * Returns how far off an estimate may be and still single out a zero, or the tight cluster that
   * it is part of.
   */
  private static double reach(Complex place, List<ProvenZero> zeros, List<Complex> places) {
    double[] distances =
        IntStream.range(0, zeros.size())
            .boxed()
            .flatMap(z -> Collections.nCopies(zeros.get(z).multiplicity(), places.get(z)).stream())
            .mapToDouble(other -> other.subtract(place).abs())
            .sorted()
            .toArray();
    double reach = 0;
    for (int m = 1; m <= distances.length; m++) {
      double share = Math.pow(ROUGH, 1.0 / m);
      if (distances[m - 1] <= place.abs() * share * share) {
        double room = m < distances.length ? distances[m] : Double.POSITIVE_INFINITY;
        reach = Math.max(reach, Math.min(room / 4, place.abs() * share));
      }
    }
    return reach;
  }

  /** Drops a real or imaginary part that the zero does not have. */
  private static Disc tidied(Complex estimate, ProvenZero zero) {
    Complex place = zero.nearest();
    Complex centre =
        Complex.ofCartesian(
            place.real() == 0 ? 0 : estimate.real(), place.imag() == 0 ? 0 : estimate.imag());
    return new Disc(centre, zero.radiusAbout(centre));
  }

  private static Disc discOf(ProvenZero zero) {
    return tidied(zero.nearest(), zero);
  }

  private static boolean isTight(Disc disc) {
    return disc.radius <= disc.centre.multiply(TOLERANCE).abs();
  }

  /**
   * {@return the same by rising real part, and by imaginary part where those agree to eight digits}
   */
  public Enclosures sorted() {
    List<Disc> rest = new ArrayList<>(discs);
    rest.sort(Comparator.comparingDouble(disc -> disc.centre.real()));
    for (int from = 0, to = 0; from < rest.size(); from = to) {
      double real = rest.get(from).centre.real();
      while (to < rest.size() && rest.get(to).centre.real() - real <= 1e-8 * Math.abs(real)) {
        to++;
      }
      rest.subList(from, to).sort(Comparator.comparingDouble(disc -> disc.centre.imag()));
    }
    return new Enclosures(rest, missing, refined);
  }

  /** {@return the centres alone} */
  public Zeros zeros() {
    return new Zeros(discs.stream().map(Disc::centre).toList(), missing);
  }
}
