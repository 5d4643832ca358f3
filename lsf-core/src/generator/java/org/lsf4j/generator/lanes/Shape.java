package org.lsf4j.generator.lanes;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lsf4j.generator.language.Operation;
import org.lsf4j.generator.print.Precision;
import org.lsf4j.generator.print.Source;

/**
 * A loop with its arrays and constants left open. Value k is a constant while k is below {@code
 * constants}, then a load, then the result of an instruction.
 *
 * @param stores the values that are written, each to an array of its own
 */
record Shape(int loads, int constants, List<Instruction> instructions, List<Integer> stores) {
  record Instruction(Operation operation, List<Integer> operands) {}

  /**
   * Makes a method too long for HotSpot to inline, at 4 bytes a case. Inlined into its caller, a
   * loop that vectorises alone sometimes does not. The branch is never taken, so it is never
   * compiled.
   */
  private static final String BALLAST =
      IntStream.range(-64, 0)
          .mapToObj(Integer::toString)
          .collect(
              Collectors.joining(", ", "if (n < 0) switch (n) { case ", ": return; default: }"));

  private static final Set<String> REFUSED = readRefused();

  private static Set<String> readRefused() {
    try (InputStream in = Objects.requireNonNull(Shape.class.getResourceAsStream("refused.txt"))) {
      return new String(in.readAllBytes(), UTF_8).lines().collect(Collectors.toSet());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  boolean vectorises() {
    return !REFUSED.contains(signature());
  }

  /** Returns the line by which {@code refused.txt} would list this. */
  String signature() {
    StringJoiner text = new StringJoiner(" ").add(constants + " " + loads);
    instructions.forEach(
        step ->
            text.add(
                step.operation.name().toLowerCase(Locale.ROOT).substring(0, 3) + step.operands));
    return text.add(stores.toString()).toString().replace(", ", ",");
  }

  /** Returns how many numbers follow this shape's own on a tape. */
  int operands() {
    return loads + constants + stores.size();
  }

  /** Prints the loop, which takes its operands from {@code tape[at + 1]} on. */
  void print(Source source, String name, Precision precision) {
    String type = precision.type();
    source.line("// ", signature());
    source.line(
        "static void ", name, "(", type, "[][] r, ", type, "[] k, int[] t, int at, int n) {");
    source.line(BALLAST);
    for (int i = 0; i < operands(); i++) {
      boolean constant = i < constants;
      source.line(
          type, constant ? " v" + i + " = k" : "[] r" + i + " = r", "[t[at + ", i + 1, "]];");
    }
    // With a count known to be small, an array costs the loop three nodes and not five.
    source.line("for (int i = 0; i < (n & Lanes.COUNT_MASK); i++) {");
    for (int i = constants; i < constants + loads; i++) {
      source.line(type, " v", i, " = r", i, "[i];");
    }
    int next = loads + constants;
    for (Instruction instruction : instructions) {
      List<String> operands = instruction.operands.stream().map(i -> "v" + i).toList();
      source.line(
          type, " v", next++, " = ", precision.expression(instruction.operation, operands), ";");
    }
    for (int i = 0; i < stores.size(); i++) {
      source.line("r", loads + constants + i, "[i] = v", stores.get(i), ";");
    }
    source.line("}");
    source.line("}");
  }
}
