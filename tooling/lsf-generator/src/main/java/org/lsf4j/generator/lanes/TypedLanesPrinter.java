package org.lsf4j.generator.lanes;

import org.lsf4j.generator.print.Precision;
import org.lsf4j.generator.print.Source;

/**
 * Prints the subclass of lsf-core's {@code Lanes} for each primitive type, as Java's generics do
 * not reach those. {@code Lanes} says what each method does.
 */
final class TypedLanesPrinter {
  private TypedLanesPrinter() {}

  static Source print(Precision precision) {
    String type = precision.type();
    String boxed = precision == Precision.FLOAT ? "Float" : "Double";
    Source source = new Source(LanePrinter.PACKAGE, boxed + "Lanes");
    source.line("public final class ", boxed, "Lanes extends Lanes<", type, "[]> {");
    source.line("public ", boxed, "Lanes(Program program) {");
    source.line("super(program,");
    source.line("new ", type, "[program.arrays.size()][arrayBytes(program) / ", boxed, ".BYTES],");
    source.line("new ", type, "[program.constants.size()]);");
    source.line("}");

    source.line("@Override void runLoop(int loop, int[] steps, int at) {");
    source.line(precision.prefix(), "Loops.run(loop, arrays, constants, steps, at, count);");
    source.line("}");

    source.line("@Override void setConstant(int index, double value) {");
    source.line("constants[index] = ", precision == Precision.FLOAT ? "(float) " : "", "value;");
    source.line("}");

    makeMonic(source, type);
    clearViolations(source, type);
    findUnproven(source, type);
    source.line("}");
    return source;
  }

  private static void makeMonic(Source source, String type) {
    source.line("@Override void makeMonic() {");
    source.line(type, "[] lead = arrays[0];");
    source.line("for (int k = lead[0] == 1 ? -1 : order; k >= 0; k--) {");
    source.line(type, "[] a = arrays[k];");
    source.line("for (int i = 0; i < count; i++) a[i] /= lead[i];");
    source.line("}");
    source.line("}");
  }

  private static void clearViolations(Source source, String type) {
    source.line("@Override void clearViolations() {");
    source.line(type, "[] lead = arrays[0], violation = arrays[violationSlot()];");
    source.line("for (int i = 0; i < count; i++) violation[i] = Math.abs(lead[i] - 1);");
    source.line("}");
  }

  /** A violation is rare and never negative, so one test of their sum passes over four lanes. */
  private static void findUnproven(Source source, String type) {
    source.line("@Override int findUnproven(int[] lanes) {");
    source.line(type, "[] violation = arrays[violationSlot()];");
    source.line("int found = 0;");
    source.line("for (int first = 0; first < count; first += 4) {");
    source.line(
        "if (first + 4 > count || violation[first] + violation[first + 1] + (violation[first + 2] + violation[first + 3]) != 0) {");
    source.line("for (int i = first; i < Math.min(count, first + 4); i++) {");
    source.line("if (violation[i] != 0) lanes[found++] = i;");
    source.line("}");
    source.line("}");
    source.line("}");
    source.line("return found;");
    source.line("}");
  }
}
