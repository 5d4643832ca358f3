package org.lsf4j.eval.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.lsf4j.core.LsfSpectrum;
import org.lsf4j.eval.internal.chart.Axis;
import org.lsf4j.eval.internal.chart.Chart;
import org.lsf4j.eval.internal.model.GroupResult;
import org.lsf4j.eval.internal.model.LsfErrors;
import org.lsf4j.eval.internal.study.WorstFrame;

/**
 * The charts that only an evaluation has: sweeps of Q-D's settings, and the spectra of the worst
 * frames.
 */
final class SolverPlots {
  private static final double PAPERS_ALPHA = 0.6;
  private static final int PAPERS_STEPS = 4;
  private static final int SPECTRA = 4;
  private static final int POINTS = 512;

  /** Errors in Hz and distortions in dB under this are drawn here. */
  private static final double LEAST_DRAWN = 1e-6;

  private final GroupResult group;
  private final double hertz;
  private final List<GroupResult.Score> scored;
  private final TreeMap<Double, List<GroupResult.Score>> byAlpha = new TreeMap<>();
  private final TreeMap<Double, List<GroupResult.Score>> bySteps = new TreeMap<>();

  SolverPlots(GroupResult group) {
    this.group = group;
    hertz = group.hertzPerRadian();
    scored = group.scores().stream().filter(score -> score.mean() >= 0).toList();
    scored.stream()
        .filter(GroupResult.Score::isQd)
        .sorted(
            Comparator.comparingDouble(SolverPlots::alpha).thenComparingDouble(SolverPlots::steps))
        .forEach(
            score -> {
              byAlpha.computeIfAbsent(alpha(score), key -> new ArrayList<>()).add(score);
              bySteps.computeIfAbsent(steps(score), key -> new ArrayList<>()).add(score);
            });
  }

  private static double alpha(GroupResult.Score score) {
    return score.qd().alpha();
  }

  private static double steps(GroupResult.Score score) {
    return score.qd().iterations();
  }

  /** In a large sweep, the Q-D settings shown in detail are those near the paper's. */
  List<GroupResult.Score> featured() {
    return scored.size() <= StudyPlots.MOST_CURVES
        ? scored
        : scored.stream()
            .sorted(
                Comparator.comparingDouble(
                    score ->
                        score.isQd()
                            ? Math.abs(steps(score) - PAPERS_STEPS) / 8
                                + Math.abs(alpha(score) - PAPERS_ALPHA)
                            : score.system().info.isQuantizer() ? -2 : -1))
            .limit(StudyPlots.MOST_CURVES)
            .toList();
  }

  List<Chart> sweeps() {
    List<Chart> charts = new ArrayList<>();
    if (bySteps.size() > 1) {
      charts.add(errors("steps", SolverPlots::steps, "alpha", byAlpha, PAPERS_ALPHA));
      charts.add(sweep("steps", SolverPlots::steps, "alpha", byAlpha));
    }
    if (byAlpha.size() > 1) {
      charts.add(sweep("alpha", SolverPlots::alpha, "steps", bySteps));
      charts.add(errors("alpha", SolverPlots::alpha, "steps", bySteps, PAPERS_STEPS));
    }
    return charts;
  }

  private static Axis axis(String setting) {
    return Axis.linear(setting.equals("alpha") ? "Alpha" : "Steps");
  }

  /** Holds the other setting at the value nearest to the paper's. */
  private Chart errors(
      String setting,
      ToDoubleFunction<GroupResult.Score> x,
      String other,
      Map<Double, List<GroupResult.Score>> curves,
      double papers) {
    Map.Entry<Double, List<GroupResult.Score>> held =
        Collections.min(
            curves.entrySet(),
            Comparator.comparingDouble(curve -> Math.abs(curve.getKey() - papers)));
    Chart chart =
        new Chart(
            "error-against-" + setting,
            "LSF error against " + setting + ", " + other + " " + ReportText.plain(held.getKey()),
            "Solid: mean error. Dashed: worst error.",
            axis(setting),
            Axis.logarithmic("Error (Hz)", LEAST_DRAWN));
    List<GroupResult.Score> scores = held.getValue();
    int order = group.settings().order();
    int count = Math.min(order, StudyPlots.MOST_CURVES);
    for (int c = 0; c < count; c++) {
      int k = count == 1 ? 0 : c * (order - 1) / (count - 1);
      chart.add(
          "LSF " + (k + 1),
          c,
          Chart.Style.LINE,
          values(scores, x),
          values(scores, score -> hertz * score.errors().meanError(k)));
      chart.add(
          "",
          c,
          Chart.Style.DASHED,
          values(scores, x),
          values(scores, score -> hertz * score.errors().worstError(k)));
    }
    return chart;
  }

  private static Chart sweep(
      String setting,
      ToDoubleFunction<GroupResult.Score> x,
      String other,
      Map<Double, List<GroupResult.Score>> curves) {
    Chart chart =
        new Chart(
            "sd-against-" + setting,
            "SD against " + setting,
            "Mean spectral distortion of Q-D.",
            axis(setting),
            Axis.logarithmic("Mean SD (dB)", LEAST_DRAWN).marking(1, "1 dB"));
    int colour = 0;
    for (Map.Entry<Double, List<GroupResult.Score>> curve : curves.entrySet()) {
      chart.add(
          other + " " + ReportText.plain(curve.getKey()),
          colour++,
          Chart.Style.LINE_AND_DOTS,
          values(curve.getValue(), x),
          values(curve.getValue(), GroupResult.Score::mean));
    }
    return chart;
  }

  private static double[] values(
      List<GroupResult.Score> scores, ToDoubleFunction<GroupResult.Score> value) {
    return scores.stream().mapToDouble(value).toArray();
  }

  /** Returns those of the systems with the worst frames. */
  List<Chart> worstSpectra() {
    List<Chart> charts = new ArrayList<>();
    featured().stream()
        .sorted(Comparator.comparingDouble(score -> -score.system().total.worst()))
        .limit(SPECTRA)
        .forEach(
            score ->
                score
                    .errors()
                    .worstFrame()
                    .ifPresent(
                        example ->
                            charts.add(spectra(charts.size() + 1, score.system().label, example))));
    return charts;
  }

  private Chart spectra(int number, String label, LsfErrors.Example example) {
    WorstFrame frame = example.frame();
    Chart chart =
        new Chart(
            "worst-frame-" + number,
            "Worst frame: " + ReportText.figure(frame.distortion()) + " dB",
            frame.file() + " at " + ReportText.plain(frame.time()) + " s.",
            Axis.linear("Frequency (Hz)").including(0),
            Axis.linear("Level (dB)"));
    LsfSpectrum spectrum =
        new LsfSpectrum(group.settings().order(), POINTS, 0, Math.PI, group.settings().warp());
    double[] x =
        IntStream.range(0, POINTS).mapToDouble(i -> hertz * spectrum.frequency(i)).toArray();
    chart.add("exact", 0, Chart.Style.LINE, x, decibels(spectrum, example.exact()));
    chart.add(label, 1, Chart.Style.LINE, x, decibels(spectrum, example.lsf()));
    return chart;
  }

  private static double[] decibels(LsfSpectrum spectrum, List<Double> lsf) {
    double[] power = new double[POINTS];
    spectrum.power(lsf.stream().mapToDouble(w -> w).toArray(), power);
    return Arrays.stream(power).map(p -> 10 * Math.log10(p)).toArray();
  }
}
