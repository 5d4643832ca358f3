package org.lsf4j.eval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.LongStream;
import org.lsf4j.eval.internal.model.Distortions;
import org.lsf4j.eval.internal.model.WorstFrame;
import org.lsf4j.eval.internal.report.Chart;
import org.lsf4j.eval.internal.report.ReportText;
import org.lsf4j.frontend.AnalysisSettings;

/** The distortions of one pair as they come, in bounded memory. */
final class PairTally {
  static final int WORST_KEPT = 10;
  private static final int BINS = 1024;

  final Pairing.Pair pair;
  final Distortions distortions = new Distortions();
  final TreeSet<WorstFrame> worstFrames = new TreeSet<>(WorstFrame.WORST_FIRST);
  final List<String> warnings = new ArrayList<>();
  final List<String> damage = new ArrayList<>();
  Optional<AnalysisSettings> settings = Optional.empty();
  int order;
  int delay;
  int jumps;
  double driftPpm;
  long quietFrames;
  double sum;

  /** The worst distortion in each stretch of frames, whose length doubles when they run out. */
  private final double[] bins = new double[BINS];

  private long framesPerBin = 1;
  private long lastFrame;

  PairTally(Pairing.Pair pair) {
    this.pair = pair;
  }

  void add(long frame, double time, double distortion) {
    distortions.count(distortion);
    sum += distortion;
    if (distortion > 0
        && (worstFrames.size() < WORST_KEPT || distortion > worstFrames.last().distortion())) {
      worstFrames.add(new WorstFrame(distortion, pair.name(), time, frame, List.of(), List.of()));
      if (worstFrames.size() > WORST_KEPT) {
        worstFrames.pollLast();
      }
    }
    for (; frame / framesPerBin >= BINS; framesPerBin *= 2) {
      Arrays.setAll(bins, i -> i < BINS / 2 ? Math.max(bins[2 * i], bins[2 * i + 1]) : 0);
    }
    int bin = (int) (frame / framesPerBin);
    bins[bin] = Math.max(bins[bin], distortion);
    lastFrame = frame;
  }

  Chart overTime() {
    double step =
        (double) framesPerBin * settings.map(s -> (double) s.hop() / s.sampleRate()).orElse(1.0);
    double[] x =
        LongStream.rangeClosed(0, lastFrame / framesPerBin).mapToDouble(i -> i * step).toArray();
    String method = framesPerBin == 1 ? "" : ", as the worst of every " + framesPerBin + " frames";
    Chart chart =
        new Chart(
                "SD over time; mean " + ReportText.figure(distortions.mean()) + " dB",
                pair.name() + method + ". Frames left out are drawn at 0.",
                settings.isPresent() ? "Time (s)" : "Frame",
                "SD (dB)")
            .across(0, (double) x.length * step);
    // XChart puts its ticks on the data if that is evenly spaced, so the last point is moved.
    x[x.length - 1] += step / 3;
    chart.add("SD", 0, false, x, Arrays.copyOf(bins, x.length));
    return chart;
  }
}
