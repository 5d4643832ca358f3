package org.lsf4j.bench.suite;

import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lsf4j.testvectors.Filters;

/** Calls each lane loop on made-up arrays until HotSpot compiles it, for {@link VectorsSuite}. */
final class LoopCalls {
  static final int CALLS = 400;
  private static final int LANES = 250;
  private static final int ARRAYS = 48;

  private LoopCalls() {}

  public static void main(String[] args) throws ReflectiveOperationException {
    for (Method loop : loops()) {
      Class<?>[] types = loop.getParameterTypes();
      Object[] arguments = Stream.of(types).map(LoopCalls::argument).toArray();
      if (types[types.length - 1] == int.class) {
        arguments[types.length - 1] = LANES;
      }
      loop.setAccessible(true);
      for (int call = 0; call < CALLS; call++) {
        loop.invoke(null, arguments);
      }
    }
  }

  static List<Method> loops() throws ClassNotFoundException {
    List<Method> loops = new ArrayList<>();
    for (String name : VectorsSuite.LOOP_CLASSES) {
      Stream.of(Class.forName(name).getDeclaredMethods())
          .filter(method -> !method.getName().matches("run|fill\\d+"))
          .sorted(Comparator.comparing(Method::getName))
          .forEach(loops::add);
    }
    return loops;
  }

  private static Object argument(Class<?> type) {
    double[][] arrays = new double[ARRAYS][LANES];
    Stream.of(arrays).forEach(array -> Arrays.fill(array, 0.7));
    return Stream.<Object>of(
            arrays,
            Filters.narrow(arrays),
            arrays[0],
            Filters.narrow(arrays[0]),
            IntStream.range(0, ARRAYS).toArray(),
            0.7,
            0.7f,
            1)
        .filter(MethodType.methodType(type).wrap().returnType()::isInstance)
        .findFirst()
        .orElseThrow();
  }
}
