package org.lsf4j.roots.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.ejml.dense.row.NormOps_ZDRM;
import org.ejml.dense.row.factory.DecompositionFactory_ZDRM;

/** An immutable complex matrix over EJML. */
public final class Matrix {
  private final ZMatrixRMaj data;

  private Matrix(ZMatrixRMaj data) {
    this.data = data;
  }

  public static Matrix of(Complex[][] rows) {
    Numbers.require(
        rows.length > 0 && Arrays.stream(rows).allMatch(row -> row.length == rows[0].length),
        "a matrix needs rows of one length");
    return generate(rows.length, rows[0].length, (i, j) -> rows[i][j]);
  }

  public static Matrix column(List<Complex> entries) {
    return generate(entries.size(), 1, (i, j) -> entries.get(i));
  }

  public static Matrix generate(
      int rows, int columns, BiFunction<Integer, Integer, Complex> entry) {
    ZMatrixRMaj data = new ZMatrixRMaj(rows, columns);
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        Complex value = entry.apply(i, j);
        data.set(i, j, value.real(), value.imag());
      }
    }
    return new Matrix(data);
  }

  public static Matrix identity(int size) {
    return new Matrix(CommonOps_ZDRM.identity(size));
  }

  public int rows() {
    return data.numRows;
  }

  public int columns() {
    return data.numCols;
  }

  public Complex get(int row, int column) {
    return Complex.ofCartesian(data.getReal(row, column), data.getImag(row, column));
  }

  public List<Complex> columnAt(int column) {
    return IntStream.range(0, rows()).mapToObj(row -> get(row, column)).toList();
  }

  public Complex[][] toArray() {
    return IntStream.range(0, rows())
        .mapToObj(row -> Series.generate(columns(), column -> get(row, column)))
        .toArray(Complex[][]::new);
  }

  private static Matrix filled(int rows, int columns, Consumer<ZMatrixRMaj> filler) {
    ZMatrixRMaj result = new ZMatrixRMaj(rows, columns);
    filler.accept(result);
    return new Matrix(result);
  }

  public Matrix plus(Matrix other) {
    return filled(rows(), columns(), out -> CommonOps_ZDRM.add(data, other.data, out));
  }

  public Matrix minus(Matrix other) {
    return filled(rows(), columns(), out -> CommonOps_ZDRM.subtract(data, other.data, out));
  }

  public Matrix times(Complex factor) {
    ZMatrixRMaj result = data.copy();
    CommonOps_ZDRM.scale(factor.real(), factor.imag(), result);
    return new Matrix(result);
  }

  public Matrix times(Matrix other) {
    return filled(rows(), other.columns(), out -> CommonOps_ZDRM.mult(data, other.data, out));
  }

  public Matrix power(int exponent) {
    return Collections.nCopies(exponent, this).stream().reduce(identity(rows()), Matrix::times);
  }

  public Matrix adjoint() {
    return filled(
        /* rows= */ columns(),
        /* columns= */ rows(),
        out -> CommonOps_ZDRM.transposeConjugate(data, out));
  }

  /** Returns the inverse, which is not finite if there is none. */
  public Matrix inverse() {
    ZMatrixRMaj result = new ZMatrixRMaj(rows(), rows());
    if (!CommonOps_ZDRM.invert(data, result)) {
      CommonOps_ZDRM.fill(result, Double.NaN, Double.NaN);
    }
    return new Matrix(result);
  }

  public Complex determinant() {
    var value = CommonOps_ZDRM.det(data);
    return Complex.ofCartesian(value.real, value.imaginary);
  }

  public Complex trace() {
    return IntStream.range(0, rows()).mapToObj(i -> get(i, i)).reduce(Complex.ZERO, Complex::add);
  }

  /** Returns the Frobenius norm, or NaN if an entry is. */
  public double norm() {
    return Arrays.stream(data.data).anyMatch(Double::isNaN) ? Double.NaN : NormOps_ZDRM.normF(data);
  }

  /** Returns the square factor Q of a QR factorisation, or NaN if the columns are dependent. */
  public Matrix unitaryFactor() {
    var qr = DecompositionFactory_ZDRM.qr(rows(), columns());
    return qr.decompose(data.copy())
        ? new Matrix(qr.getQ(null, false))
        : identity(rows()).times(Numbers.real(Double.NaN));
  }
}
