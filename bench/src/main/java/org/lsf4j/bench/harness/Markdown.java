package org.lsf4j.bench.harness;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** Prints tables. */
public final class Markdown {
  private Markdown() {}

  public static void header(PrintWriter out, String... names) {
    out.println();
    row(out, (Object[]) names);
    out.println("|---" + "|--:".repeat(names.length - 1) + "|");
  }

  /** Doubles get one decimal below 100, and NaN is an empty cell. */
  public static void row(PrintWriter out, Object... cells) {
    out.println(
        Arrays.stream(cells).map(Markdown::cell).collect(Collectors.joining(" | ", "| ", " |")));
  }

  private static String cell(Object cell) {
    if (cell instanceof Double number) {
      return number.isNaN()
          ? ""
          : String.format(Locale.ROOT, number < 100 ? "%.1f" : "%,.0f", number);
    }
    return cell.toString();
  }
}
