package org.lsf4j.generator.print;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lsf4j.generator.language.Index;
import org.lsf4j.generator.language.KernelSpec;
import org.lsf4j.generator.language.Part;
import org.lsf4j.generator.language.Pass;
import org.lsf4j.generator.language.Row;
import org.lsf4j.generator.language.Setting;
import org.lsf4j.generator.language.Stage;
import org.lsf4j.generator.language.Step;

/** A stage, and the part that it runs on if it does not run on the whole frame. */
public record Call(Stage stage, Optional<Part> part) {
  /** Returns the size that the stage is given. */
  public Index size(Index order) {
    return part.map(owner -> owner.size().apply(order)).orElse(order);
  }

  /** Returns the row that the stage means. Parts share their scratch. */
  public Row resolve(Row row) {
    return part.isPresent() && row.kind() != Row.Kind.SCRATCH ? row.of(part.get()) : row;
  }

  public StageInputs needs() {
    return StageInputs.of(stage);
  }

  /** Lists the calls of a pass in order, a repeated one once. */
  public static List<Call> all(KernelSpec family, Pass pass) {
    List<Call> calls = new ArrayList<>();
    collect(family, pass.steps(), Optional.empty(), calls);
    return calls;
  }

  public static List<Call> all(KernelSpec family) {
    return family.passes().stream().flatMap(pass -> all(family, pass).stream()).distinct().toList();
  }

  /** Returns the stages that run on each part. */
  public static List<Stage> partStages(KernelSpec family) {
    return all(family).stream()
        .filter(call -> call.part.isPresent())
        .map(Call::stage)
        .distinct()
        .toList();
  }

  /** Returns the rows that these calls touch. */
  public static List<Row> rows(List<Call> calls) {
    return calls.stream()
        .flatMap(call -> call.needs().rows().stream().map(call::resolve))
        .distinct()
        .toList();
  }

  public static List<Setting> settings(List<Call> calls) {
    return calls.stream().flatMap(call -> call.needs().settings().stream()).distinct().toList();
  }

  private static void collect(
      KernelSpec family, List<Step> steps, Optional<Part> part, List<Call> calls) {
    for (Step step : steps) {
      if (step instanceof Step.Run run) {
        calls.add(new Call(run.stage(), part));
      } else if (step instanceof Step.Repeat repeat) {
        calls.add(new Call(repeat.stage(), part));
      } else if (step instanceof Step.Finish finish) {
        calls.add(new Call(finish.stage(), part));
      } else if (step instanceof Step.EachPart each) {
        family.parts().forEach(owner -> collect(family, each.steps(), Optional.of(owner), calls));
      }
    }
  }
}
