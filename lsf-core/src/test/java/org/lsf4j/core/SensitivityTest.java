package org.lsf4j.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.lsf4j.testvectors.Filters;

class SensitivityTest {
  @Test
  void theWeightedErrorIsTheSquaredDistortion() {
    Random random = new Random(1);
    for (int order = 1; order <= 20; order++) {
      double[] lsf = new double[order];
      LsfSolver.exact(order).solve(Filters.withReflections(random, order, 0.5), lsf);
      double[] weights = new double[order];
      Lsf.sensitivities(lsf, weights);
      double[] moved = lsf.clone();
      double sum = 0;
      for (int k = 0; k < order; k++) {
        double step = 1e-7 * random.nextGaussian();
        moved[k] += step;
        sum += weights[k] * step * step;
      }
      assertThat(new LsfSpectrum(order, 65_536).distortion(lsf, moved) / Math.sqrt(sum))
          .isCloseTo(1, within(1e-4));
    }
  }
}
