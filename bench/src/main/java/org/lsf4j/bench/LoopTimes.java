package org.lsf4j.bench;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lsf4j.core.LsfSolver;
import org.lsf4j.testvectors.Filters;

/** Times the generated lane loops one by one, in this JVM. */
final class LoopTimes {
  private static final int LANES = 500;
  private static final int OPERANDS = 48;
  private static final int ROUNDS = 60;
  private static final int CALLS = 50;

  private LoopTimes() {}

  /** Takes a regular expression for the loops' names. Prints each name and its best time in ns. */
  public static void main(String[] args) throws ReflectiveOperationException {
    for (String prefix : List.of("FloatLoops", "Loops")) {
      for (int group = 0; ; group++) {
        Class<?> type =
            Class.forName(
                LsfSolver.class.getModule(), "org.lsf4j.core.internal.simd." + prefix + group);
        if (type == null) {
          break;
        }
        for (Method loop : type.getDeclaredMethods()) {
          String name = type.getSimpleName() + "." + loop.getName();
          if (loop.getName().startsWith("loop") && name.matches(args[0])) {
            System.out.println(name + " " + time(loop));
          }
        }
      }
    }
  }

  private static double time(Method loop) throws ReflectiveOperationException {
    double[][] arrays = new double[OPERANDS][LANES];
    double[] constants = new double[OPERANDS];
    Arrays.fill(constants, 0.7);
    for (int i = 0; i < OPERANDS; i++) {
      Arrays.fill(arrays[i], 0.3 + 0.01 * i);
    }
    boolean wide = loop.getParameterTypes()[1] == double[].class;
    Object[] arguments = {
      wide ? arrays : Stream.of(arrays).map(Filters::narrow).toArray(float[][]::new),
      wide ? constants : Filters.narrow(constants),
      IntStream.range(0, OPERANDS).toArray(),
      0,
      LANES
    };
    loop.setAccessible(true);
    long best = Long.MAX_VALUE;
    for (int round = 0; round < ROUNDS; round++) {
      long start = System.nanoTime();
      for (int call = 0; call < CALLS; call++) {
        loop.invoke(null, arguments);
      }
      best = Math.min(best, System.nanoTime() - start);
    }
    return (double) best / CALLS;
  }
}
