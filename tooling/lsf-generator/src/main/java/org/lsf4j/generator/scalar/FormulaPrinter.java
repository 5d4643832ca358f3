package org.lsf4j.generator.scalar;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.lsf4j.generator.graph.Recorder;
import org.lsf4j.generator.language.Formula;
import org.lsf4j.generator.language.KernelSpec;
import org.lsf4j.generator.language.Step;
import org.lsf4j.generator.print.Call;
import org.lsf4j.generator.print.Precision;
import org.lsf4j.generator.print.Source;

/** Prints each formula as a static method, which the JIT inlines, and as a loop over an array. */
public final class FormulaPrinter {
  private FormulaPrinter() {}

  public static Source print(List<KernelSpec> families) {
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

  /** Prints a class for each choice of a formula, with the number that stands for each. */
  public static List<Source> choices(List<KernelSpec> families) {
    List<Source> sources = new ArrayList<>();
    for (Step.Finish finish :
        families.stream().flatMap(family -> family.finishes().stream()).distinct().toList()) {
      String name = Character.toUpperCase(finish.choice().charAt(0)) + finish.choice().substring(1);
      Source source = new Source("kernel", name);
      source.line("/** The formulas that a pass can apply to its output. */");
      source.line("public final class ", name, " {");
      for (Formula formula : finish.formulas()) {
        String constant = formula.name().replaceAll("[A-Z]", "_$0").toUpperCase(Locale.ROOT);
        source.line(
            "public static final int ", constant, " = ", finish.formulas().indexOf(formula), ";");
      }
      source.line("private ", name, "() {}");
      source.line("}");
      sources.add(source);
    }
    return sources;
  }
}
