package org.lsf4j.eval;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.lsf4j.eval.internal.model.ScoringRules;
import org.lsf4j.eval.internal.report.HtmlPage;
import org.lsf4j.eval.internal.report.ReportText;

/** A comparison for people, on a terminal or as a page. */
final class ComparisonReport {
  private static final int WORST_IN_TEXT = 5;
  private static final int WORST_ON_PAGE = 100;
  private static final int MOST_NOTES = 1000;

  private final Comparison comparison;

  ComparisonReport(Comparison comparison) {
    this.comparison = comparison;
  }

  String text() {
    List<String> lines = new ArrayList<>(conditions());
    lines.add("");
    lines.addAll(TextReport.aligned(summary()));
    verdict().ifPresent(verdict -> lines.addAll(List.of(verdict, "")));
    lines.add("Worst files");
    lines.addAll(TextReport.aligned(worstFiles(WORST_IN_TEXT)));
    lines.add("Worst frames");
    lines.addAll(TextReport.aligned(worstFrames(WORST_IN_TEXT)));
    lines.addAll(notes());
    return TextReport.joined(lines);
  }

  String html() {
    HtmlPage page = new HtmlPage("lsf4j-comparison 1");
    conditions().forEach(line -> page.add("p", line));
    verdict().ifPresent(page::verdict);
    page.table(summary());
    if (comparison.frames() > 0) {
      page.figure(Plots.distribution(Map.of("all frames", comparison.distortions)));
    }
    page.add("h2", "Worst files");
    comparison.worstPairs.forEach(pair -> page.figure(pair.overTime()));
    page.table(worstFiles(WORST_ON_PAGE));
    page.add("h2", "Worst frames");
    page.table(worstFrames(WORST_ON_PAGE));
    return page.finish(notes());
  }

  /** The test of transparency is about quantisers. Decoded audio also differs by its excitation. */
  private Optional<String> verdict() {
    return Optional.of(ReportText.transparency(comparison.distortions))
        .filter(text -> comparison.frontEnds.isEmpty());
  }

  private List<String> conditions() {
    ScoringRules measure = comparison.measure;
    List<String> lines = new ArrayList<>();
    lines.add(
        "Spectral distortion (SD) in dB over %s points %s."
            .formatted(
                measure.points,
                measure.isWholeBand()
                    ? "of the whole band"
                    : "from "
                        + ReportText.plain(measure.lowHz)
                        + " Hz"
                        + (Double.isInfinite(measure.highHz)
                            ? " up"
                            : " to " + ReportText.plain(measure.highHz) + " Hz")));
    comparison
        .frontEnds
        .values()
        .forEach(
            settings ->
                lines.add(ReportText.title(settings) + ". " + ReportText.frontEnd(settings)));
    if (!comparison.frontEnds.isEmpty()) {
      lines.add(
          "Left out: %s at or under %s dBFS in the reference."
              .formatted(
                  ReportText.count(comparison.quietFrames, "frame"),
                  ReportText.plain(measure.gate)));
    }
    return lines;
  }

  private List<List<String>> summary() {
    long left = (long) comparison.notScored().size() + comparison.unpaired().size();
    return List.of(
        ReportText.row("Pairs", ReportText.distortionHead(), "Not scored"),
        ReportText.row(
            "" + comparison.pairCount(), ReportText.cells(comparison.distortions), "" + left));
  }

  private List<List<String>> worstFiles(int most) {
    TreeSet<Comparison.ScoredPair> worst =
        new TreeSet<>(
            Comparator.comparingDouble((Comparison.ScoredPair file) -> -file.meanDistortion())
                .thenComparing(Comparison.ScoredPair::name));
    for (Comparison.ScoredPair file : comparison.files()) {
      if (file.frames() > 0 && worst.add(file) && worst.size() > most) {
        worst.pollLast();
      }
    }
    Stream<List<String>> rows =
        worst.stream()
            .map(
                file ->
                    List.of(
                        ReportText.figure(file.meanDistortion()),
                        ReportText.figure(file.worstDistortion()),
                        "" + file.frames(),
                        file.sampleRate() == 0 ? "-" : "" + file.delaySamples(),
                        file.name()));
    return Stream.concat(
            Stream.of(List.of("Mean", "Worst", "Frames", "Delay, samples", "File")), rows)
        .toList();
  }

  private List<List<String>> worstFrames(int most) {
    Stream<List<String>> rows =
        comparison.worstFrames.stream()
            .limit(most)
            .map(
                frame ->
                    List.of(
                        ReportText.figure(frame.distortion()),
                        "" + frame.frame(),
                        Double.isFinite(frame.time()) ? ReportText.plain(frame.time()) : "-",
                        frame.file()));
    return Stream.concat(Stream.of(List.of("SD", "Frame", "Time, s", "File")), rows).toList();
  }

  private List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (comparison.frontEnds.size() > 1) {
      notes.add(
          "The figures pool pairs of different rates; "
              + comparison.audio.settingName("AudioOptions.withRate")
              + " brings all to one.");
    }
    List<String> unpaired = comparison.unpaired();
    list("Unpaired: ", unpaired, unpaired.size(), notes);
    list("Not scored: ", comparison.notScored(), notes);
    list("Scored in part: ", comparison.partlyScored(), notes);
    list("Warning: ", comparison.warnings(), notes);
    return notes;
  }

  private static void list(String kind, Map<String, String> causes, List<String> notes) {
    List<String> first = new ArrayList<>();
    for (Iterator<Map.Entry<String, String>> all = causes.entrySet().iterator();
        all.hasNext() && first.size() < MOST_NOTES; ) {
      Map.Entry<String, String> entry = all.next();
      first.add(entry.getKey() + ": " + entry.getValue());
    }
    list(kind, first, causes.size(), notes);
  }

  private static void list(String kind, List<String> first, int count, List<String> notes) {
    first.stream().limit(MOST_NOTES).forEach(text -> notes.add(kind + text));
    if (count > MOST_NOTES) {
      notes.add(kind + (count - MOST_NOTES) + " more, which the JSON report lists.");
    }
  }
}
