package org.lsf4j.roots.hasan;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.lsf4j.roots.Iteration;
import org.lsf4j.roots.MatrixPolynomial;
import org.lsf4j.roots.internal.Matrix;
import org.lsf4j.roots.internal.Numbers;

/**
 * Eigenvalues through vectors. Algorithms 1 to 3 invert nothing: the last columns of Q in the QR
 * factorisation of M stacked on U* are orthogonal to it, so their top part spans M^-* U.
 */
public final class VectorIterations {
  private static final int MAX_STEPS = 2000;
  private static final double RESIDUAL = 1e-11;

  private final Matrix a;
  private final MatrixPolynomial pencil;
  private final int r;

  /**
   * An estimate of an eigenvalue with its left eigenvector, which is also the right one if the
   * matrix is Hermitian.
   *
   * @param value the eigenvalue
   * @param vector not zero
   */
  public record Eigenpair(Complex value, List<Complex> vector) {}

  /**
   * Sets up for a matrix.
   *
   * @param a a square matrix, as rows
   * @param r the power of wI - A, 1 to 16; each one costs digits, so 1 or 2 is best
   */
  public VectorIterations(Complex[][] a, int r) {
    Numbers.requireOrder(r, 1);
    pencil = MatrixPolynomial.pencil(a);
    this.a = Matrix.of(a);
    this.r = r;
  }

  /**
   * {@return the iteration (21), of order r, which inverts; unit vectors give Theorem 8}
   *
   * @param b almost any vector
   * @param c almost any vector
   */
  public Iteration bilinear(List<Complex> b, List<Complex> c) {
    Matrix left = vector(b).adjoint();
    return quotient(w -> left.times(shifted(w).inverse().power(r)), vector(c));
  }

  /**
   * {@return Algorithm 1, which is (21) without the inverse}
   *
   * @param b almost any vector
   * @param c almost any vector
   */
  public Iteration algorithm1(List<Complex> b, List<Complex> c) {
    Matrix left = vector(b);
    return quotient(w -> solveAdjoint(shifted(w), left).adjoint(), vector(c));
  }

  private Iteration quotient(Function<Complex, Matrix> rows, Matrix c) {
    return new Iteration(
        pencil,
        w -> {
          Matrix row = rows.apply(w);
          return w.subtract(row.times(shifted(w)).times(c).trace().divide(row.times(c).trace()));
        });
  }

  /**
   * {@return one step of Algorithm 2, of order r + 1, or 2r + 1 if the matrix is Hermitian}
   *
   * @param estimate where to step from
   */
  public Eigenpair algorithm2Step(Eigenpair estimate) {
    Matrix u = solveAdjoint(shifted(estimate.value), vector(estimate.vector));
    return new Eigenpair(u.adjoint().times(a).times(u).trace(), u.columnAt(0));
  }

  /**
   * {@return where Algorithm 2 converges to, if it does within 2,000 steps}
   *
   * @param start the first guess
   */
  public Optional<Eigenpair> algorithm2(Eigenpair start) {
    return Stream.iterate(algorithm2Step(start), this::algorithm2Step)
        .limit(MAX_STEPS)
        .filter(pair -> isInvariant(vector(pair.vector)))
        .findFirst();
  }

  /**
   * Runs Algorithm 3, which tends slowly to the eigenvalues of least modulus. It stops on the
   * residual, since the paper's test passes long before the answer is right.
   *
   * @param count how many eigenvalues, 1 to the size of the matrix
   * @return U* A U, a small matrix with those eigenvalues; nothing if 2,000 steps do not suffice
   */
  public Optional<Complex[][]> algorithm3(int count) {
    Numbers.require(count >= 1 && count <= a.rows(), "the count must be 1 to the matrix's size");
    Matrix u = Matrix.generate(a.rows(), count, (i, j) -> Numbers.real(1.0 / (i + j + 1)));
    Matrix small = Matrix.generate(count, count, (i, j) -> Complex.ZERO);
    for (int step = 0; step < MAX_STEPS; step++) {
      u = solveAdjoint(u.times(small).times(u.adjoint()).minus(a), u);
      small = u.adjoint().times(a).times(u);
      if (isInvariant(u)) {
        return Optional.of(small.toArray());
      }
    }
    return Optional.empty();
  }

  private boolean isInvariant(Matrix u) {
    Matrix image = u.adjoint().times(a);
    return image.minus(image.times(u).times(u.adjoint())).norm() <= RESIDUAL * a.norm();
  }

  /** Returns an orthonormal basis of the span of (M^r)^-* U. */
  private Matrix solveAdjoint(Matrix m, Matrix u) {
    int p = a.rows();
    Matrix power = m.power(r);
    Matrix q =
        Matrix.generate(
                p + u.columns(), p, (i, j) -> i < p ? power.get(i, j) : u.get(j, i - p).conj())
            .unitaryFactor();
    Matrix basis = Matrix.generate(p, u.columns(), (i, j) -> q.get(i, p + j)).unitaryFactor();
    return Matrix.generate(p, u.columns(), basis::get);
  }

  private Matrix shifted(Complex w) {
    return Matrix.identity(a.rows()).times(w).minus(a);
  }

  private Matrix vector(List<Complex> entries) {
    Numbers.require(entries.size() == a.rows(), "a vector must be as long as the matrix's side");
    return Matrix.column(entries);
  }
}
