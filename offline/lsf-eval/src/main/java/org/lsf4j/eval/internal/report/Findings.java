package org.lsf4j.eval.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.lsf4j.corpus.internal.DiskMap;
import org.lsf4j.eval.internal.chart.Chart;
import org.lsf4j.eval.internal.study.Notes;
import org.lsf4j.eval.internal.study.StudySettings;
import org.lsf4j.eval.internal.study.SystemResult;

/**
 * What the terminal and the page say of an evaluation or a comparison.
 *
 * @param generator the page's format and version
 */
public record Findings(
    String generator, StudySettings settings, List<Section> sections, List<String> notes) {

  /**
   * One study. A table's first row is its head.
   *
   * @param title empty if the report has no other
   * @param spread the table of percentiles
   * @param charts made only when they are wanted
   */
  public record Section(
      String title,
      List<SystemResult> systems,
      List<Verdict> verdicts,
      List<String> conditions,
      List<List<String>> spread,
      List<Detail> details,
      Supplier<List<Chart>> charts) {}

  /** A sentence that the page shows in green or red. */
  public record Verdict(String text, boolean isGood) {
    static Verdict ofTransparency(SystemResult system, boolean withLabel) {
      List<String> faults = system.total.faults();
      return new Verdict(
          (withLabel ? system.label + ". " : "")
              + (faults.isEmpty()
                  ? "Transparent: the mean is at most 1 dB, under 2% of frames are over 2 dB, and none is over 4 dB."
                  : "Not transparent: " + String.join("; ", faults) + "."),
          faults.isEmpty());
    }
  }

  /**
   * A further table.
   *
   * @param brief its rows for a terminal, or none
   */
  public record Detail(String title, List<List<String>> rows, List<List<String>> brief) {}

  /** Returns the notes on files, which follow others. */
  static List<String> notes(List<String> first, Notes notes, String notScored) {
    List<String> lines = new ArrayList<>(first);
    list("Unpaired: ", notes.unpaired, lines);
    list(notScored, notes.notScored, lines);
    list("Scored in part: ", notes.partlyScored, lines);
    notes
        .warningLines()
        .forEach(line -> lines.add("Warning: " + line.replaceFirst(": warning: ", ": ")));
    return lines;
  }

  private static void list(String kind, DiskMap causes, List<String> lines) {
    Map<String, String> first = Notes.first(causes);
    first.forEach((name, cause) -> lines.add(kind + name + (cause.isEmpty() ? "" : ": " + cause)));
    if (causes.size() > first.size()) {
      lines.add(kind + (causes.size() - first.size()) + " more.");
    }
  }

  /** Returns what made the report. */
  String origin() {
    return "Made by lsf4j "
        + ReportText.version()
        + (settings.command().isEmpty() ? "." : ": " + settings.command());
  }
}
