package org.lsf4j.generator.scalar;

import java.util.List;
import java.util.stream.Stream;
import org.lsf4j.generator.graph.Recorder;
import org.lsf4j.generator.language.Family;
import org.lsf4j.generator.language.Formula;
import org.lsf4j.generator.print.Call;
import org.lsf4j.generator.print.Precision;
import org.lsf4j.generator.print.Source;

/** Prints each formula as a static method, which the JIT inlines, and as a loop over an array. */
public final class FormulaPrinter {
  private FormulaPrinter() {}

  public static Source print(List<Family> families) {
    Source source = new Source("kernel", "Formulas");
    source.line("/** The functions of one number that the kernels call. */");
    source.line("public final class Formulas {");
    source.line("private Formulas() {}");
    List<Formula> formulas =
        families.stream()
            .flatMap(
                family ->
                    Stream.concat(
                        Call.all(family).stream().flatMap(call -> call.needs().formulas().stream()),
                        family.finishes().stream().flatMap(finish -> finish.formulas().stream())))
            .distinct()
            .toList();
    for (Formula formula : formulas) {
      for (Precision precision : Precision.values()) {
        String type = precision.type();
        source.line("public static ", type, " ", formula.name(), "(", type, " x) {");
        source.lines(StraightLine.function(Recorder.record(formula), precision));
        source.line("}");
        source.line("public static void ", formula.name(), "(", type, "[] x) {");
        source.line("for (int i = 0; i < x.length; i++) {");
        source.line("x[i] = ", formula.name(), "(x[i]);");
        source.line("}");
        source.line("}");
      }
    }
    source.line("}");
    return source;
  }
}
