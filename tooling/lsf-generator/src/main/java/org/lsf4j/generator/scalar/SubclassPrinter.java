package org.lsf4j.generator.scalar;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.lsf4j.generator.language.Formula;
import org.lsf4j.generator.language.Index;
import org.lsf4j.generator.language.KernelSpec;
import org.lsf4j.generator.language.Pass;
import org.lsf4j.generator.language.Row;
import org.lsf4j.generator.language.Step;
import org.lsf4j.generator.print.Call;
import org.lsf4j.generator.print.PassPrinter;
import org.lsf4j.generator.print.Precision;
import org.lsf4j.generator.print.Source;

/** Prints one kernel: its passes, and its stages but for the unrolled ones of the parts. */
final class SubclassPrinter {
  private final KernelSpec family;
  private final Precision precision;
  private final String base;
  private final String name;
  private final boolean loops;
  private final Index order;
  private final Source source;

  /** Without an order, it prints the loops. */
  SubclassPrinter(KernelSpec family, Precision precision, String base, OptionalInt order) {
    this.family = family;
    this.precision = precision;
    this.base = base;
    loops = order.isEmpty();
    this.order = loops ? Index.named("order") : Index.of(order.getAsInt());
    name = base + (loops ? "Loops" : this.order);
    source = new Source("kernel", name);
  }

  Source print() {
    source.line("final class ", name, " extends ", base, " {");
    List<Row> scratch = loops ? KernelPrinter.rows(Call.all(family), Row.Kind.SCRATCH) : List.of();
    if (loops) {
      source.line("private final int order;");
    }
    scratch.forEach(row -> source.line("private final double[] ", row.field(), ";"));
    String parameters = KernelPrinter.constructorList(family, "int ", precision.type() + "[] ");
    String arguments = KernelPrinter.constructorList(family, "", "");
    source.line("private ", name, parameters, " {");
    source.line("super", arguments, ";");
    if (loops) {
      source.line("this.order = order;");
    }
    scratch.forEach(row -> source.line(KernelPrinter.allocation(row, precision)));
    source.line("}");
    // A factory that returns the base type keeps the verifier from loading every subclass.
    source.line("static ", base, " create", parameters, " {");
    source.line("return new ", name, arguments, ";");
    source.line("}");
    family.passes().forEach(this::printPass);
    Call.all(family).stream()
        .filter(call -> loops || call.part().isEmpty())
        .map(Call::stage)
        .distinct()
        .forEach(
            stage ->
                StageMethod.print(
                    source, stage, precision, loops ? Optional.empty() : Optional.of(order)));
    source.line("}");
    return source;
  }

  private void printPass(Pass pass) {
    boolean judges = KernelPrinter.judges(family, pass);
    source.line("@Override");
    source.line("public ", KernelPrinter.signature(family, pass, precision), " {");
    if (judges) {
      source.line("boolean passed = true;");
    }
    new PassPrinter(family, source) {
      @Override
      protected String statement(Call call) {
        Index size = call.size(order);
        String owner = loops || call.part().isEmpty() ? "" : partClass(base, size) + ".";
        return (call.needs().judges() ? "passed &= " : "")
            + owner
            + StageMethod.call(call, loops ? Optional.of(size) : Optional.empty());
      }

      /** The processor overlaps the parts' chains of divisions. */
      @Override
      protected boolean partByPart() {
        return false;
      }

      @Override
      protected void beginFinish(Step.Finish finish) {
        source.line("if (!passed) return false;");
        source.line(statement(new Call(finish.stage(), Optional.empty())));
      }

      /** Even so short a loop is vectorised in part, and it needs no spills. */
      @Override
      protected String statement(Step.Finish finish, Formula formula) {
        return "Formulas." + formula.name() + "(" + finish.output().field() + ");";
      }
    }.printBody(pass);
    if (judges) {
      source.line("return passed;");
    }
    source.line("}");
  }

  /** Parts of one size share a class, whichever order they come from. */
  static String partClass(String base, Index size) {
    return base + "Part" + size;
  }
}
