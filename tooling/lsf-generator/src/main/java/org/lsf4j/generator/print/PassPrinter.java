package org.lsf4j.generator.print;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.lsf4j.generator.language.Formula;
import org.lsf4j.generator.language.KernelSpec;
import org.lsf4j.generator.language.Part;
import org.lsf4j.generator.language.Pass;
import org.lsf4j.generator.language.Stage;
import org.lsf4j.generator.language.Step;

/** Prints the method of a pass. A back end says how a stage is called. */
public abstract class PassPrinter {
  private final KernelSpec family;
  private final Source source;

  protected PassPrinter(KernelSpec family, Source source) {
    this.family = family;
    this.source = source;
  }

  /** Returns the statement that runs a stage. */
  protected abstract String statement(Call call);

  /** Tells whether to finish one part before starting the next, or to take turns at each stage. */
  protected abstract boolean partByPart();

  /** Prints what comes before the choice of a formula. */
  protected abstract void beginFinish(Step.Finish finish);

  /** Returns the statement for one choice. */
  protected abstract String statement(Step.Finish finish, Formula formula);

  /** Returns the declarations of a pass's parameters, which must be those that its stages use. */
  public static List<String> numberParameters(KernelSpec family, Pass pass, String realType) {
    Map<String, String> types = new HashMap<>();
    counts(pass.steps()).forEach(name -> types.put(name, "int"));
    Call.settings(Call.all(family, pass)).forEach(setting -> types.put(setting.name(), realType));
    if (!types.keySet().equals(Set.copyOf(pass.parameters()))) {
      throw new IllegalStateException(
          pass.name() + " declares " + pass.parameters() + " but uses " + types.keySet());
    }
    return pass.parameters().stream().map(name -> types.get(name) + " " + name).toList();
  }

  private static Stream<String> counts(List<Step> steps) {
    return steps.stream()
        .flatMap(
            step -> {
              if (step instanceof Step.EachPart each) {
                return counts(each.steps());
              } else if (step instanceof Step.Repeat repeat) {
                return Stream.of(repeat.count());
              }
              return step instanceof Step.Finish finish ? Stream.of(finish.choice()) : Stream.of();
            });
  }

  public final void printBody(Pass pass) {
    print(pass.steps(), List.of(Optional.empty()));
  }

  private void print(List<Step> steps, List<Optional<Part>> parts) {
    for (Step step : steps) {
      if (step instanceof Step.Run run) {
        call(run.stage(), parts);
      } else if (step instanceof Step.Repeat repeat) {
        source.line("for (int i = ", repeat.less(), "; i < ", repeat.count(), "; i++) {");
        call(repeat.stage(), parts);
        source.line("}");
      } else if (step instanceof Step.Finish finish) {
        beginFinish(finish);
        source.line("switch (", finish.choice(), ") {");
        for (int i = 0; i < finish.formulas().size(); i++) {
          source.line(
              i + 1 < finish.formulas().size() ? "case " + i : "default",
              ": ",
              statement(finish, finish.formulas().get(i)),
              " break;");
        }
        source.line("}");
      } else if (step instanceof Step.EachPart each) {
        List<Optional<Part>> all = family.parts().stream().map(Optional::of).toList();
        if (partByPart()) {
          all.forEach(part -> print(each.steps(), List.of(part)));
        } else {
          print(each.steps(), all);
        }
      }
    }
  }

  private void call(Stage stage, List<Optional<Part>> parts) {
    parts.forEach(part -> source.line(statement(new Call(stage, part))));
  }
}
