package org.lsf4j.eval.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lsf4j.core.LsfSpectrum;
import org.lsf4j.eval.internal.model.Distortions;
import org.lsf4j.eval.internal.model.GroupTally;
import org.lsf4j.eval.internal.model.ScoreTally;
import org.lsf4j.eval.internal.model.WorstFrame;

/** The charts of one group. Those of a sweep appear only if there is one. */
final class Plots {
  private static final int MOST_CURVES = 10;
  private static final double PAPERS_ALPHA = 0.6;
  private static final int PAPERS_STEPS = 4;

  private final GroupTally group;
  private final double hertz;
  private final List<ScoreTally> scored;
  private final TreeMap<Double, List<ScoreTally>> byAlpha = new TreeMap<>();
  private final TreeMap<Integer, List<ScoreTally>> bySteps = new TreeMap<>();

  Plots(GroupTally group) {
    this.group = group;
    hertz = group.hertzPerRadian();
    scored = group.scores().stream().filter(score -> score.frames() > 0).toList();
    scored.stream()
        .filter(score -> score.candidate.qd() != null)
        .sorted(
            Comparator.comparingDouble((ScoreTally s) -> s.qd().alpha())
                .thenComparingInt(s -> s.qd().iterations()))
        .forEach(
            score -> {
              byAlpha.computeIfAbsent(score.qd().alpha(), key -> new ArrayList<>()).add(score);
              bySteps.computeIfAbsent(score.qd().iterations(), key -> new ArrayList<>()).add(score);
            });
  }

  List<Chart> summary() {
    List<Chart> charts = new ArrayList<>();
    if (bySteps.size() > 1) {
      charts.add(errorAgainstSteps());
      charts.add(sweep("Steps", "alpha ", byAlpha, score -> score.qd().iterations()));
    }
    if (byAlpha.size() > 1) {
      charts.add(sweep("Alpha", "steps ", bySteps, score -> score.qd().alpha()));
      charts.add(errorAgainstAlpha());
    }
    if (!scored.isEmpty()) {
      charts.add(distribution());
    }
    return charts;
  }

  private static <K extends Number> Map.Entry<K, List<ScoreTally>> nearest(
      Map<K, List<ScoreTally>> curves, double key) {
    return Collections.min(
        curves.entrySet(),
        Comparator.comparingDouble(e -> Math.abs(e.getKey().doubleValue() - key)));
  }

  private Chart errorAgainstSteps() {
    Map.Entry<Double, List<ScoreTally>> curve = nearest(byAlpha, PAPERS_ALPHA);
    String title = "LSF error against steps, alpha " + ReportText.plain(curve.getKey());
    return errors(title, "Steps", curve.getValue(), score -> score.qd().iterations());
  }

  private Chart errorAgainstAlpha() {
    Map.Entry<Integer, List<ScoreTally>> curve = nearest(bySteps, PAPERS_STEPS);
    return errors(
        "LSF error against alpha, " + curve.getKey() + " steps",
        "Alpha",
        curve.getValue(),
        score -> score.qd().alpha());
  }

  private Chart errors(
      String title, String axis, List<ScoreTally> scores, ToDoubleFunction<ScoreTally> x) {
    Chart chart =
        new Chart(title, "Solid: mean error. Dashed: worst error.", axis, "Error (Hz)")
            .logarithmic(false, true);
    int order = group.settings().order();
    int curves = Math.min(order, MOST_CURVES);
    for (int c = 0; c < curves; c++) {
      int k = curves == 1 ? 0 : c * (order - 1) / (curves - 1);
      chart.add(
          "LSF " + (k + 1),
          c,
          false,
          values(scores, x),
          values(scores, s -> hertz * s.meanError(k)));
      chart.add(
          "LSF " + (k + 1),
          c,
          true,
          values(scores, x),
          values(scores, s -> hertz * s.worstError(k)));
    }
    return chart;
  }

