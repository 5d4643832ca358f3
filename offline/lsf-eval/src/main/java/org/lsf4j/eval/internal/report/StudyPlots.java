package org.lsf4j.eval.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lsf4j.eval.internal.chart.Axis;
import org.lsf4j.eval.internal.chart.Chart;
import org.lsf4j.eval.internal.study.Estimate;
import org.lsf4j.eval.internal.study.Jackknife;
import org.lsf4j.eval.internal.study.StudyTally;
import org.lsf4j.eval.internal.study.Sums;
import org.lsf4j.eval.internal.study.SystemResult;
import org.lsf4j.eval.internal.study.Trace;
import org.lsf4j.eval.internal.study.Worst;

/** The charts of any study. */
final class StudyPlots {
  /** As many as there are colours. */
  static final int MOST_CURVES = 10;

  private static final int MOST_GROUPS = 40;

  /** A solver's distortion of under this many dB is only rounding. */
  private static final double LEAST_DRAWN = 1e-6;

  private StudyPlots() {}

  /** Takes the systems that are drawn one by one, and all of them. */
  static List<Chart> summary(List<SystemResult> featured, List<SystemResult> all) {
    // Beside quantisers, or with no distortion at all, a solver would only stretch the axes.
    boolean anyQuantizer =
        featured.stream().anyMatch(system -> system.info.isQuantizer() && system.total.mean() > 0);
    List<SystemResult> drawn =
        featured.stream()
            .filter(
                system ->
                    system.total.mean() > (anyQuantizer && !system.info.isQuantizer() ? 0.1 : 0))
            .toList();
    List<Chart> charts = new ArrayList<>();
    if (drawn.size() > 1) {
      charts.add(means(drawn));
    }
    if (!drawn.isEmpty()) {
      charts.add(distribution(drawn));
    }
    against(
            all,
            "bits",
            "Bits per frame",
            system -> system.info.bits(),
            system ->
                system
                    .info
                    .coding()
                    .map(
                        own ->
                            Stream.of(own.solver(), own.effort(), own.line())
                                .filter(part -> !part.isEmpty())
                                .collect(Collectors.joining(", ")))
                    .orElse(""),
            system -> system.info.bits() > 0)
        .ifPresent(charts::add);
    against(
            all,
            "loss",
            "Frames lost (%)",
            system -> system.total.percentLost(),
            system -> system.info.coding().orElseThrow().coder(system.info.bits()),
            system -> system.info.coding().isPresent())
        .ifPresent(charts::add);
    if (!drawn.isEmpty() && !drawn.get(0).groups.isEmpty()) {
      charts.add(groups(drawn));
    }
    return charts;
  }

  private static Axis marked(Axis axis) {
    Sums.THRESHOLDS.forEach(decibels -> axis.marking(decibels, decibels + " dB"));
    return axis;
  }

  /** It is logarithmic where the means span more than a linear one can show. */
  private static Axis meanAxis(List<SystemResult> systems) {
    DoubleSummaryStatistics means =
        systems.stream().mapToDouble(system -> system.total.mean()).summaryStatistics();
    return marked(
        means.getMax() > 30 * means.getMin() || means.getMax() < 0.1
            ? Axis.logarithmic("Mean SD (dB)", Math.min(LEAST_DRAWN, means.getMax() / 10))
            : Axis.linear("Mean SD (dB)").including(1));
  }

  private static void addRow(Chart chart, int colour, Estimate mean, double row) {
    chart.bar(colour, Math.max(mean.low(), mean.mean() / 100), row, mean.high(), row);
  }

  private static Chart means(List<SystemResult> systems) {
    Chart chart =
        new Chart(
            "means",
            "Mean SD",
            "Each line is a 95% interval.",
            meanAxis(systems),
            Axis.ofRows(systems.stream().map(system -> system.label).toList()));
    for (int row = 0; row < systems.size(); row++) {
      addRow(chart, row, systems.get(row).mean, row);
      chart.add(
          "",
          row,
          Chart.Style.DOTS,
          new double[] {systems.get(row).total.mean()},
          new double[] {row});
    }
    return chart;
  }

  private static Chart distribution(List<SystemResult> systems) {
    DoubleSummaryStatistics medians =
        systems.stream()
            .mapToDouble(system -> Math.max(system.spread.percentile(50), system.total.mean() / 10))
            .summaryStatistics();
    Axis level =
        marked(
            Axis.logarithmic(
                "SD (dB)",
                Math.max(medians.getMin() / 5, Math.min(LEAST_DRAWN, medians.getMax() / 5))));
    Chart chart =
        new Chart(
            "distribution",
            "Distribution of SD",
            "The share of frames with more than a given distortion.",
            medians.getMax() > 0.1 ? level.including(1, 4) : level,
            Axis.logarithmic("Frames over it (%)", 1e-9).including(100).marking(2, "2%"));
    for (int i = 0; i < systems.size(); i++) {
      chart.addTail(
          systems.get(i).label,
          i,
          systems.get(i).total.frames(),
          systems.get(i).spread::percentile);
    }
    return chart;
  }

