package org.lsf4j.cli.command;

import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lsf4j.cli.io.Console;
import org.lsf4j.cli.io.Failure;
import org.lsf4j.cli.option.MethodName;
import org.lsf4j.roots.Polynomial;
import org.lsf4j.roots.Zeros;
import org.lsf4j.roots.lsf.RootFinder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "roots", description = "Prints the zeros of a polynomial as CSV: re,im.")
public final class RootsCommand implements Callable<Integer> {
  private static final int MAX_DEGREE = 128;

  private final Console console;

  @Parameters(
      paramLabel = "COEFFICIENT",
      arity = "1..*",
      description = "Real numbers, highest power first; up to degree 128.")
  private List<String> coefficients = List.of();

  @Option(
      names = "--method",
      paramLabel = "M",
      converter = MethodName.FamilyConverter.class,
      completionCandidates = MethodName.FamilyConverter.class,
      description =
          "${COMPLETION-CANDIDATES}. Default: lehmer, then simultaneous if it falls short, with multiple zeros refined.")
  private @Nullable MethodName method;

  public RootsCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    double[] values =
        coefficients.stream().mapToDouble(RootsCommand::parse).dropWhile(c -> c == 0).toArray();
    if (values.length == 0) {
      throw new Failure("the polynomial", "every coefficient is 0, so every number is a zero");
    }
    if (values.length > MAX_DEGREE + 1) {
      throw new Failure(
          "the polynomial",
          "its degree is " + (values.length - 1) + "; the limit is " + MAX_DEGREE);
    }
    Polynomial f = Polynomial.of(values);
    Zeros zeros = method == null ? RootFinder.zerosOf(f) : method.family().zeros(f);
    console.print("re,im\n");
    // Adding zero turns -0.0 into 0.0.
    zeros.found().forEach(z -> console.print((z.real() + 0.0) + "," + (z.imag() + 0.0) + "\n"));
    if (zeros.missing() > 0) {
      String cause =
          method == MethodName.KNOT_INSERTION
              ? "; this method finds only real zeros where the sign changes"
              : "";
      throw new Failure(
          "the polynomial",
          zeros.missing() + " of its " + f.degree() + " zeros were not found" + cause);
    }
    return 0;
  }

  private static double parse(String text) {
    if (!text.matches("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?")
        || Double.isInfinite(Double.parseDouble(text))) {
      throw new IllegalArgumentException(
          "the coefficient '" + text + "' is not a finite number such as -3.7 or 1e-5");
    }
    return Double.parseDouble(text);
  }
}
