package org.lsf4j.roots;

import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.lsf4j.roots.internal.Matrix;
import org.lsf4j.roots.internal.Numbers;

/** A(z) = A0 + A1 z + ... with square matrices. Its zeros, or eigenvalues, are those of det A. */
public final class MatrixPolynomial implements HasZeros {
  private final List<Matrix> coefficients;

  private MatrixPolynomial(List<Matrix> coefficients) {
    Numbers.require(coefficients.size() > 1, "a matrix polynomial needs two coefficients or more");
    int size = coefficients.get(0).rows();
    Numbers.require(
        coefficients.stream().allMatch(m -> m.rows() == size && m.columns() == size),
        "the matrices must be square and of one size");
    this.coefficients = coefficients;
  }

  /**
   * {@return the matrix polynomial with these coefficients}
   *
   * @param ascending A0, A1 and so on, each as rows
   */
  public static MatrixPolynomial of(List<Complex[][]> ascending) {
    return new MatrixPolynomial(ascending.stream().map(Matrix::of).toList());
  }

  /**
   * {@return zI - A, whose zeros are the eigenvalues of A}
   *
   * @param a a square matrix, as rows
   */
  public static MatrixPolynomial pencil(Complex[][] a) {
    return new MatrixPolynomial(
        List.of(Matrix.of(a).times(Numbers.real(-1)), Matrix.identity(a.length)));
  }

  /** {@return the number of zeros, counting the infinite ones of a singular leading matrix} */
  public int zeroCount() {
    return (coefficients.size() - 1) * coefficients.get(0).rows();
  }

  /**
   * {@return det A(z), by LU with pivoting}
   *
   * @param z where
   */
  public Complex determinant(Complex z) {
    return taylor(z, 1)[0].determinant();
  }

  private Matrix[] taylor(Complex z, int count) {
    Matrix[] a = coefficients.toArray(Matrix[]::new);
    for (int j = 0; j < count; j++) {
      for (int i = a.length - 2; i >= j; i--) {
        a[i] = a[i].plus(a[i + 1].times(z));
      }
    }
    return a;
  }

  /** Expands X = A^-1 A' in a series. By Jacobi's formula its trace is (det A)' / det A. */
  @Override
  public Complex[] powerSums(Complex z, int count) {
    Matrix[] a = taylor(z, count + 1);
    Matrix inverse = a[0].inverse();
    Matrix[] x = new Matrix[count];
    Complex[] sums = new Complex[count];
    for (int k = 0; k < count; k++) {
      Matrix rest =
          k + 1 < a.length ? a[k + 1].times(Numbers.real(k + 1)) : a[0].times(Complex.ZERO);
      for (int j = 1; j <= Math.min(k, a.length - 1); j++) {
        rest = rest.minus(a[j].times(x[k - j]));
      }
      x[k] = inverse.times(rest);
      sums[k] = k % 2 == 0 ? x[k].trace() : x[k].trace().negate();
    }
    return sums;
  }

  /**
   * Accepts a point where A is singular to within rounding, unless it is nearly so all around, as
   * it is on the way to an infinite eigenvalue.
   */
  @Override
  public boolean isZero(Complex z) {
    return z.isFinite()
        && isSingular(z, 1)
        && !isSingular(z.add(Complex.ofPolar(0.37 * Math.max(1, z.abs()), 1)), 1000);
  }

  private boolean isSingular(Complex z, double roundings) {
    double size = 0;
    for (int i = coefficients.size() - 1; i >= 0; i--) {
      size = size * z.abs() + coefficients.get(i).norm();
    }
    double noise = roundings * 16 * coefficients.size() * Numbers.ROUNDING * size;
    return !(taylor(z, 1)[0].inverse().norm() * noise < 1);
  }
}
