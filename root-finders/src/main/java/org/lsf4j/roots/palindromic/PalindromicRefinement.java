package org.lsf4j.roots.palindromic;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.lsf4j.roots.HasZeros;
import org.lsf4j.roots.internal.Numbers;

/** Newton's method on every factor's two parameters at once, of order 2. */
public final class PalindromicRefinement {
  private static final int MAX_SWEEPS = 200;

  private PalindromicRefinement() {}

  /**
   * Refines all the factors. The zeros that come back have the symmetry exactly.
   *
   * @param p an H-palindromic polynomial or matrix polynomial
   * @param starts one factor for each two of its zeros
   * @return the factors, or nothing if some zero is not reached in 200 sweeps
   */
  public static Optional<List<QuadraticFactor>> refine(HasZeros p, List<QuadraticFactor> starts) {
    List<QuadraticFactor> factors = new ArrayList<>(starts);
    BitSet settled = new BitSet();
    for (int sweep = 0; sweep < MAX_SWEEPS && settled.cardinality() < factors.size(); sweep++) {
      for (int j = settled.nextClearBit(0); j < factors.size(); j = settled.nextClearBit(j + 1)) {
        QuadraticFactor next = step(p, factors, j);
        boolean usable = Double.isFinite(next.theta() + next.psi());
        if (divides(p, factors.get(j))) {
          // One more step usually gains the last digits, but at a multiple zero it can be wild.
          settled.set(j);
          usable = usable && divides(p, next);
        }
        factors.set(j, usable ? next : factors.get(j));
      }
    }
    return settled.cardinality() == factors.size()
        ? Optional.of(List.copyOf(factors))
        : Optional.empty();
  }

  private static boolean divides(HasZeros p, QuadraticFactor factor) {
    return factor.zeros().stream().allMatch(p::isZero);
  }

  /** Solves the two complex equations of (6) for factor j, and keeps the real parts. */
  static QuadraticFactor step(HasZeros p, List<QuadraticFactor> factors, int j) {
    QuadraticFactor factor = factors.get(j);
    List<Complex> others = new ArrayList<>(List.of(Complex.ZERO));
    IntStream.range(0, factors.size())
        .filter(i -> i != j)
        .forEach(i -> others.addAll(factors.get(i).zeros()));
    HasZeros rest = p.without(others);
    // The paper scales by 1 / (sin theta sin phi), which is singular for a conjugate pair.
    double scale = factor.isOnCircle() ? Math.PI / 2 / Math.tan(factor.phi()) : 0;
    Complex drift =
        factor.isOnCircle()
            ? Complex.ofCartesian(0, -Math.PI / 2)
            : Numbers.real(-1 / factor.psi());
    List<Complex> slopes =
        factor.zeros().stream().map(z -> z.multiply(rest.powerSums(z, 1)[0])).toList();
    // Dividing each equation by its slope keeps it finite when that zero is hit exactly.
    List<Complex> inverses =
        slopes.stream().map(s -> s.isFinite() ? Complex.ONE.divide(s) : Complex.ZERO).toList();
    Complex first = inverses.get(0).multiply(scale).add(drift);
    Complex second = inverses.get(1).multiply(scale).subtract(drift);
    Complex psiStep = inverses.get(1).subtract(inverses.get(0)).divide(first.subtract(second));
    Complex thetaStep = inverses.get(0).add(first.multiply(psiStep)).multiply(Complex.I);
    return new QuadraticFactor(
        Math.IEEEremainder(factor.theta() + thetaStep.real(), 2 * Math.PI),
        factor.psi() + psiStep.real());
  }
}
