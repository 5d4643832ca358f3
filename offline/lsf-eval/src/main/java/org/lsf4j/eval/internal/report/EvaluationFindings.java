package org.lsf4j.eval.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.lsf4j.eval.internal.chart.Chart;
import org.lsf4j.eval.internal.model.EvaluationResult;
import org.lsf4j.eval.internal.model.GroupResult;
import org.lsf4j.eval.internal.study.SystemResult;
import org.lsf4j.frontend.AnalysisSettings;

/** What there is to say of an evaluation. */
public final class EvaluationFindings {
  /**
   * With more methods than this, a terminal is spared the errors of each LSF and the worst frames.
   */
  private static final int MOST_IN_DETAIL = 6;

  private static final int WORST_FRAMES = 5;

  private EvaluationFindings() {}

  public static Findings of(EvaluationResult evaluation) {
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
    return new Findings(
        "lsf4j-evaluation 1",
        evaluation.settings(),
        evaluation.groups().stream().map(group -> section(group, evaluation.budget())).toList(),
        Findings.notes(notes, evaluation.notes(), "Unreadable: "));
  }

  private static Findings.Section section(GroupResult group, OptionalDouble budget) {
    List<SystemResult> systems = group.systems();
    List<Findings.Verdict> verdicts =
        Stream.concat(
                systems.stream()
                    .filter(system -> system.info.isQuantizer())
                    .map(system -> Findings.Verdict.ofTransparency(system, true)),
                budget.stream().mapToObj(decibels -> cheapest(group, decibels)))
            .toList();
    List<List<String>> spread =
        new ArrayList<>(List.of(ReportText.row("Method", StudyTables.spreadHead(), "Failed")));
    group
        .scores()
        .forEach(
            score ->
                spread.add(
                    ReportText.row(
                        score.system().label,
                        StudyTables.spreadCells(score.system()),
                        failures(score))));
    boolean few = systems.size() <= MOST_IN_DETAIL;
    Stream<Findings.Detail> details =
        Stream.of(
            new Findings.Detail(
                "Error of each LSF in Hz"
                    + (group.settings().warp().alpha() == 0 ? "" : " of the warped axis")
                    + ", mean / worst",
                errors(group),
                few ? errors(group) : List.of()),
            new Findings.Detail(
                "Worst frames",
                worstFrames(systems, WORST_FRAMES),
                few ? worstFrames(systems, 2) : List.of()));
    return new Findings.Section(
        ReportText.title(group.settings()),
        systems,
        verdicts,
        conditions(group),
        spread,
        Stream.concat(StudyTables.groups(systems), details).toList(),
        () -> charts(group));
  }

  public static List<Chart> charts(GroupResult group) {
    SolverPlots solvers = new SolverPlots(group);
    List<SystemResult> featured =
        solvers.featured().stream().map(GroupResult.Score::system).toList();
    return Stream.of(
            StudyPlots.summary(featured, group.systems()),
            solvers.sweeps(),
            StudyPlots.overTime(group.study(), group.systems()),
            solvers.worstSpectra())
        .flatMap(List::stream)
        .toList();
  }

  private static List<String> conditions(GroupResult group) {
    AnalysisSettings s = group.settings();
    return Stream.concat(
            Stream.of(
                "%s, %s min, %s. Left out: %s at or under %s dBFS, and %s with no exact LSFs."
                    .formatted(
                        ReportText.count(group.study().fileCount(), "file"),
                        String.format(
                            Locale.ROOT,
                            "%,.1f",
                            group.frames() * (s.hop() / 60.0 / s.sampleRate())),
                        ReportText.count(group.frames(), "frame"),
                        ReportText.count(group.quietFrames(), "frame"),
                        ReportText.plain(group.rules().gate),
                        group.brokenFrames()),
                ReportText.frontEnd(s),
                "Spectral distortion (SD) in dB against exact, over %s points from %s to %s Hz."
                    .formatted(
                        group.rules().points,
                        ReportText.plain(group.rules().lowHz),
                        ReportText.plain(group.highHz()))),
            ReportText.model(s.warp()).stream())
        .toList();
  }

  private static String failures(GroupResult.Score score) {
    StringJoiner text = new StringJoiner(", ").setEmptyValue("0");
    score.errors().failures().forEach((status, count) -> text.add(count + " " + status));
    return text.toString();
  }

  private static List<List<String>> errors(GroupResult group) {
    double hertz = group.hertzPerRadian();
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        Stream.concat(Stream.of("LSF"), group.systems().stream().map(system -> system.label))
            .toList());
    for (int k = 0; k < group.settings().order(); k++) {
      List<String> row = new ArrayList<>(List.of("" + (k + 1)));
      for (GroupResult.Score score : group.scores()) {
        row.add(
            ReportText.figure(hertz * score.errors().meanError(k))
                + " / "
                + ReportText.figure(hertz * score.errors().worstError(k)));
      }
      rows.add(row);
    }
    return rows;
  }

  private static List<List<String>> worstFrames(List<SystemResult> systems, int each) {
    return Stream.concat(
            Stream.of(List.of("Method", "SD", "Time, s", "File")),
            systems.stream()
                .flatMap(
                    system ->
                        system.spread.worstFrames().stream()
                            .limit(each)
                            .map(
                                frame ->
                                    List.of(
                                        system.label,
                                        ReportText.figure(frame.distortion()),
                                        ReportText.plain(frame.time()),
                                        frame.file()))))
        .toList();
  }

  private static Findings.Verdict cheapest(GroupResult group, double budget) {
    String within = " within a mean SD of " + ReportText.plain(budget) + " dB";
    return group
        .cheapestWithin(budget)
        .map(
            score ->
                new Findings.Verdict(
                    "Cheapest Q-D setting%s: %s (%s dB; failed frames: %s)."
                        .formatted(
                            within,
                            score.system().label,
                            ReportText.figure(score.mean()),
                            failures(score)),
                    true))
        .orElseGet(
            () ->
                new Findings.Verdict(
                    "No Q-D setting tried is" + within + "; try more steps.", false));
  }
}
