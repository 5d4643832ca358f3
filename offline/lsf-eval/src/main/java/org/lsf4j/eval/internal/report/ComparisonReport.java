package org.lsf4j.eval.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lsf4j.eval.internal.model.ComparisonResult;
import org.lsf4j.eval.internal.model.PairScore;
import org.lsf4j.eval.internal.model.PairTally;
import org.lsf4j.eval.internal.model.ScoringRules;

/** A comparison for people, on a terminal or as a page. */
public final class ComparisonReport {
  private static final int WORST_IN_TEXT = 5;
  private static final int WORST_ON_PAGE = 100;
  private static final int MOST_NOTES = 1000;

  private final ComparisonResult comparison;

  public ComparisonReport(ComparisonResult comparison) {
    this.comparison = comparison;
  }

  public String text() {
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

  public String html() {
    HtmlPage page = new HtmlPage("lsf4j-comparison 1");
    conditions().forEach(line -> page.add("p", line));
    verdict().ifPresent(page::verdict);
    page.table(summary());
    if (comparison.distortions.frames() > 0) {
      page.figure(Plots.distribution(Map.of("all frames", comparison.distortions)));
    }
    page.add("h2", "Worst files");
    comparison.worstPairs.forEach(pair -> page.figure(overTime(pair)));
    page.table(worstFiles(WORST_ON_PAGE));
    page.add("h2", "Worst frames");
    page.table(worstFrames(WORST_ON_PAGE));
    return page.finish(notes());
  }

  private static Chart overTime(PairTally tally) {
    long framesPerBin = tally.framesPerBin();
    double[] worst = tally.bins();
    double step =
        (double) framesPerBin
            * tally.settings.map(s -> (double) s.hop() / s.sampleRate()).orElse(1.0);
    double[] x = IntStream.range(0, worst.length).mapToDouble(i -> i * step).toArray();
    String method = framesPerBin == 1 ? "" : ", as the worst of every " + framesPerBin + " frames";
    Chart chart =
        new Chart(
                "SD over time; mean " + ReportText.figure(tally.distortions.mean()) + " dB",
                tally.pair.name() + method + ". Frames left out are drawn at 0.",
                tally.settings.isPresent() ? "Time (s)" : "Frame",
                "SD (dB)")
            .across(0, (double) x.length * step);
    // XChart puts its ticks on the data if that is evenly spaced, so the last point is moved.
    x[x.length - 1] += step / 3;
    chart.add("SD", 0, false, x, worst);
    return chart;
  }

  /** The test of transparency is about quantisers. Decoded audio also differs by its excitation. */
  private Optional<String> verdict() {
    return Optional.of(ReportText.transparency(comparison.distortions))
        .filter(text -> comparison.frontEnds.isEmpty());
  }

  private List<String> conditions() {
    ScoringRules rules = comparison.rules;
    List<String> lines = new ArrayList<>();
    lines.add(
        "Spectral distortion (SD) in dB over %s points %s."
            .formatted(
                rules.points,
                rules.isWholeBand()
                    ? "of the whole band"
                    : "from "
                        + ReportText.plain(rules.lowHz)
                        + " Hz"
                        + (Double.isInfinite(rules.highHz)
                            ? " up"
                            : " to " + ReportText.plain(rules.highHz) + " Hz")));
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
                  ReportText.count(comparison.quietFrames, "frame"), ReportText.plain(rules.gate)));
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
    TreeSet<PairScore> worst =
        new TreeSet<>(
            Comparator.comparingDouble((PairScore file) -> -file.meanDistortion())
                .thenComparing(PairScore::name));
    for (PairScore file : comparison.files()) {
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
