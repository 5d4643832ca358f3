package org.lsf4j.core;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.lsf4j.core.internal.math.Numbers;

/**
 * Takes the first solver of each kind and order down all its paths for single frames. The JVM loads
 * and links code at its first use, which takes milliseconds and allocates. This moves that cost
 * from a stream's first frames into the constructor.
 */
final class FirstCalls {
  private static final Set<String> DONE = ConcurrentHashMap.newKeySet();

  /** The last coefficient of a filter that is otherwise flat: easy, sharp, unstable and broken. */
  private static final double[] LAST_COEFFICIENTS = {0.5, 1 - 0x1p-52, 2, Double.NaN};

  private FirstCalls() {}

  static void make(String kind, LsfSolver solver) {
    int order = solver.order();
    if (!DONE.add(kind + order)) {
      return;
    }
    double[] a = new double[order + 1];
    float[] floatA = new float[order + 1];
    double[] out = new double[order];
    float[] floatOut = new float[order];
    LsfStatus[] status = new LsfStatus[1];
    // A lead other than 1 adds a division to the usual path.
    a[0] = 2;
    for (double last : LAST_COEFFICIENTS) {
      a[order] = 2 * last;
      Numbers.narrow(a, floatA);
      solver.solve(a, out);
      solver.solve(floatA, 0, floatOut, 0);
      solver.solveCosines(a, out);
      solver.solveCosines(floatA, floatOut);
      solver.solveAll(a, out, 1, status);
    }
  }
}
