package org.lsf4j.roots.schroeder;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.lsf4j.roots.Polynomial;
import org.lsf4j.roots.internal.Numbers;
import org.lsf4j.roots.internal.exact.Dyadic;
import org.lsf4j.roots.internal.exact.ExactPolynomial;

/** Routh's array without fractions, so that no sign in it is lost to rounding. */
final class RouthArray {
  private RouthArray() {}

  /** Returns the zeros right of the imaginary axis, or nothing if the first column has a zero. */
  static OptionalInt signChanges(Polynomial f) {
    Numbers.require(f.isReal(), "Routh's array needs real coefficients");
    int n = f.degree();
    List<Dyadic> whole = ExactPolynomial.of(n, f::coefficient).whole().coefficients();
    BigInteger lead = BigInteger.valueOf(whole.get(n).re().signum());
    BigInteger[][] rows = new BigInteger[n + 1][n / 2 + 2];
    int changes = 0;
    int lastSign = 1;
    for (int k = 0; k <= n; k++) {
      Arrays.fill(rows[k], BigInteger.ZERO);
      for (int j = 0; k + 2 * j <= n; j++) {
        rows[k][j] =
            k < 2
                ? whole.get(n - k - 2 * j).re().multiply(lead)
                : rows[k - 1][0]
                    .multiply(rows[k - 2][j + 1])
                    .subtract(rows[k - 2][0].multiply(rows[k - 1][j + 1]))
                    .divide(k < 4 ? BigInteger.ONE : rows[k - 3][0]);
      }
      // Row k is Routh's times the first entry of the row above, which is Hurwitz's determinant k -
      // 1.
      int sign = rows[k][0].signum() * (k < 2 ? 1 : rows[k - 1][0].signum());
      if (sign == 0) {
        return OptionalInt.empty();
      }
      changes += sign == lastSign ? 0 : 1;
      lastSign = sign;
    }
    return OptionalInt.of(changes);
  }
}
