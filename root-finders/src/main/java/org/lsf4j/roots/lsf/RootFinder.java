package org.lsf4j.roots.lsf;

import org.lsf4j.core.LsfSolver;
import org.lsf4j.roots.Polynomial;
import org.lsf4j.roots.Zeros;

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
   * {@return the zeros that this family finds, by rising real part}
   *
   * @param f the polynomial
   */
  public Zeros zeros(Polynomial f) {
    return PolynomialZeros.of(f, rest -> PolynomialZeros.search(this, rest));
  }

  /**
   * Finds zeros by Lehmer's search, polished, with each multiple zero brought together. Where
   * deflation costs the search too many digits, as at high degrees, the simultaneous method takes
   * over.
   *
   * @param f the polynomial
   * @return the zeros, by rising real part
   */
  public static Zeros zerosOf(Polynomial f) {
    Zeros first = LEHMER.gathered(f);
    Zeros second = first.missing() == 0 ? first : SIMULTANEOUS.gathered(f);
    return second.missing() < first.missing() ? second : first;
  }

  private Zeros gathered(Polynomial f) {
    return PolynomialZeros.of(
        f, rest -> MultipleZeros.gather(rest, PolynomialZeros.search(this, rest)));
  }
}
