package org.lsf4j.eval;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A comparison for people, on a terminal or as a page. */
final class ComparisonReport {
  private static final int WORST_IN_TEXT = 5;
  private static final int WORST_ON_PAGE = 100;

  private final Comparison comparison;

  ComparisonReport(Comparison comparison) {
    this.comparison = comparison;
  }

  String text() {
    List<String> lines = new ArrayList<>(conditions());
    lines.add("");
    lines.addAll(TextReport.aligned(summary()));
    lines.addAll(List.of(Tables.transparency(comparison.distortions), "", "Worst files"));
    lines.addAll(TextReport.aligned(worstFiles(WORST_IN_TEXT)));
    lines.add("Worst frames");
    lines.addAll(TextReport.aligned(worstFrames(WORST_IN_TEXT)));
    lines.addAll(notes());
    return TextReport.joined(lines);
  }

  String html() {
    HtmlPage page = new HtmlPage("lsf4j-comparison 1");
    conditions().forEach(line -> page.add("p", line));
    page.verdict(Tables.transparency(comparison.distortions));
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

  private List<String> conditions() {
    Measure measure = comparison.measure;
    List<String> lines = new ArrayList<>();
    lines.add(
        "Spectral distortion (SD) in dB over %s points %s."
            .formatted(
                measure.points,
                measure.isWholeBand()
                    ? "of the whole band"
                    : "from "
                        + Tables.plain(measure.lowHz)
                        + " Hz"
                        + (Double.isInfinite(measure.highHz)
                            ? " up"
                            : " to " + Tables.plain(measure.highHz) + " Hz")));
    comparison
        .frontEnds
        .values()
        .forEach(settings -> lines.add(Tables.title(settings) + ". " + Tables.frontEnd(settings)));
    if (!comparison.frontEnds.isEmpty()) {
      lines.add(
          "Left out: %s at or under %s dBFS in the reference."
              .formatted(
                  Tables.count(comparison.quietFrames, "frame"), Tables.plain(measure.gate)));
    }
    return lines;
  }

  private List<List<String>> summary() {
    long left = (long) comparison.notScored().size() + comparison.unpaired().size();
    return List.of(
        Tables.row("Pairs", Tables.distortionHead(), "Not scored"),
        Tables.row(
            "" + comparison.files().size(), Tables.cells(comparison.distortions), "" + left));
  }

  private List<List<String>> worstFiles(int most) {
    Stream<List<String>> rows =
        comparison.files().stream()
            .filter(file -> file.frames() > 0)
            .sorted(Comparator.comparingDouble(file -> -file.meanDistortion()))
            .limit(most)
            .map(
                file ->
                    List.of(
                        Tables.figure(file.meanDistortion()),
                        Tables.figure(file.worstDistortion()),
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
                        Tables.figure(frame.distortion()),
                        "" + frame.frame(),
                        Double.isFinite(frame.time()) ? Tables.plain(frame.time()) : "-",
                        frame.file()));
    return Stream.concat(Stream.of(List.of("SD", "Frame", "Time, s", "File")), rows).toList();
  }

  private List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (comparison.frontEnds.size() > 1) {
      notes.add(
          "The figures pool pairs of different rates; AudioOptions.withRate brings all to one.");
    }
    comparison.unpaired().forEach(file -> notes.add("Unpaired: " + file));
    comparison
        .notScored()
        .forEach((name, cause) -> notes.add("Not scored: " + name + ": " + cause));
    comparison
        .partlyScored()
        .forEach((name, cause) -> notes.add("Scored in part: " + name + ": " + cause));
    comparison.warnings().forEach((name, cause) -> notes.add("Warning: " + name + ": " + cause));
    return notes;
  }
}
