package org.lsf4j.generator.language;

import java.util.List;
import java.util.function.BiConsumer;

/** A line of a {@link Pass}. Counts and choices are {@code int} arguments, known by name. */
public sealed interface Step {
  /** Runs a stage. Its requirements, if it has any, count towards the verdict of the pass. */
  record Run(Stage stage) implements Step {}

  /** Runs steps on every part, each with its own copy of the rows, in any interleaving. */
  record EachPart(List<Step> steps) implements Step {}

  /** Runs a stage {@code count - less} times. */
  record Repeat(String count, int less, Stage stage) implements Step {}

  /**
   * Runs a stage that fills the output, and then maps the output through the formula at the
   * position {@code choice}. A frame that has been turned away ends before it.
   */
  record Finish(Stage stage, Row output, String choice, List<Formula> formulas) implements Step {}

  static Step run(String name, BiConsumer<Arithmetic, Index> body) {
    return new Run(new Stage(name, body));
  }

  static Step eachPart(Step... steps) {
    return new EachPart(List.of(steps));
  }
}
