package org.lsf4j.roots.lsf;

import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.lsf4j.core.LsfSolver;
import org.lsf4j.roots.Enclosures;
import org.lsf4j.roots.Polynomial;
import org.lsf4j.roots.Zeros;
import org.lsf4j.roots.determinant.DeterminantMethod;
import org.lsf4j.roots.hasan.TraceIterations;
import org.lsf4j.roots.internal.polynomial.ProblemForms;
import org.lsf4j.roots.internal.polynomial.RealZeros;
import org.lsf4j.roots.internal.search.Search;
import org.lsf4j.roots.lehmer.Lehmer;
import org.lsf4j.roots.matching.CoefficientMatching;
import org.lsf4j.roots.schroeder.Schroeder;
import org.lsf4j.roots.simultaneous.SimultaneousMethod;

/** The eight families that can find LSFs, each with the variant that suits the job best. */
public enum RootFinder {
  /** Hasan and Hasan's radical trace iteration on a companion matrix. */
  HASAN,
  /** Kotzé's form of Schröder's iteration. */
  SCHROEDER,
  /** Bohte and Grad's Laguerre iteration on a determinant. */
  LAGUERRE,
  /** Mørken and Reimers' knot insertion. It finds real zeros at which the sign changes. */
  KNOT_INSERTION,
  /** Stewart's form of Lehmer's search. */
  LEHMER,
  /** Brugiapaglia and Gemignani's refinement. It takes H-palindromic polynomials of even degree. */
  PALINDROMIC,
  /** The simultaneous method ZPH. */
  SIMULTANEOUS,
  /** Starer and Nehorai's coefficient matching. */
  COEFFICIENT_MATCHING;

  /** The most by which an LSF that comes with {@code OK} is wrong, in radians. */
  public static final double TOLERANCE = 1e-9;

  /**
   * Makes a solver for cross-checking: it allocates, is far slower than those of lsf-core, and says
   * {@code ROOTS_MISSED} where it cannot reach {@link #TOLERANCE}. Use it on one thread.
   *
   * @param order 1 to {@link LsfSolver#MAX_ORDER}
   * @return a new solver
   */
  public LsfSolver solver(int order) {
    return new FamilySolver(this, order);
  }

  /**
   * {@return the zeros that this family finds and {@link Enclosures} confirms, by rising real part}
   *
   * @param f the polynomial
   */
  public Zeros zeros(Polynomial f) {
    return Enclosures.of(f, estimates(f)).sorted().zeros();
  }

  /**
   * {@return the points at which this family stops, which may be wrong, repeated or too few}
   *
   * @param f the polynomial
   */
  public List<Complex> estimates(Polynomial f) {
    return Search.besideOrigin(f, this::search);
  }

  private List<Complex> search(Polynomial f) {
    Complex start = Search.circle(f).get(0);
    return switch (this) {
      case HASAN -> TraceIterations.eigenvalues(ProblemForms.companion(f), start).found();
      case SCHROEDER -> Schroeder.estimates(f);
      case LAGUERRE ->
          DeterminantMethod.LAGUERRE
              .eigenvalues(ProblemForms.oneByOne(f), f.degree(), start)
              .found();
      case KNOT_INSERTION -> RealZeros.of(f);
      case LEHMER -> Lehmer.estimates(f);
      case PALINDROMIC -> ProblemForms.palindromicZeros(f);
      case SIMULTANEOUS -> SimultaneousMethod.zph().estimates(f);
      case COEFFICIENT_MATCHING -> CoefficientMatching.estimates(f, Search.circle(f));
    };
  }

  /**
   * {@return every zero to the last bit, by rising real part, as {@link Enclosures#of(Polynomial)}
   * finds them}
   *
   * @param f the polynomial
   */
  public static Zeros zerosOf(Polynomial f) {
    return Enclosures.of(f).zeros();
  }
}
