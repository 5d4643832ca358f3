package org.lsf4j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.stream.Stream;
import org.lsf4j.cli.io.Console;

/** One run of the command, in this process. */
@SuppressWarnings("ArrayRecordComponent")
record Run(int code, byte[] bytes, String err) {
  static Run of(Object... args) {
    return fed(new byte[0], args);
  }

  static Run fed(String input, Object... args) {
    return fed(input.getBytes(UTF_8), args);
  }

  static Run fed(byte[] input, Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int code =
        Main.run(
            new Console(new ByteArrayInputStream(input), out, new PrintStream(err, true, UTF_8)),
            words(args).toArray(String[]::new));
    assertThat(err.toString(UTF_8)).doesNotContain("internal error", "\tat ");
    return new Run(code, out.toByteArray(), err.toString(UTF_8));
  }

  Run clean() {
    assertThat(err).isEmpty();
    assertThat(code).isZero();
    return this;
  }

  String out() {
    return new String(bytes, UTF_8);
  }

  /** Returns the numbers of the rows after the header, from a column on, back to back. */
  double[] numbers(int firstColumn) {
    return out()
        .lines()
        .skip(1)
        .flatMap(line -> Arrays.stream(line.split(",")).skip(firstColumn))
        .filter(cell -> !cell.isEmpty())
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  /** An array among the arguments stands for its elements. */
  private static Stream<String> words(Object[] args) {
    return Arrays.stream(args)
        .flatMap(
            arg -> arg instanceof Object[] more ? words(more) : Stream.of(String.valueOf(arg)));
  }
}
