package org.lsf4j.cli.option;

import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.lsf4j.core.LsfSolver;
import org.lsf4j.roots.lsf.RootFinder;

/** A solver that {@code --method} names. */
public record MethodName(String name, IntFunction<LsfSolver> solvers) {
  /** The paper's settings for Q-D. */
  public static final double ALPHA = 0.6;

  public static final int ITERATIONS = 4;

  private static final int CELLS_PER_LSF = 32;
  private static final int BISECTIONS = 4;

  public static final MethodName EXACT = new MethodName("exact", LsfSolver::exact);
  public static final MethodName REALTIME = new MethodName("realtime", LsfSolver::realtime);
  public static final MethodName QD =
      new MethodName("qd", order -> LsfSolver.quotientDifference(order, ALPHA, ITERATIONS));
  public static final MethodName NEWTON = new MethodName("newton", LsfSolver::newton);
  public static final MethodName GRID =
      new MethodName(
          "grid", order -> LsfSolver.gridSearch(order, CELLS_PER_LSF * order, BISECTIONS));
  public static final List<MethodName> FAMILIES =
      Stream.of(RootFinder.values())
          .map(family -> new MethodName(spelt(family), family::solver))
          .toList();

  public static List<MethodName> all() {
    return Stream.concat(Stream.of(EXACT, REALTIME, QD, NEWTON, GRID), FAMILIES.stream()).toList();
  }

  static String spelt(RootFinder family) {
    return family.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public LsfSolver solver(int order) {
    return solvers.apply(order);
  }

  /** Returns the width in radians within which {@link #GRID} brackets an LSF. */
  public static double gridResolution(int order) {
    return Math.PI / ((CELLS_PER_LSF * order) << BISECTIONS);
  }

  @Override
  public String toString() {
    return name;
  }

  /** Reads the option. */
  public static final class Converter extends Choices<MethodName> {
    public Converter() {
      super(all());
    }
  }
}
