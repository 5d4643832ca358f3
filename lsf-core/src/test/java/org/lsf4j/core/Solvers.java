package org.lsf4j.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.lsf4j.testvectors.Filters;
import org.lsf4j.testvectors.Recording;

/** Shorthand shared by the tests. */
final class Solvers {
  private Solvers() {}

  static List<LsfSolver> all(int order) {
    return List.of(
        LsfSolver.exact(order),
        LsfSolver.realtime(order),
        LsfSolver.quotientDifference(order, 0.6, 4),
        LsfSolver.newton(order),
        LsfSolver.gridSearch(order, 256, 8));
  }

  static double[] solved(LsfSolver solver, double[] a) {
    double[] lsf = new double[solver.order()];
    assertThat(solver.solve(a, lsf)).isEqualTo(LsfStatus.OK);
    return lsf;
  }

  static double[] exact(double[] a) {
    return solved(LsfSolver.exact(a.length - 1), a);
  }

  /** Speech with every seventh frame replaced by a hard, unstable or broken one. */
  static List<double[]> mixedFrames(int order, int count) {
    List<double[]> frames = new ArrayList<>(Recording.ITALIAN.filters(order, 211_000 / count));
    Random random = new Random(order);
    for (int i = 0; i < count; i += 7) {
      double[] a = Filters.any(random, order);
      switch (i % 5) {
        case 0 -> a[random.nextInt(order + 1)] = Double.NaN;
        case 1 -> Arrays.setAll(a, k -> -3 * a[k]);
        case 2 -> a[0] = i % 2 == 0 ? 0 : Double.POSITIVE_INFINITY;
        default -> {}
      }
      frames.add(i, a);
    }
    return frames.subList(0, count);
  }
}
