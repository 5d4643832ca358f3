package org.lsf4j.roots.determinant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lsf4j.roots.Examples.assertOrder;
import static org.lsf4j.roots.Examples.assertSameZeros;
import static org.lsf4j.roots.Examples.matrix;
import static org.lsf4j.roots.Examples.real;
import static org.lsf4j.roots.Examples.roots;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lsf4j.roots.Examples;
import org.lsf4j.roots.MatrixPolynomial;
import org.lsf4j.roots.Zeros;
import org.lsf4j.testvectors.Json;

class DeterminantMethodTest {
  @ParameterizedTest
  @EnumSource
  void theFourExamples(DeterminantMethod method) {
    for (String id : List.of("multiple-eigenvalues", "example-1", "example-2", "example-3")) {
      Json example = Examples.of("bohteGrad", id);
      MatrixPolynomial a =
          MatrixPolynomial.of(
              example.get("input", "matricesAscending").elements().stream()
                  .map(m -> matrix(m.matrix()))
                  .toList());
      Zeros zeros = method.eigenvalues(a, a.zeroCount(), Complex.ofCartesian(0.5, 0.5));
      assertSameZeros(zeros.found(), roots(example), id.startsWith("multiple") ? 1e-6 : 1e-10);
      assertThat(zeros.missing()).isEqualTo(id.equals("example-3") ? 9 : 0);
    }
  }

  @Test
  void theOrders() {
    MatrixPolynomial a =
        MatrixPolynomial.pencil(matrix(new double[][] {{0, 1, 2}, {0, 1, 1}, {0, 0, 3}}));
    assertOrder(2, DeterminantMethod.NEWTON.iteration(a, List.of()));
    assertOrder(3, DeterminantMethod.LAGUERRE.iteration(a, List.of()));
    double[] logs =
        Stream.iterate(real(-0.4), DeterminantMethod.MULLER.iteration(a, List.of())::step)
            .limit(7)
            .mapToDouble(z -> Math.log(z.abs()))
            .toArray();
    assertThat((logs[6] - logs[5]) / (logs[5] - logs[4])).isCloseTo(1.84, within(0.15));
  }
}