  /**
   * Draws a curve for the systems of each name, if there is more than one value to draw against.
   */
  private static Optional<Chart> against(
      List<SystemResult> all,
      String name,
      String axis,
      ToDoubleFunction<SystemResult> x,
      Function<SystemResult, String> curveName,
      Predicate<SystemResult> has) {
    List<SystemResult> systems =
        all.stream().filter(has).filter(system -> system.total.mean() > 0).toList();
    if (systems.stream().mapToDouble(x).distinct().count() < 2) {
      return Optional.empty();
    }
    Chart chart =
        new Chart(
            "sd-against-" + name,
            "SD against " + name,
            "Each upright line is a 95% interval.",
            Axis.linear(axis),
            meanAxis(systems));
    Map<String, List<SystemResult>> curves =
        systems.stream()
            .collect(Collectors.groupingBy(curveName, LinkedHashMap::new, Collectors.toList()));
    int colour = 0;
    for (String curve : curves.keySet().stream().limit(MOST_CURVES).toList()) {
      List<SystemResult> points =
          Objects.requireNonNull(curves.get(curve)).stream()
              .sorted(Comparator.comparingDouble(x))
              .toList();
      double[] xs = points.stream().mapToDouble(x).toArray();
      // Systems of one value are no steps along a curve.
      chart.add(
          curve,
          colour,
          Arrays.stream(xs).distinct().count() == xs.length
              ? Chart.Style.LINE_AND_DOTS
              : Chart.Style.DOTS,
          xs,
          points.stream().mapToDouble(system -> system.total.mean()).toArray());
      for (int i = 0; i < xs.length; i++) {
        chart.bar(colour, xs[i], points.get(i).mean.low(), xs[i], points.get(i).mean.high());
      }
      colour++;
    }
    return Optional.of(chart);
  }

  private static Chart groups(List<SystemResult> systems) {
    List<SystemResult.GroupScore> all = systems.get(0).groups;
    Worst<Integer> worst =
        new Worst<>(MOST_GROUPS, g -> all.get(g).sums().mean(), Comparator.<Integer>naturalOrder());
    IntStream.range(0, all.size()).filter(g -> all.get(g).sums().frames() > 0).forEach(worst::add);
    List<Integer> shown = worst.list().stream().sorted().toList();
    Chart chart =
        new Chart(
            "groups",
            "Mean SD of each group",
            "Each line is a 95% interval over the group's files, if it has "
                + Jackknife.FEWEST_UNITS
                + " or more."
                + (all.size() > MOST_GROUPS
                    ? " These are the worst " + MOST_GROUPS + " of " + all.size() + " groups."
                    : ""),
            meanAxis(systems),
            Axis.ofRows(shown.stream().map(g -> all.get(g).name()).toList()));
    for (int s = 0; s < systems.size(); s++) {
      List<Estimate> means =
          shown.stream()
              .map(systems.get(s).groups::get)
              .map(SystemResult.GroupScore::mean)
              .toList();
      double offset = (s + 1.0) / (systems.size() + 1) - 0.5;
      double[] rows = IntStream.range(0, means.size()).mapToDouble(row -> row + offset).toArray();
      chart.add(
          systems.get(s).label,
          s,
          Chart.Style.DOTS,
          means.stream().mapToDouble(Estimate::mean).toArray(),
          rows);
      for (int row = 0; row < rows.length; row++) {
        addRow(chart, s, means.get(row), rows[row]);
      }
    }
    return chart;
  }

  static List<Chart> overTime(StudyTally study, List<SystemResult> systems) {
    List<Chart> charts = new ArrayList<>();
    for (Trace trace : study.worstTraces()) {
      double[] worst = trace.worst();
      Chart chart =
          new Chart(
              "worst-file-" + (charts.size() + 1),
              "SD over time; mean " + ReportText.figure(trace.mean()) + " dB",
              trace.file
                  + (trace.framesPerBin() == 1
                      ? ""
                      : ", as the worst of every " + trace.framesPerBin() + " frames")
                  + ". Gaps are frames that were left out.",
              Axis.linear(trace.hasTimes() ? "Time (s)" : "Frame"),
              marked(Axis.linear("SD (dB)").including(0)));
      chart.add(
          systems.get(trace.system).label,
          0,
          Chart.Style.LINE,
          IntStream.range(0, worst.length).mapToDouble(trace::place).toArray(),
          worst);
      charts.add(chart);
    }
    return charts;
  }
}
