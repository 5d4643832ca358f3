package org.lsf4j.generator.lanes;

import java.util.List;
import java.util.stream.IntStream;
import org.lsf4j.generator.print.Source;

/**
 * Prints the methods that move frames stored back to back into and out of lanes, for each pair of
 * types. They take a few columns at a time. The widths of the two usual orders get methods of their
 * own, where the JIT knows the stride and so checks no bounds.
 */
final class TransposePrinter {
  private static final List<Integer> ORDERS = List.of(10, 16);
  private static final int GROUP = 4;
  private static final int FIXED_GROUP = 6;

  private final Source source;
  private final boolean gathers;
  private final String outer;
  private final String inner;

  private TransposePrinter(Source source, boolean gathers, String outer, String inner) {
    this.source = source;
    this.gathers = gathers;
    this.outer = outer;
    this.inner = inner;
  }

  static Source print() {
    Source source = new Source("simd", "Transpose");
    source.line("final class Transpose {");
    source.line("private Transpose() {}");
    for (boolean gathers : List.of(true, false)) {
      new TransposePrinter(source, gathers, "double", "double").methods();
      new TransposePrinter(source, gathers, "float", "float").methods();
      new TransposePrinter(source, gathers, "float", "double").methods();
    }
    source.line("}");
    return source;
  }

  /**
   * Lanes {@code from} to {@code to} of the arrays from {@code slot} on; lane 0 is frame {@code
   * first}.
   */
  private void methods() {
    String name = gathers ? "gather" : "scatter";
    String parameters =
        outer + "[] frames, int first, " + inner + "[][] lanes, int slot, int from, int to";
    List<Integer> widths = ORDERS.stream().map(order -> gathers ? order + 1 : order).toList();
    source.line("static void ", name, "(", parameters, ", int width) {");
    for (int width : widths) {
      source.line("if (width == ", width, ") {");
      source.line(name, width, "(frames, first * width, lanes, slot, from, to);");
      source.line("return;");
      source.line("}");
    }
    source.line("for (int k = 0; k < width; k += ", GROUP, ") {");
    // A last group that is short repeats its last column.
    loop(
        "first * width",
        "width",
        IntStream.range(0, GROUP).mapToObj(j -> "Math.min(k + " + j + ", width - 1)").toList());
    source.line("}");
    source.line("}");
    for (int width : widths) {
      source.line("private static void ", name, width, "(", parameters, ") {");
      for (int k = 0; k < width; k += FIXED_GROUP) {
        source.line("{");
        loop(
            "first",
            "" + width,
            IntStream.range(k, Math.min(width, k + FIXED_GROUP))
                .mapToObj(Integer::toString)
                .toList());
        source.line("}");
      }
      source.line("}");
    }
  }

  private void loop(String start, String width, List<String> columns) {
    for (int j = 0; j < columns.size(); j++) {
      source.line("int k", j, " = ", columns.get(j), ";");
      source.line(inner, "[] r", j, " = lanes[slot + k", j, "];");
    }
    source.line("for (int i = from; i < to; i++) {");
    source.line("int at = ", start, " + i * ", width, ";");
    for (int j = 0; j < columns.size(); j++) {
      String element = "frames[at + k" + j + "]";
      String cast = outer.equals(inner) ? "" : "(" + outer + ") ";
      source.line(
          gathers ? "r" + j + "[i] = " + element : element + " = " + cast + "r" + j + "[i]", ";");
    }
    source.line("}");
  }
}
