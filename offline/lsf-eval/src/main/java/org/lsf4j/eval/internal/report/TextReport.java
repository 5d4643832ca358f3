package org.lsf4j.eval.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** The report for a terminal. */
public final class TextReport {
  private TextReport() {}

  public static String of(Findings findings) {
    List<String> lines = new ArrayList<>();
    for (Findings.Section section : findings.sections()) {
      if (!section.title().isEmpty()) {
        lines.add(section.title());
      }
      lines.addAll(section.conditions());
      lines.add("");
      lines.addAll(aligned(section.spread()));
      lines.add(StudyTables.meansNote(section.systems()));
      lines.addAll(aligned(StudyTables.means(section.systems(), findings.settings().measures())));
      for (Findings.Detail detail : section.details()) {
        if (!detail.brief().isEmpty()) {
          lines.add(detail.title());
          lines.addAll(aligned(detail.brief()));
        }
      }
      section.verdicts().forEach(verdict -> lines.add(verdict.text()));
    }
    lines.addAll(findings.notes());
    lines.add(findings.origin());
    return joined(lines);
  }

  /** Control characters in a user's text must not reach a terminal. */
  public static String joined(List<String> lines) {
    return lines.stream()
        .map(line -> line.replaceAll("\\p{Cc}", "?") + "\n")
        .collect(Collectors.joining());
  }

  /** The first and the last column are set left and the others right. A blank line follows. */
  public static List<String> aligned(List<List<String>> rows) {
    int[] widths = new int[rows.get(0).size()];
    rows.forEach(row -> Arrays.setAll(widths, i -> Math.max(widths[i], row.get(i).length())));
    boolean endsInText = rows.get(0).get(widths.length - 1).matches("File|Failed|System");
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
