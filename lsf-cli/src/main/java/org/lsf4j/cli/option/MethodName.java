package org.lsf4j.cli.option;

import java.util.EnumSet;
import java.util.Iterator;
import java.util.Locale;
import java.util.Set;
import org.lsf4j.core.LsfSolver;
import org.lsf4j.roots.lsf.RootFinder;
import picocli.CommandLine;

/** The solvers that {@code --method} names. The last eight are named as in {@link RootFinder}. */
public enum MethodName {
  EXACT,
  REALTIME,
  QD,
  NEWTON,
  GRID,
  HASAN,
  SCHROEDER,
  LAGUERRE,
  KNOT_INSERTION,
  LEHMER,
  PALINDROMIC,
  SIMULTANEOUS,
  COEFFICIENT_MATCHING;

  /** The paper's settings for Q-D. */
  public static final double ALPHA = 0.6;

  public static final int ITERATIONS = 4;

  private static final int CELLS_PER_LSF = 32;
  private static final int BISECTIONS = 4;

  public LsfSolver solver(int order) {
    return switch (this) {
      case EXACT -> LsfSolver.exact(order);
      case REALTIME -> LsfSolver.realtime(order);
      case QD -> LsfSolver.quotientDifference(order, ALPHA, ITERATIONS);
      case NEWTON -> LsfSolver.newton(order);
      case GRID -> LsfSolver.gridSearch(order, CELLS_PER_LSF * order, BISECTIONS);
      default -> family().solver(order);
    };
  }

  /** Returns the width in radians within which {@link #GRID} brackets an LSF. */
  public static double gridResolution(int order) {
    return Math.PI / ((CELLS_PER_LSF * order) << BISECTIONS);
  }

  public static Set<MethodName> families() {
    return EnumSet.range(HASAN, COEFFICIENT_MATCHING);
  }

  public RootFinder family() {
    return RootFinder.valueOf(name());
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Lists the names alone when one is mistyped. */
  public static class Converter
      implements CommandLine.ITypeConverter<MethodName>, Iterable<String> {
    Set<MethodName> choices() {
      return EnumSet.allOf(MethodName.class);
    }

    @Override
    public MethodName convert(String name) {
      return choices().stream()
          .filter(method -> method.toString().equalsIgnoreCase(name))
          .findFirst()
          .orElseThrow(
              () ->
                  new CommandLine.TypeConversionException(
                      "'" + name + "' is none of " + choices()));
    }

    @Override
    public Iterator<String> iterator() {
      return choices().stream().map(MethodName::toString).iterator();
    }
  }

  /** Takes only the methods that can solve a general polynomial. */
  public static final class FamilyConverter extends Converter {
    @Override
    Set<MethodName> choices() {
      return families();
    }
  }
}
