package org.lsf4j.eval.internal.align;

import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Tells a drift from the scatter of measured delays, and fits it. All is in samples.
 *
 * @param least the least change over a run that counts as drift
 * @param scatter the typical error of a measurement
 */
record Drift(double least, double scatter) {
  /** Drift counts if it is this many times its standard error. */
  private static final double SIGNIFICANCE = 4;

  private static final int BENDS_FOR_A_RATE = 10;

  /**
   * The delay within one run.
   *
   * @param start the line's value at place 0
   * @param bends what is added to the line at some places, and interpolated between them
   */
  record Curve(double start, double slope, NavigableMap<Long, Double> bends) {
    double at(long place) {
      double line = start + slope * place;
      Map.Entry<Long, Double> before = bends.floorEntry(place);
      Map.Entry<Long, Double> after = bends.higherEntry(place);
      if (before == null || after == null) {
        return bends.isEmpty()
            ? line
            : line + beyond(before == null ? bends : bends.descendingMap(), place);
      }
      return line + between(before, after, place);
    }

    /** Past the last measurement at either end, the rate of the nearest few goes on. */
    private static double beyond(NavigableMap<Long, Double> inwards, long place) {
      Iterator<Map.Entry<Long, Double>> all = inwards.entrySet().iterator();
      Map.Entry<Long, Double> end = all.next();
      Map.Entry<Long, Double> inner = all.next();
      for (int i = 2; i < Math.min(BENDS_FOR_A_RATE, inwards.size() / 2); i++) {
        inner = all.next();
      }
      return between(end, inner, place);
    }

    private static double between(
        Map.Entry<Long, Double> a, Map.Entry<Long, Double> b, long place) {
      return a.getValue()
          + (b.getValue() - a.getValue()) * (place - a.getKey()) / (b.getKey() - a.getKey());
    }

    double wander() {
      return bends.isEmpty()
          ? 0
          : Collections.max(bends.values()) - Collections.min(bends.values());
    }
  }

  /** Returns how far, on average, an anchor lies from the line between its neighbours, or NaN. */
  static double roughness(List<List<DelayTrack.Anchor>> runs) {
    return runs.stream()
        .flatMapToDouble(
            run ->
                IntStream.range(1, run.size() - 1)
                    .mapToDouble(
                        i -> {
                          DelayTrack.Anchor before = run.get(i - 1);
                          DelayTrack.Anchor after = run.get(i + 1);
                          return Math.abs(
                              run.get(i).delay()
                                  - before.delay()
                                  - (double) (after.delay() - before.delay())
                                      * (run.get(i).place() - before.place())
                                      / (after.place() - before.place()));
                        }))
        .average()
        .orElse(Double.NaN);
  }

  /** Returns the least-squares slope within the runs, or 0 if it may be chance. */
  double slope(List<List<DelayTrack.Anchor>> runs) {
    double placeSquares = 0;
    double products = 0;
    double delaySquares = 0;
    long longest = 0;
    int freedom = -1;
    for (List<DelayTrack.Anchor> run : runs) {
      double meanPlace = run.stream().mapToDouble(DelayTrack.Anchor::place).average().orElseThrow();
      double meanDelay = run.stream().mapToDouble(DelayTrack.Anchor::delay).average().orElseThrow();
      for (DelayTrack.Anchor anchor : run) {
        placeSquares += (anchor.place() - meanPlace) * (anchor.place() - meanPlace);
        products += (anchor.place() - meanPlace) * (anchor.delay() - meanDelay);
        delaySquares += (anchor.delay() - meanDelay) * (anchor.delay() - meanDelay);
      }
      longest = Math.max(longest, run.get(run.size() - 1).place() - run.get(0).place());
      freedom += run.size() - 1;
    }
    double slope = products / placeSquares;
    double error = Math.sqrt(Math.max(0, delaySquares - slope * products) / freedom / placeSquares);
    return freedom > 1
            && Math.abs(slope) * longest >= least
            && Math.abs(slope) > SIGNIFICANCE * error
        ? slope
        : 0;
  }

  /**
   * Fits a line of that slope. If the drift changes its rate, it follows the running median of what
   * the line leaves.
   */
  Curve curve(List<DelayTrack.Anchor> run, double slope) {
    double[] starts =
        run.stream().mapToDouble(anchor -> anchor.delay() - slope * anchor.place()).toArray();
    Curve curve = new Curve(median(starts, 0, starts.length), slope, new TreeMap<>());

    for (int i = 0; i < starts.length; i++) {
      int half = Math.min(starts.length < 15 ? 1 : 2, Math.min(i, starts.length - 1 - i));
      double smooth = median(starts, i - half, i + half + 1);
      curve.bends.put(run.get(i).place(), smooth - curve.start);
    }
    // The two ends are not smoothed, so they do not decide.
    DoubleSummaryStatistics inner =
        curve.bends.values().stream()
            .limit(starts.length - 1L)
            .skip(1)
            .mapToDouble(bend -> bend)
            .summaryStatistics();
    if (starts.length < 5
        || inner.getMax() - inner.getMin()
            <= Math.max(2 * scatter, SIGNIFICANCE * roughness(List.of(run)))) {
      curve.bends.clear();
    }
    return curve;
  }

  private static double median(double[] values, int from, int to) {
    return Arrays.stream(values, from, to).sorted().toArray()[(to - from) / 2];
  }
}
