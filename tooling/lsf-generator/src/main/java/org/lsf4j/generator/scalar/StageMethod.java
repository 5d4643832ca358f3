package org.lsf4j.generator.scalar;

import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import org.lsf4j.generator.graph.Recorder;
import org.lsf4j.generator.language.Index;
import org.lsf4j.generator.language.Row;
import org.lsf4j.generator.language.Stage;
import org.lsf4j.generator.print.Call;
import org.lsf4j.generator.print.LoopPrinter;
import org.lsf4j.generator.print.Precision;
import org.lsf4j.generator.print.Source;
import org.lsf4j.generator.print.StageInputs;

/** The static method of a stage, and calls of it. */
final class StageMethod {
  private StageMethod() {}

  /** Without a size it prints loops, which take the size and their scratch as arguments. */
  static void print(Source source, Stage stage, Precision precision, Optional<Index> size) {
    StageInputs needs = StageInputs.of(stage);
    String type = precision.type();
    String parameters =
        list(
            needs,
            row -> type + "[] " + row.field(),
            type + " ",
            size.isEmpty() ? Optional.of("int " + LoopPrinter.SIZE) : Optional.empty());
    source.line("static ", needs.judges() ? "boolean " : "void ", stage.name(), parameters, " {");
    source.lines(
        size.isEmpty()
            ? new LoopPrinter(stage).lines()
            : StraightLine.stage(
                Recorder.record(stage, size.get().value(), Recorder.Target.SCALAR), precision));
    if (needs.judges()) {
      source.line("return true;");
    }
    source.line("}");
  }

  /** Takes the size if the method is loops. */
  static String call(Call call, Optional<Index> size) {
    return call.stage().name()
        + list(call.needs(), row -> call.resolve(row).field(), "", size.map(Index::toString))
        + ";";
  }

  private static String list(
      StageInputs needs, Function<Row, String> rows, String type, Optional<String> size) {
    StringJoiner list = new StringJoiner(", ", "(", ")");
    needs.rows().stream()
        .filter(row -> size.isPresent() || row.kind() != Row.Kind.SCRATCH)
        .map(rows)
        .forEach(list::add);
    needs.settings().forEach(setting -> list.add(type + setting.name()));
    size.ifPresent(list::add);
    return list.toString();
  }
}