  private static <K extends Number> Chart sweep(
      String axis, String label, Map<K, List<ScoreTally>> curves, ToDoubleFunction<ScoreTally> x) {
    Chart chart =
        new Chart(
                "SD against " + axis.toLowerCase(Locale.ROOT),
                "Mean spectral distortion of Q-D.",
                axis,
                "Mean SD (dB)")
            .logarithmic(false, true);
    int colour = 0;
    for (Map.Entry<K, List<ScoreTally>> curve : curves.entrySet()) {
      chart.add(
          label + ReportText.plain(curve.getKey().doubleValue()),
          colour++,
          false,
          values(curve.getValue(), x),
          values(curve.getValue(), ScoreTally::meanDistortion));
    }
    return chart;
  }

  private static double[] values(List<ScoreTally> scores, ToDoubleFunction<ScoreTally> value) {
    return scores.stream().mapToDouble(value).toArray();
  }

  /** In a large sweep, the Q-D settings shown in detail are those at the paper's alpha or steps. */
  private List<ScoreTally> featured(int most) {
    if (scored.size() <= most || byAlpha.isEmpty()) {
      return scored.stream().limit(most).toList();
    }
    return scored.stream()
        .sorted(
            Comparator.comparingDouble(
                s ->
                    s.candidate.qd() == null
                        ? -1
                        : Math.abs(s.qd().iterations() - PAPERS_STEPS) / 8.0
                            + Math.abs(s.qd().alpha() - PAPERS_ALPHA)))
        .limit(most)
        .toList();
  }

  private Chart distribution() {
    Map<String, Distortions> curves = new LinkedHashMap<>();
    featured(6).forEach(score -> curves.put(score.name(), score.distortions));
    return distribution(curves);
  }

  static Chart distribution(Map<String, Distortions> curves) {
    Chart chart =
        new Chart(
                "Distribution of SD",
                "The share of frames with more than a given distortion. Values under 1e-6 dB are drawn there.",
                "SD (dB)",
                "Frames over it (%)")
            .logarithmic(true, true);
    int colour = 0;
    for (Map.Entry<String, Distortions> curve : curves.entrySet()) {
      Distortions score = curve.getValue();
      double[] shares =
          DoubleStream.iterate(99, s -> s * score.frames() >= 50, s -> s / 1.1).toArray();
      double[] levels = Arrays.stream(shares).map(share -> score.percentile(100 - share)).toArray();
      chart.add(curve.getKey(), colour++, false, levels, shares);
    }
    return chart;
  }

  List<Chart> worstSpectra() {
    return featured(4).stream()
        .filter(score -> !score.worstFrames.isEmpty())
        .map(score -> spectra(score, score.worstFrames.first()))
        .toList();
  }

  private Chart spectra(ScoreTally score, WorstFrame frame) {
    Chart chart =
        new Chart(
                score.name() + ": " + ReportText.figure(frame.distortion()) + " dB",
                frame.file() + " at " + ReportText.plain(frame.time()) + " s",
                "Frequency (Hz)",
                "Level (dB)")
            .across(0, group.settings().sampleRate() / 2.0);
    LsfSpectrum spectrum = new LsfSpectrum(group.settings().order(), 512);
    // XChart puts its ticks on the data if that is evenly spaced, so the first point is moved.
    double[] x = IntStream.range(0, 512).mapToDouble(i -> hertz * spectrum.frequency(i)).toArray();
    x[0] = 0;
    chart.add("exact", 0, false, x, decibels(spectrum, frame.exact()));
    chart.add("this method", 1, false, x, decibels(spectrum, frame.lsf()));
    return chart;
  }

  private static double[] decibels(LsfSpectrum spectrum, List<Double> lsf) {
    double[] power = new double[512];
    spectrum.power(lsf.stream().mapToDouble(w -> w).toArray(), power);
    return Arrays.stream(power).map(p -> 10 * Math.log10(p)).toArray();
  }
}
