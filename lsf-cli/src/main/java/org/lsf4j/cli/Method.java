package org.lsf4j.cli;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntFunction;
import org.lsf4j.core.LsfSolver;
import picocli.CommandLine;

/** The solvers that {@code --method} names. */
enum Method {
  EXACT(LsfSolver::exact),
  REALTIME(LsfSolver::realtime),
  QD(order -> LsfSolver.quotientDifference(order, Method.ALPHA, Method.ITERATIONS)),
  NEWTON(LsfSolver::newton),
  GRID(order -> LsfSolver.gridSearch(order, 32 * order, 4));

  /** The paper's settings for Q-D. */
  static final double ALPHA = 0.6;

  static final int ITERATIONS = 4;

  @SuppressWarnings("ImmutableEnumChecker") // The factories hold no state.
  final IntFunction<LsfSolver> factory;

  Method(IntFunction<LsfSolver> factory) {
    this.factory = factory;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Lists the names alone when one is mistyped. */
  static final class Converter implements CommandLine.ITypeConverter<Method> {
    @Override
    public Method convert(String name) {
      return Arrays.stream(values())
          .filter(method -> method.toString().equalsIgnoreCase(name))
          .findFirst()
          .orElseThrow(
              () ->
                  new CommandLine.TypeConversionException(
                      "'" + name + "' is none of " + Arrays.toString(values())));
    }
  }
}
