package org.lsf4j.cli.command;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lsf4j.cli.io.Console;
import org.lsf4j.cli.io.Input;
import org.lsf4j.cli.io.Overwrites;
import org.lsf4j.cli.option.RootMethod;
import org.lsf4j.roots.Enclosures;
import org.lsf4j.roots.Polynomial;
import org.lsf4j.tables.internal.files.Destination;
import org.lsf4j.tables.internal.files.Failure;
import org.lsf4j.tables.internal.read.NumberList;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "roots",
    description = {
      "Prints the zeros of a polynomial as CSV: re,im.",
      "Each is proven to lie within 1e-9 of its size from a zero of its own. The coefficients are taken as exact doubles."
    })
public final class RootsCommand implements Callable<Integer> {
  private static final int MAX_DEGREE = 128;
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

  private final Console console;

  @Parameters(
      paramLabel = "COEFFICIENT|FILE",
      arity = "0..*",
      description =
          "Real numbers, highest power first; up to degree 128. Or a file with one row or column of them. With - or nothing, standard input.")
  private List<String> arguments = List.of();

  @Option(
      names = "--method",
      paramLabel = "M",
      converter = RootMethod.Converter.class,
      completionCandidates = RootMethod.Converter.class,
      description = {
        "${COMPLETION-CANDIDATES}. Of these, palindromic, mm and mm-first-stage get their starts from weierstrass.",
        "Default: Aberth's iteration, in as many bits as each zero needs."
      })
  private @Nullable RootMethod method;

  @Option(
      names = {"--radius", "--radii"},
      description = "Add a column with the proven radius of each zero.")
  private boolean radius;

  private String name = "the polynomial";

  public RootsCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    List<String> texts = coefficients();
    double[] values =
        texts.stream().mapToDouble(RootsCommand::parse).dropWhile(c -> c == 0).toArray();
    if (values.length == 0) {
      throw new Failure(name, "every coefficient is 0, so every number is a zero");
    }
    if (values.length > MAX_DEGREE + 1) {
      throw new Failure(
          name, "its degree is " + (values.length - 1) + "; the limit is " + MAX_DEGREE);
    }
    texts.stream()
        .filter(
            text ->
                text.matches("[+-]?\\d+")
                    && new BigDecimal(text).compareTo(new BigDecimal(parse(text))) != 0)
        .findFirst()
        .ifPresent(
            text ->
                console.say(
                    "note: a double cannot hold "
                        + text
                        + ", so these are the zeros of the rounded polynomial"));
    Polynomial f = Polynomial.of(values);
    Enclosures zeros =
        method == null ? Enclosures.of(f) : Enclosures.of(f, method.search().apply(f)).sorted();
    console.print(radius ? "re,im,radius\n" : "re,im\n");
    zeros
        .discs()
        .forEach(
            disc ->
                console.print(
                    disc.centre().real()
                        + ","
                        + disc.centre().imag()
                        + (radius ? "," + disc.radius() : "")
                        + "\n"));
    if (zeros.refined() > 0) {
      console.say(
          "note: "
              + method
              + " found "
              + zeros.refined()
              + " of the zeros only roughly; their digits come from the check");
    }
    if (zeros.missing() > 0) {
      throw new Failure(
          name, zeros.missing() + " of its " + f.degree() + " zeros were not found; " + advice());
    }
    return 0;
  }

  private String advice() {
    if (method == null) {
      return "they may lie beyond the range of a double";
    }
    return method.name().equals("knot-insertion")
        ? "this method finds only real zeros where the sign changes"
        : "try without --method";
  }

  private List<String> coefficients() {
    String first = arguments.isEmpty() ? "-" : arguments.get(0);
    if (arguments.size() > 1 || NUMBER.matcher(first).matches()) {
      return arguments;
    }
    Input input = new Input(console, Path.of(first));
    name = input.name();
    new Overwrites(console, Destination.STANDARD).protect(input.path());
    try (InputStream in = input.open()) {
      List<String> numbers = NumberList.read(in, 8 * MAX_DEGREE);
      if (numbers.isEmpty() && arguments.isEmpty()) {
        throw new IllegalArgumentException("give the coefficients, or a file of them");
      }
      if (numbers.isEmpty()) {
        throw new IOException("there is no number in it");
      }
      return numbers;
    } catch (NoSuchFileException e) {
      throw new IllegalArgumentException(
          "'" + first + "' is neither a finite number nor a file", e);
    } catch (IOException e) {
      throw new Failure(name, e);
    }
  }

  private static double parse(String text) {
    String plain = text.replace('D', 'e');
    double value = NUMBER.matcher(plain).matches() ? Double.parseDouble(plain) : Double.NaN;
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(
          "the coefficient '" + text + "' is not a finite number such as -3.7 or 1e-5");
    }
    if (value == 0 && plain.matches("[^eE]*[1-9].*")) {
      throw new IllegalArgumentException(
          "the coefficient '" + text + "' is too small for a double");
    }
    return value;
  }
}
