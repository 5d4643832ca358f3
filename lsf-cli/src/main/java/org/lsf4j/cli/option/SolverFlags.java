package org.lsf4j.cli.option;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lsf4j.core.LsfSolver;
import picocli.CommandLine.Option;

/** The choice of one solver. */
public final class SolverFlags {
  @Option(
      names = "--method",
      paramLabel = "M",
      converter = MethodName.Converter.class,
      completionCandidates = MethodName.Converter.class,
      description = "${COMPLETION-CANDIDATES}. Default: exact.")
  private MethodName method = MethodName.EXACT;

  @Option(
      names = "--alpha",
      paramLabel = "A",
      description =
          "How fast qd converges, 0 to 1. It does not give mel-warped LSFs: SPTK's alpha is --warp. Default: 0.6.")
  private @Nullable Double alpha;

  @Option(
      names = "--iterations",
      paramLabel = "N",
      description = "The steps of qd, 1 to 10000. Default: 4.")
  private @Nullable Integer iterations;

  public LsfSolver solver(int order) {
    if (alpha == null && iterations == null) {
      return method.solver(order);
    }
    if (!method.equals(MethodName.QD)) {
      throw new IllegalArgumentException(
          "--alpha and --iterations need --method qd; for mel-warped LSFs, give --warp");
    }
    return LsfSolver.quotientDifference(
        order,
        Objects.requireNonNullElse(alpha, MethodName.ALPHA),
        Objects.requireNonNullElse(iterations, MethodName.ITERATIONS));
  }

  /** Returns the method with its settings, as text. */
  public String describe() {
    return method.equals(MethodName.QD)
        ? method
            + " "
            + Objects.requireNonNullElse(alpha, MethodName.ALPHA)
            + " "
            + Objects.requireNonNullElse(iterations, MethodName.ITERATIONS)
        : method.toString();
  }
}
