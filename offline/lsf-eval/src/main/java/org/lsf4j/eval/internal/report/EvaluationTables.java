package org.lsf4j.eval.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.lsf4j.eval.internal.model.EvaluationResult;
import org.lsf4j.eval.internal.model.GroupTally;
import org.lsf4j.eval.internal.model.Problems;
import org.lsf4j.eval.internal.model.ScoreTally;
import org.lsf4j.frontend.AnalysisSettings;

/**
 * The sentences and tables that the terminal and the page share. A table's first row is its head.
 */
final class EvaluationTables {

  private EvaluationTables() {}

  static String title(GroupTally group) {
    return ReportText.title(group.settings());
  }

  static List<String> conditions(GroupTally group) {
    AnalysisSettings s = group.settings();
    return List.of(
        "%s, %s min, %s. Left out: %s at or under %s dBFS, and %s with no exact LSFs."
            .formatted(
                ReportText.count(group.files(), "file"),
                String.format(
                    Locale.ROOT, "%,.1f", group.frames() * (s.hop() / 60.0 / s.sampleRate())),
                ReportText.count(group.frames(), "frame"),
                ReportText.count(group.quietFrames(), "frame"),
                ReportText.plain(group.gate),
                group.brokenFrames()),
        ReportText.frontEnd(s),
        "Spectral distortion (SD) in dB against exact, over %s points from %s to %s Hz."
            .formatted(
                group.points, ReportText.plain(group.lowHz), ReportText.plain(group.highHz)));
  }

  static List<List<String>> distortions(GroupTally group) {
    List<List<String>> rows =
        new ArrayList<>(List.of(ReportText.row("Method", ReportText.distortionHead(), "Failed")));
    for (ScoreTally score : group.scores()) {
      rows.add(ReportText.row(score.name(), ReportText.cells(score.distortions), failures(score)));
    }
    return rows;
  }

  static List<String> quantizerVerdicts(GroupTally group) {
    return group.scores().stream()
        .filter(score -> score.candidate.quantizers() != null)
        .map(score -> score.name() + ". " + ReportText.transparency(score.distortions))
        .toList();
  }

  private static String failures(ScoreTally score) {
    StringJoiner text = new StringJoiner(", ").setEmptyValue("0");
    score.failures().forEach((status, count) -> text.add(count + " " + status));
    return text.toString();
  }

  /** One row for each LSF, and two columns for each of the scores. */
  static List<List<String>> errors(GroupTally group, List<ScoreTally> scores) {
    double hertz = group.hertzPerRadian();
    List<List<String>> rows = new ArrayList<>();
    rows.add(Stream.concat(Stream.of("LSF"), scores.stream().map(ScoreTally::name)).toList());
    for (int k = 0; k < group.settings().order(); k++) {
      List<String> row = new ArrayList<>(List.of("" + (k + 1)));
      for (ScoreTally score : scores) {
        row.add(
            ReportText.figure(hertz * score.meanError(k))
                + " / "
                + ReportText.figure(hertz * score.worstError(k)));
      }
      rows.add(row);
    }
    return rows;
  }

  static List<List<String>> worstFrames(GroupTally group, int each) {
    List<List<String>> rows = new ArrayList<>(List.of(List.of("Method", "SD", "Time, s", "File")));
    for (ScoreTally score : group.scores()) {
      score.worstFrames.stream()
          .limit(each)
          .forEach(
              f ->
                  rows.add(
                      List.of(
                          score.name(),
                          ReportText.figure(f.distortion()),
                          ReportText.plain(f.time()),
                          f.file())));
    }
    return rows;
  }

  static Optional<String> verdict(GroupTally group, OptionalDouble budget) {
    if (budget.isEmpty()) {
      return Optional.empty();
    }
    String within = " within a mean SD of " + ReportText.plain(budget.getAsDouble()) + " dB";
    return group
        .cheapestWithin(budget.getAsDouble())
        .map(
            score ->
                "Cheapest Q-D setting%s: %s (%s dB; failed frames: %s)."
                    .formatted(
                        within,
                        score.name(),
                        ReportText.figure(score.meanDistortion()),
                        failures(score)))
        .or(() -> Optional.of("No Q-D setting tried is" + within + "; try more steps."));
  }

  static List<String> notes(EvaluationResult evaluation) {
    List<String> notes = new ArrayList<>();
    if (evaluation.groups().size() > 1) {
      notes.add(
          "The sample rates differ, so they are reported apart; "
              + evaluation.audio().settingName("AudioOptions.withRate")
              + " resamples to one.");
    }
    if (evaluation.notAudio() > 0) {
      notes.add(
          "Passed over as not audio: " + ReportText.count(evaluation.notAudio(), "file") + ".");
    }
    Problems problems = evaluation.problems();
    problems.unreadable.forEach((file, cause) -> notes.add("Unreadable: " + file + ": " + cause));
    problems.damaged.forEach((file, cause) -> notes.add("Scored in part: " + file + ": " + cause));
    problems.warnings.forEach((file, warning) -> notes.add("Warning: " + file + ": " + warning));
    long unlisted =
        problems.unreadableCount
            - problems.unreadable.size()
            + problems.damagedCount
            - problems.damaged.size()
            + problems.warningCount
            - problems.warnings.size();
    if (unlisted > 0) {
      notes.add("Not listed: " + ReportText.count(unlisted, "more such file") + ".");
    }
    return notes;
  }
}
