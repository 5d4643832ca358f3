package org.lsf4j.eval.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.lsf4j.eval.internal.model.EvaluationResult;
import org.lsf4j.eval.internal.model.GroupTally;

/** The report for a terminal. */
public final class TextReport {
  /** With more methods than this, the errors of each LSF are left to the other reports. */
  private static final int MOST_ERROR_COLUMNS = 6;

  private TextReport() {}

  public static String of(EvaluationResult evaluation) {
    List<String> lines = new ArrayList<>();
    for (GroupTally group : evaluation.groups()) {
      lines.add(EvaluationTables.title(group));
      lines.addAll(EvaluationTables.conditions(group));
      lines.add("");
      lines.addAll(aligned(EvaluationTables.distortions(group)));
      if (group.scores().size() <= MOST_ERROR_COLUMNS) {
        lines.add("Error of each LSF in Hz, mean / worst");
        lines.addAll(aligned(EvaluationTables.errors(group, group.scores())));
        lines.add("Worst frames");
        lines.addAll(aligned(EvaluationTables.worstFrames(group, 2)));
      }
      lines.addAll(EvaluationTables.quantizerVerdicts(group));
      EvaluationTables.verdict(group, evaluation.budget()).ifPresent(lines::add);
    }
    lines.addAll(EvaluationTables.notes(evaluation));
    return joined(lines);
  }

  static String joined(List<String> lines) {
    return lines.stream()
        .map(line -> line.replaceAll("\\p{Cc}", "?") + "\n")
        .collect(Collectors.joining());
  }

  /** The first and the last column are set left and the others right. A blank line follows. */
  static List<String> aligned(List<List<String>> rows) {
    int[] widths = new int[rows.get(0).size()];
    rows.forEach(row -> Arrays.setAll(widths, i -> Math.max(widths[i], row.get(i).length())));
    boolean endsInText = rows.get(0).get(widths.length - 1).matches("File|Failed");
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      StringJoiner line = new StringJoiner("  ");
      for (int i = 0; i < widths.length; i++) {
        String padding = " ".repeat(widths[i] - row.get(i).length());
        boolean left = i == 0 || (endsInText && i == widths.length - 1);
        line.add(left ? row.get(i) + padding : padding + row.get(i));
      }
      lines.add(line.toString().stripTrailing());
    }
    lines.add("");
    return lines;
  }
}
