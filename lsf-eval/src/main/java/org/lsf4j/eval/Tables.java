package org.lsf4j.eval;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.lsf4j.eval.internal.model.Distortions;
import org.lsf4j.eval.internal.model.Problems;
import org.lsf4j.frontend.AnalysisSettings;
import org.lsf4j.frontend.LpcMethod;

/**
 * The sentences and tables that the terminal and the page share. A table's first row is its head.
 */
final class Tables {

  private Tables() {}

  static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** Three significant digits. */
  static String figure(double value) {
    if (value == 0 || Double.isNaN(value)) {
      return value == 0 ? "0" : "-";
    }
    return String.format(Locale.ROOT, value < 1e-3 ? "%.1e" : "%.3g", value);
  }

  static String count(long count, String thing) {
    return String.format(Locale.ROOT, "%,d %s%s", count, thing, count == 1 ? "" : "s");
  }

  static String title(Group group) {
    return title(group.settings());
  }

  static String title(AnalysisSettings s) {
    return s.sampleRate() + " Hz, order " + s.order();
  }

  static String frontEnd(AnalysisSettings s) {
    return "%s of %s samples every %s, %s%s window, pre-emphasis %s, lag window %s Hz, white noise %s."
        .formatted(
            s.isCentered()
                ? "Centred frames"
                : s.snipsEdges() ? "Frames" : "Frames with mirrored ends",
            s.frameLength(),
            s.hop(),
            s.method() == LpcMethod.BURG ? "Burg's method, " : "",
            s.window().name().toLowerCase(Locale.ROOT),
            plain(s.preEmphasis()),
            plain(s.lagWindow()),
            figure(s.whiteNoise()));
  }

  static List<String> conditions(Group group) {
    AnalysisSettings s = group.settings();
    return List.of(
        "%s, %s min, %s. Left out: %s at or under %s dBFS, and %s with no exact LSFs."
            .formatted(
                count(group.files(), "file"),
                String.format(
                    Locale.ROOT, "%,.1f", group.frames() * (s.hop() / 60.0 / s.sampleRate())),
                count(group.frames(), "frame"),
                count(group.quietFrames(), "frame"),
                plain(group.gate),
                group.brokenFrames()),
        frontEnd(s),
        "Spectral distortion (SD) in dB against exact, over %s points from %s to %s Hz."
            .formatted(group.points, plain(group.lowHz), plain(group.highHz)));
  }

  static List<List<String>> distortions(Group group) {
    List<List<String>> rows = new ArrayList<>(List.of(row("Method", distortionHead(), "Failed")));
    for (Score score : group.scores()) {
      rows.add(row(score.name(), cells(score.distortions), failures(score)));
    }
    return rows;
  }

  static List<String> row(String first, List<String> middle, String last) {
    return Stream.of(List.of(first), middle, List.of(last)).flatMap(List::stream).toList();
  }

  static List<String> distortionHead() {
    List<String> head = new ArrayList<>(List.of("Frames", "Mean"));
    Distortions.PERCENTILES.forEach(p -> head.add("p" + plain(p)));
    head.add("Worst");
    Distortions.THRESHOLDS.forEach(t -> head.add(">" + t + " dB"));
    return head;
  }

  static List<String> cells(Distortions distortions) {
    List<String> row =
        new ArrayList<>(List.of("" + distortions.frames(), figure(distortions.mean())));
    Distortions.PERCENTILES.forEach(p -> row.add(figure(distortions.percentile(p))));
    row.add(figure(distortions.worst()));
    Distortions.THRESHOLDS.forEach(
        t -> row.add(distortions.frames() == 0 ? "-" : figure(distortions.percentOver(t)) + "%"));
    return row;
  }

  static String transparency(Distortions distortions) {
    List<String> faults = distortions.faults();
    return faults.isEmpty()
        ? "Transparent: the mean is at most 1 dB, under 2% of frames are over 2 dB, and none is over 4 dB."
        : "Not transparent: " + String.join("; ", faults) + ".";
  }

  static List<String> quantizerVerdicts(Group group) {
    return group.scores().stream()
        .filter(score -> score.candidate.quantizers != null)
        .map(score -> score.name() + ". " + transparency(score.distortions))
        .toList();
  }

  private static String failures(Score score) {
    StringJoiner text = new StringJoiner(", ").setEmptyValue("0");
    score.failures().forEach((status, count) -> text.add(count + " " + status));
    return text.toString();
  }

  /** One row for each LSF, and two columns for each of the scores. */
  static List<List<String>> errors(Group group, List<Score> scores) {
    double hertz = group.hertzPerRadian();
    List<List<String>> rows = new ArrayList<>();
    rows.add(Stream.concat(Stream.of("LSF"), scores.stream().map(Score::name)).toList());
    for (int k = 0; k < group.settings().order(); k++) {
      List<String> row = new ArrayList<>(List.of("" + (k + 1)));
      for (Score score : scores) {
        row.add(figure(hertz * score.meanError(k)) + " / " + figure(hertz * score.worstError(k)));
      }
      rows.add(row);
    }
    return rows;
  }

  static List<List<String>> worstFrames(Group group, int each) {
    List<List<String>> rows = new ArrayList<>(List.of(List.of("Method", "SD", "Time, s", "File")));
    for (Score score : group.scores()) {
      score.worstFrames.stream()
          .limit(each)
          .forEach(
              f ->
                  rows.add(
                      List.of(score.name(), figure(f.distortion()), plain(f.time()), f.file())));
    }
    return rows;
  }

  static Optional<String> verdict(Group group, OptionalDouble budget) {
    if (budget.isEmpty()) {
      return Optional.empty();
    }
    String within = " within a mean SD of " + plain(budget.getAsDouble()) + " dB";
    return group
        .cheapestWithin(budget.getAsDouble())
        .map(
            score ->
                "Cheapest Q-D setting%s: %s (%s dB; failed frames: %s)."
                    .formatted(
                        within, score.name(), figure(score.meanDistortion()), failures(score)))
        .or(() -> Optional.of("No Q-D setting tried is" + within + "; try more steps."));
  }

  static List<String> notes(Evaluation evaluation) {
    List<String> notes = new ArrayList<>();
    if (evaluation.groups().size() > 1) {
      notes.add(
          "The sample rates differ, so they are reported apart; "
              + evaluation.audio.settingName("AudioOptions.withRate")
              + " resamples to one.");
    }
    if (evaluation.notAudio > 0) {
      notes.add("Passed over as not audio: " + count(evaluation.notAudio, "file") + ".");
    }
    Problems problems = evaluation.problems;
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
      notes.add("Not listed: " + count(unlisted, "more such file") + ".");
    }
    return notes;
  }
}
