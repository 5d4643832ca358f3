package org.lsf4j.generator.print;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lsf4j.generator.language.Formula;
import org.lsf4j.generator.language.Row;
import org.lsf4j.generator.language.Setting;
import org.lsf4j.generator.language.Stage;

/** What a stage touches at any size, in order of first use. */
public record StageInputs(
    List<Row> rows, List<Setting> settings, List<Formula> formulas, boolean judges) {
  private static final Map<Stage, StageInputs> KNOWN = new HashMap<>();

  public static StageInputs of(Stage stage) {
    return KNOWN.computeIfAbsent(stage, key -> new LoopPrinter(stage).needs());
  }
}
