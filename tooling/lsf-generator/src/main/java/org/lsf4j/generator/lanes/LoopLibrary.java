package org.lsf4j.generator.lanes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.lsf4j.generator.graph.Node;
import org.lsf4j.generator.language.Operation;
import org.lsf4j.generator.print.Precision;
import org.lsf4j.generator.print.Source;

/**
 * Numbers the distinct loops and prints each once. Most loops of most orders differ only in their
 * arrays, so sharing them keeps the jar small and leaves the JIT little to compile.
 */
final class LoopLibrary {
  /**
   * HotSpot inlines a method of under 325 bytecodes into its caller, and there some loops are not
   * vectorised, which costs a fifth of the speed. This line takes every loop's method past that
   * size, in a way that R8 cannot shorten. It never runs, so it is never compiled.
   */
  private static final String PREVENT_INLINING =
      "if (count < 0) {" + " steps[steps[at]]++;".repeat(28) + " return; }";

  private final Map<List<String>, Integer> numbers = new HashMap<>();
  private final List<Cluster> loops = new ArrayList<>();

  private final Set<Integer> usedInFloat = new HashSet<>();

  /**
   * Returns the number of the method that runs this loop, in {@code double} and perhaps {@code
   * float}.
   */
  int number(Cluster loop, boolean inFloat) {
    int number =
        numbers.computeIfAbsent(
            body(loop, Precision.DOUBLE),
            key -> {
              loops.add(loop);
              return loops.size() - 1;
            });
    if (inFloat) {
      usedInFloat.add(number);
    }
    return number;
  }

  /** Prints the loops that have been numbered so far. */
  Source print(Precision precision) {
    String name = precision.prefix() + "Loops";
    String type = precision.type();
    int[] used =
        IntStream.range(0, loops.size())
            .filter(i -> precision == Precision.DOUBLE || usedInFloat.contains(i))
            .toArray();
    Source source = new Source(LanePrinter.PACKAGE, name);
    source.line("final class ", name, " {");
    source.line("private ", name, "() {}");
    String parameters =
        type + "[][] arrays, " + type + "[] constants, int[] steps, int at, int count";
    source.line("static void run(int loop, ", parameters, ") {");
    source.line("switch (loop) {");
    for (int i : used) {
      source.line("case ", i, ": ", name(i), "(arrays, constants, steps, at, count); return;");
    }
    source.line("default: throw new IllegalArgumentException();");
    source.line("}");
    source.line("}");
    for (int i : used) {
      source.line("// ", loops.get(i).outline());
      source.line("private static void ", name(i), "(", parameters, ") {");
      source.line(PREVENT_INLINING);
      source.lines(body(loops.get(i), precision));
      source.line("}");
    }
    source.line("}");
    return source;
  }

  /** A loop that reads no array only fills one, so the check of vectorisation passes it over. */
  private String name(int number) {
    return (loops.get(number).loads().isEmpty() ? "fill" : "loop") + number;
  }

  private static List<String> body(Cluster loop, Precision precision) {
    String type = precision.type();
    List<String> lines = new ArrayList<>();
    List<Node> arguments = loop.arguments();
    int firstLoad = loop.constants().size();
    int firstStore = firstLoad + loop.loads().size();
    List<Node> values = new ArrayList<>(arguments.subList(0, firstStore));
    values.addAll(loop.operations());
    Function<Node, String> name = node -> "v" + values.indexOf(node);

    // A step starts with its loop and its length. With an offset of 0 here, HotSpot vectorises
    // less.
    for (int k = 0; k < arguments.size(); k++) {
      String from = k < firstLoad ? " v" + k + " = constants" : "[] r" + k + " = arrays";
      lines.add(type + from + "[steps[at + " + (k + 2) + "]];");
    }
    // With a count known to be small, an array costs the loop three nodes and not five.
    lines.add("for (int i = 0; i < (count & Lanes.COUNT_MASK); i++) {");
    for (int k = firstLoad; k < firstStore; k++) {
      lines.add(type + " v" + k + " = r" + k + "[i];");
    }
    for (Node node : loop.operations()) {
      String expression =
          precision.expression(
              (Operation) node.label(), node.operands().stream().map(name).toList());
      lines.add(type + " " + name.apply(node) + " = " + expression + ";");
    }
    for (int k = firstStore; k < arguments.size(); k++) {
      lines.add("r" + k + "[i] = " + name.apply(arguments.get(k)) + ";");
    }
    lines.add("}");
    return lines;
  }
}
