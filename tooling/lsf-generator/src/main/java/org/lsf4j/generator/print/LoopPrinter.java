package org.lsf4j.generator.print;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.lsf4j.generator.language.Arithmetic;
import org.lsf4j.generator.language.Formula;
import org.lsf4j.generator.language.Index;
import org.lsf4j.generator.language.Operation;
import org.lsf4j.generator.language.Row;
import org.lsf4j.generator.language.Setting;
import org.lsf4j.generator.language.Stage;
import org.lsf4j.generator.language.Value;

/** Prints a stage as it is written: plain loops in {@code double}, for any size. */
public final class LoopPrinter implements Arithmetic {
  /** The name of the parameter that holds the size. */
  public static final String SIZE = "size";

  private final List<String> lines = new ArrayList<>();
  private final Set<Row> rows = new LinkedHashSet<>();
  private final Set<Setting> settings = new LinkedHashSet<>();
  private final Set<Formula> formulas = new LinkedHashSet<>();
  private boolean judges;
  private int names;

  private record Text(Arithmetic arithmetic, String java) implements Value {}

  public LoopPrinter(Stage stage) {
    stage.body().accept(this, Index.named(SIZE));
  }

  public List<String> lines() {
    return List.copyOf(lines);
  }

  StageInputs needs() {
    return new StageInputs(List.copyOf(rows), List.copyOf(settings), List.copyOf(formulas), judges);
  }

  private Text local(String expression) {
    String name = "v" + names++;
    lines.add("double " + name + " = " + expression + ";");
    return new Text(this, name);
  }

  private static String java(Value value) {
    return ((Text) value).java;
  }

  @Override
  public Value constant(double value) {
    return new Text(this, Precision.DOUBLE.literal(value));
  }

  @Override
  public Value apply(Operation operation, Value... operands) {
    return local(
        Precision.DOUBLE.expression(
            operation, Stream.of(operands).map(LoopPrinter::java).toList()));
  }

  @Override
  public Value apply(Formula formula, Value argument) {
    formulas.add(formula);
    return local("Formulas." + formula.name() + "(" + java(argument) + ")");
  }

  @Override
  public Value read(Row row, Index place) {
    rows.add(row);
    return local(row.field() + "[" + place + "]");
  }

  @Override
  public void write(Row row, Index place, Value value) {
    rows.add(row);
    lines.add(row.field() + "[" + place + "] = " + java(value) + ";");
  }

  @Override
  public Value setting(Setting setting) {
    settings.add(setting);
    return new Text(this, setting.name());
  }

  @Override
  public Variable variable(Value first) {
    String name = local(java(first)).java;
    return new Variable() {
      @Override
      public Value get() {
        return local(name);
      }

      @Override
      public void set(Value value) {
        lines.add(name + " = " + java(value) + ";");
      }
    };
  }

  @Override
  public void each(Index from, Index to, int step, Consumer<Index> body) {
    String i = "i" + names++;
    lines.add(
        "for (int " + i + " = " + from + "; " + i + " < " + to + "; " + i + " += " + step + ") {");
    body.accept(Index.named(i));
    lines.add("}");
  }

  @Override
  public void ifBelow(Index left, Index right, Runnable then, Runnable otherwise) {
    lines.add("if (" + left + " < " + right + ") {");
    then.run();
    lines.add("} else {");
    otherwise.run();
    lines.add("}");
  }

  @Override
  public void require(Value value, Value least) {
    judges = true;
    lines.add("if (!(" + java(value) + " >= " + java(least) + ")) return false;");
  }
}
