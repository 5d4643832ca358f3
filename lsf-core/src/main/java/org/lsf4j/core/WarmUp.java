package org.lsf4j.core;

import java.util.Arrays;
import java.util.Random;
import org.lsf4j.core.internal.math.Numbers;

/** Takes a solver down each of its paths often enough for HotSpot to compile them. */
final class WarmUp {
  private static final int FILTERS = 64;

  /** HotSpot's optimising compiler waits for up to 15,000 calls. */
  private static final int CALLS = 20_000;

  /** At high orders the loops inside a call get hot long before that. */
  private static final int MAX_WORK = CALLS * 16 * 16;

  private WarmUp() {}

  static void run(LsfSolver solver) {
    int order = solver.order();
    Random random = new Random(order);
    double[][] filters = new double[FILTERS][order + 1];
    float[][] floatFilters = new float[FILTERS][order + 1];
    double[] k = new double[order];
    for (int i = 0; i < FILTERS; i++) {
      Arrays.setAll(k, m -> (random.nextDouble() - 0.5) * 3 / (m + 2));
      if (i % 4 == 0) {
        // Poles just inside the circle, which need the slow path, and now and then just outside.
        k[order - 1] = i % 16 == 0 ? 1.001 : 1 - 1e-7;
      }
      Reflection.toLpc(k, filters[i]);
      Numbers.narrow(filters[i], floatFilters[i]);
    }
    double[] out = new double[order];
    float[] floatOut = new float[order];
    for (int call = Math.min(CALLS, MAX_WORK / (order * order)); call > 0; call--) {
      solver.solve(filters[call % FILTERS], out);
      solver.solve(floatFilters[call % FILTERS], floatOut);
      if (call % 3 == 0) {
        solver.solveCosines(filters[call % FILTERS], out);
        solver.solveCosines(floatFilters[call % FILTERS], floatOut);
      }
    }
  }
}
