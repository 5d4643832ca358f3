package org.lsf4j.eval.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.lsf4j.eval.internal.chart.Chart;
import org.lsf4j.eval.internal.model.ComparisonResult;
import org.lsf4j.eval.internal.model.ScoringRules;
import org.lsf4j.eval.internal.study.FileScore;
import org.lsf4j.eval.internal.study.SystemResult;

/** What there is to say of a comparison. */
public final class ComparisonFindings {
  private static final int WORST_IN_TEXT = 5;
  private static final int WORST_ON_PAGE = 100;

  private final ComparisonResult comparison;
  private final List<SystemResult> systems;

  /** For each system. Finding them reads every file's score from disk. */
  private final List<List<FileScore>> worstFiles;

  private ComparisonFindings(ComparisonResult comparison) {
    this.comparison = comparison;
    systems = comparison.systems();
    worstFiles =
        systems.stream()
            .map(system -> StudyTables.worstFiles(system, share(WORST_ON_PAGE)))
            .toList();
  }

  public static Findings of(ComparisonResult comparison) {
    List<String> notes =
        comparison.frontEnds.size() > 1
            ? List.of(
                "The figures pool pairs of different rates; "
                    + comparison.audio.settingName("AudioOptions.withRate")
                    + " brings all to one.")
            : List.of();
    return new Findings(
        "lsf4j-comparison 1",
        comparison.study.settings,
        List.of(new ComparisonFindings(comparison).section()),
        Findings.notes(notes, comparison.notes, "Not scored: "));
  }

  public static List<Chart> charts(ComparisonResult comparison) {
    List<SystemResult> systems = comparison.systems();
    return Stream.of(
            StudyPlots.summary(systems.stream().limit(StudyPlots.MOST_CURVES).toList(), systems),
            StudyPlots.overTime(comparison.study, systems))
        .flatMap(List::stream)
        .toList();
  }

  private Findings.Section section() {
    List<List<String>> spread =
        new ArrayList<>(
            List.of(
                withSystem(
                    ReportText.row("Pairs", StudyTables.spreadHead(), "Not scored"), "System")));
    long left = (long) comparison.notes.notScored.size() + comparison.notes.unpaired.size();
    systems.forEach(
        system ->
            spread.add(
                withSystem(
                    ReportText.row(
                        "" + comparison.study.fileCount(),
                        StudyTables.spreadCells(system),
                        "" + left),
                    system.label)));
    Stream<Findings.Detail> details =
        Stream.of(
            new Findings.Detail(
                "Worst files", worstFiles(WORST_ON_PAGE), worstFiles(WORST_IN_TEXT)),
            new Findings.Detail(
                "Worst frames", worstFrames(WORST_ON_PAGE), worstFrames(WORST_IN_TEXT)));
    return new Findings.Section(
        "",
        systems,
        systems.stream()
            .filter(system -> system.info.isQuantizer())
            .map(system -> Findings.Verdict.ofTransparency(system, systems.size() > 1))
            .toList(),
        conditions(),
        spread,
        Stream.concat(StudyTables.groups(systems), details).toList(),
        () -> charts(comparison));
  }

  private List<String> withSystem(List<String> row, String system) {
    return systems.size() == 1 ? row : Stream.concat(Stream.of(system), row.stream()).toList();
  }

  private List<String> conditions() {
    ScoringRules rules = comparison.rules;
    List<String> lines = new ArrayList<>();
    lines.add(
        "Spectral distortion (SD) in dB over %s points %s."
            .formatted(
                rules.points,
                rules.isWholeBand() ? "of the whole band" : band(rules.lowHz, rules.highHz)));
    comparison.warps.values().forEach(warp -> lines.addAll(ReportText.model(warp)));
    if (!rules.prefilter.isEmpty()) {
      lines.add(
          "All recordings were first filtered to the band "
              + band(rules.prefilter.get(0), rules.prefilter.get(1))
              + ".");
    }
    comparison
        .frontEnds
        .values()
        .forEach(
            settings ->
                lines.add(ReportText.title(settings) + ". " + ReportText.frontEnd(settings)));
    if (comparison.isGated()) {
      lines.add(
          "Left out: %s at or under %s dBFS in the reference."
              .formatted(
                  ReportText.count(comparison.quietFrames.get(), "frame"),
                  ReportText.plain(rules.gate)));
    }
    if (comparison.ungatedFiles.get() > 0) {
      lines.add(
          "No gate: every frame counted, silence too"
              + (comparison.isGated()
                  ? ", in " + ReportText.count(comparison.ungatedFiles.get(), "pair") + " of tables"
                  : "")
              + (rules.gateIsGiven
                  ? ", since the reference has no gain."
                  : "; "
                      + comparison.audio.settingName("Comparer.gate")
                      + " leaves out quiet ones."));
    }
    if (comparison.unsharedFrames.get() > 0) {
      lines.add(
          "Left out for all, since one system lacks them: "
              + ReportText.count(comparison.unsharedFrames.get(), "frame")
              + ".");
    }
    return lines;
  }

  private static String band(double low, double high) {
    return "from "
        + ReportText.plain(low)
        + " Hz"
        + (Double.isInfinite(high) ? " up" : " to " + ReportText.plain(high) + " Hz");
  }

  /** Several systems share the rows, but each gets at least two. */
  private int share(int rows) {
    return Math.max(2, rows / systems.size());
  }

  private List<List<String>> worstFiles(int most) {
    List<List<String>> rows =
        new ArrayList<>(
            List.of(
                withSystem(
                    List.of("Mean", "Worst", "Frames", "Delay, samples", "File"), "System")));
    for (int i = 0; i < systems.size(); i++) {
      SystemResult system = systems.get(i);
      for (FileScore file : worstFiles.get(i).stream().limit(share(most)).toList()) {
        rows.add(
            withSystem(
                List.of(
                    ReportText.figure(file.sums().mean()),
                    ReportText.figure(file.sums().worst()),
                    "" + file.sums().frames(),
                    file.pair()
                        .filter(pair -> pair.sampleRate() > 0)
                        .map(pair -> "" + pair.delaySamples())
                        .orElse("-"),
                    file.name()),
                system.label));
      }
    }
    return rows;
  }

  private List<List<String>> worstFrames(int most) {
    List<List<String>> rows =
        new ArrayList<>(List.of(withSystem(List.of("SD", "Frame", "Time, s", "File"), "System")));
    for (SystemResult system : systems) {
      system.spread.worstFrames().stream()
          .limit(share(most))
          .forEach(
              frame ->
                  rows.add(
                      withSystem(
                          List.of(
                              ReportText.figure(frame.distortion()),
                              "" + frame.frame(),
                              Double.isFinite(frame.time()) ? ReportText.plain(frame.time()) : "-",
                              frame.file()),
                          system.label)));
    }
    return rows;
  }
}
