package org.lsf4j.eval.internal.align;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;

/**
 * The delay over a whole recording: steady stretches with jumps between them, as a jitter buffer
 * makes, and one drift for all, as from two clocks. Places and delays are in samples.
 */
public final class DelayTrack {
  /** Drift counts if it is this many times its standard error. */
  private static final double SIGNIFICANCE = 4;

  /** The delay that was measured on the part of the reference around a place. */
  record Anchor(long place, int delay) {}

  /** From a place of the reference on, the delay is so much longer. */
  public record Jump(long place, int samples) {}

  /** Finds where, between two anchors, one delay gives way to the next. */
  interface Splitter {
    long split(Anchor before, Anchor after) throws IOException;
  }

  /** From each place on, the delay that the drift would give at place 0. */
  private final TreeMap<Long, Double> stretches = new TreeMap<>();

  private final List<Jump> jumps = new ArrayList<>();
  private final double drift;

  private DelayTrack(double drift) {
    this.drift = drift;
  }

  public static DelayTrack steady(int delay) {
    DelayTrack track = new DelayTrack(0);
    track.stretches.put(Long.MIN_VALUE, (double) delay);
    return track;
  }

  /**
   * Fits the anchors.
   *
   * @param runs the anchors of each steady stretch, in order
   * @param leastDrift the least change over a stretch that counts as drift
   */
  static DelayTrack fit(List<List<Anchor>> runs, double leastDrift, Splitter splitter)
      throws IOException {
    DelayTrack track = new DelayTrack(drift(runs, leastDrift));
    for (int i = 0; i < runs.size(); i++) {
      List<Anchor> run = runs.get(i);
      double[] starts =
          run.stream()
              .mapToDouble(anchor -> anchor.delay - track.drift * anchor.place)
              .sorted()
              .toArray();
      double start = starts[starts.length / 2];
      long place = Long.MIN_VALUE;
      if (i > 0) {
        List<Anchor> before = runs.get(i - 1);
        place =
            Math.max(
                track.stretches.lastKey() + 1,
                splitter.split(before.get(before.size() - 1), run.get(0)));
        track.jumps.add(
            new Jump(place, (int) Math.round(start - track.stretches.lastEntry().getValue())));
      }
      track.stretches.put(place, start);
    }
    return track;
  }

  /** Returns the least-squares slope within the runs, or 0 if it may be chance. */
  private static double drift(List<List<Anchor>> runs, double leastDrift) {
    double placeSquares = 0;
    double products = 0;
    double delaySquares = 0;
    long longest = 0;
    int freedom = -1;
    for (List<Anchor> run : runs) {
      double meanPlace = run.stream().mapToDouble(Anchor::place).average().orElseThrow();
      double meanDelay = run.stream().mapToDouble(Anchor::delay).average().orElseThrow();
      for (Anchor anchor : run) {
        placeSquares += (anchor.place - meanPlace) * (anchor.place - meanPlace);
        products += (anchor.place - meanPlace) * (anchor.delay - meanDelay);
        delaySquares += (anchor.delay - meanDelay) * (anchor.delay - meanDelay);
      }
      longest = Math.max(longest, run.get(run.size() - 1).place - run.get(0).place);
      freedom += run.size() - 1;
    }
    double slope = products / placeSquares;
    double error = Math.sqrt(Math.max(0, delaySquares - slope * products) / freedom / placeSquares);
    return freedom > 1
            && Math.abs(slope) * longest >= leastDrift
            && Math.abs(slope) > SIGNIFICANCE * error
        ? slope
        : 0;
  }

  public int at(long place) {
    return (int)
        Math.round(Objects.requireNonNull(stretches.floorEntry(place)).getValue() + drift * place);
  }

  public List<Jump> jumps() {
    return List.copyOf(jumps);
  }

  /** Returns how much the delay grows with each sample. */
  public double drift() {
    return drift;
  }

  public boolean isSteady() {
    return drift == 0 && jumps.isEmpty();
  }
}
