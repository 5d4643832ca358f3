package org.lsf4j.generator.scalar;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lsf4j.generator.language.Index;
import org.lsf4j.generator.language.KernelSpec;
import org.lsf4j.generator.language.Pass;
import org.lsf4j.generator.language.Row;
import org.lsf4j.generator.print.Call;
import org.lsf4j.generator.print.PassPrinter;
import org.lsf4j.generator.print.Precision;
import org.lsf4j.generator.print.Source;

/**
 * Prints a family's kernels in one precision: a base class that holds the rows, and a subclass for
 * each unrolled order, which is loaded only if that order is used.
 */
public final class KernelPrinter {
  private final KernelSpec family;
  private final Precision precision;
  private final String base;
  private final int unrolled;

  private KernelPrinter(KernelSpec family, Precision precision, int unrolled) {
    this.family = family;
    this.precision = precision;
    this.unrolled = unrolled;
    base = precision.prefix() + family.name() + "Kernel";
  }

  public static List<Source> print(KernelSpec family) {
    List<Source> sources = new KernelPrinter(family, Precision.DOUBLE, family.unrolled()).classes();
    if (family.unrolledFloat() > 0) {
      sources.addAll(new KernelPrinter(family, Precision.FLOAT, family.unrolledFloat()).classes());
    }
    return sources;
  }

  private List<Source> classes() {
    List<Source> sources = new ArrayList<>(List.of(baseClass()));
    for (int order = 1; order <= unrolled; order++) {
      sources.add(new SubclassPrinter(family, precision, base, OptionalInt.of(order)).print());
    }
    family.partSizes(unrolled).forEach(size -> sources.add(partClass(Index.of(size))));
    if (precision == Precision.DOUBLE) {
      sources.add(new SubclassPrinter(family, precision, base, OptionalInt.empty()).print());
    }
    return sources;
  }

  private Source partClass(Index size) {
    String name = SubclassPrinter.partClass(base, size);
    Source source = new Source("kernel", name);
    source.line("final class ", name, " {");
    source.line("private ", name, "() {}");
    Call.partStages(family)
        .forEach(stage -> StageMethod.print(source, stage, precision, Optional.of(size)));
    source.line("}");
    return source;
  }

  private Source baseClass() {
    Source source = new Source("kernel", base);
    source.line("/** ", family.comment(), " */");
    source.line("public abstract class ", base, " {");
    source.line("/** The highest order that is unrolled. */");
    source.line("public static final int UNROLLED = ", unrolled, ";");
    new TreeMap<>(family.constants())
        .forEach((name, value) -> source.line("public static final int ", name, " = ", value, ";"));
    for (Row row : rows(Row.Kind.STATE, Row.Kind.TABLE)) {
      source.line("public final ", precision.type(), "[] ", row.field(), ";");
    }
    String parameters = constructorList(family, "int ", precision.type() + "[] ");
    String arguments = constructorList(family, "", "");
    source.line(base, parameters, " {");
    rows(Row.Kind.STATE).forEach(row -> source.line(allocation(row, precision)));
    rows(Row.Kind.TABLE).forEach(row -> source.line("this.", row.field(), " = ", row.field(), ";"));
    source.line("}");
    source.line("/** Tables are only read, so kernels can share them. */");
    source.line("public static ", base, " forOrder", parameters, " {");
    source.line("switch (order) {");
    for (int order = 1; order <= unrolled; order++) {
      source.line("case ", order, ": return ", base, order, ".create", arguments, ";");
    }
    source.line(
        "default: ",
        precision == Precision.DOUBLE
            ? "return " + base + "Loops.create" + arguments + ";"
            : "throw new IllegalArgumentException();");
    source.line("}");
    source.line("}");
    for (Pass pass : family.passes()) {
      source.line("/** ", pass.comment(), " */");
      source.line("public abstract ", signature(family, pass, precision), ";");
    }
    source.line("}");
    return source;
  }

  private List<Row> rows(Row.Kind... kinds) {
    return rows(Call.all(family), kinds);
  }

  static List<Row> rows(List<Call> calls, Row.Kind... kinds) {
    return Call.rows(calls).stream().filter(row -> List.of(kinds).contains(row.kind())).toList();
  }

  /** Returns what a constructor takes, in brackets: the order, then the tables. */
  static String constructorList(KernelSpec family, String orderType, String tableType) {
    return Stream.concat(
            Stream.of(orderType + "order"),
            rows(Call.all(family), Row.Kind.TABLE).stream().map(row -> tableType + row.field()))
        .collect(Collectors.joining(", ", "(", ")"));
  }

  static String allocation(Row row, Precision precision) {
    Index length = row.lengthAt(Index.named("order"));
    return row.field() + " = new " + precision.type() + "[" + length + "];";
  }

  static boolean judges(KernelSpec family, Pass pass) {
    return Call.all(family, pass).stream().anyMatch(call -> call.needs().judges());
  }

  static String signature(KernelSpec family, Pass pass, Precision precision) {
    Stream<String> arrays =
        rows(Call.all(family, pass), Row.Kind.INPUT, Row.Kind.OUTPUT).stream()
            .sorted(Comparator.comparing(Row::kind))
            .map(row -> precision.type() + "[] " + row.field());
    return (judges(family, pass) ? "boolean " : "void ")
        + pass.name()
        + Stream.concat(
                arrays, PassPrinter.numberParameters(family, pass, precision.type()).stream())
            .collect(Collectors.joining(", ", "(", ")"));
  }
}
