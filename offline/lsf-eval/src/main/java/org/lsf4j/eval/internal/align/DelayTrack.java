package org.lsf4j.eval.internal.align;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * The delay over a whole recording: steady stretches with jumps between them, as a jitter buffer
 * makes, and a drift, as from two clocks. Places and delays are in samples.
 */
public final class DelayTrack {
  /** A jump back by more than so many seconds leaves a part of the reference with no match. */
  private static final double MOST_SKIPPED = 0.1;

  /** The delay that was measured on the part of the reference around a place. */
  record Anchor(long place, int delay) {
    long inTest() {
      return place + delay;
    }
  }

  /** From a place of the reference on, the delay is so much longer. */
  public record Jump(long place, int samples) {}

  /** Finds where, between two anchors, one delay gives way to the next. */
  interface Splitter {
    /** Takes the number of the reference's samples, from the result on, that match at neither. */
    long split(Anchor before, Anchor after, int skipped) throws IOException;
  }

  /** Each stretch's delay, by its first place. */
  private final TreeMap<Long, Drift.Curve> stretches = new TreeMap<>();

  /** The end of each part that has no match, by its start. */
  private final TreeMap<Long, Long> lost = new TreeMap<>();

  /** The same for the parts before, between and after the runs, where nothing was measured. */
  final TreeMap<Long, Long> unmeasured = new TreeMap<>();

  private final List<Jump> jumps = new ArrayList<>();
  private final double drift;

  private DelayTrack(double drift) {
    this.drift = drift;
  }

  public static DelayTrack steady(int delay) {
    DelayTrack track = new DelayTrack(0);
    track.stretches.put(Long.MIN_VALUE, new Drift.Curve(delay, 0, new TreeMap<>()));
    track.unmeasured.put(0L, Long.MAX_VALUE);
    return track;
  }

  /** Fits the anchors of each steady stretch, which are in order. */
  static DelayTrack fit(List<List<Anchor>> runs, Drift drift, int rate, Splitter splitter)
      throws IOException {
    DelayTrack track = new DelayTrack(drift.slope(runs));
    Anchor last = null;
    for (List<Anchor> run : runs) {
      Drift.Curve curve = drift.curve(run, track.drift);
      long place = Long.MIN_VALUE;
      if (last != null) {
        int back = last.delay - run.get(0).delay;
        int skipped = back > MOST_SKIPPED * rate ? back : 0;
        place = Math.max(track.stretches.lastKey() + 1, splitter.split(last, run.get(0), skipped));
        track.jumps.add(
            new Jump(
                place,
                (int)
                    Math.round(
                        curve.at(place) - track.stretches.lastEntry().getValue().at(place))));
        track.lose(place, place + skipped);
      }
      track.stretches.put(place, curve);
      track.unmeasured.put(last == null ? 0 : last.place, run.get(0).place);
      last = run.get(run.size() - 1);
    }
    track.unmeasured.put(Objects.requireNonNull(last).place, Long.MAX_VALUE);
    return track;
  }

  public int at(long place) {
    return (int)
        Math.round(Objects.requireNonNull(stretches.floorEntry(place)).getValue().at(place));
  }

  void lose(long from, long to) {
    long start = isLost(from) ? Objects.requireNonNull(lost.floorKey(from)) : from;
    Map<Long, Long> joined = lost.subMap(start, true, to, true);
    long end = joined.values().stream().reduce(to, Math::max);
    joined.clear();
    lost.put(start, end);
  }

  /** Tells whether the test has nothing that is known to match a place. */
  public boolean isLost(long place) {
    Map.Entry<Long, Long> part = lost.floorEntry(place);
    return part != null && place < part.getValue();
  }

  public List<Jump> jumps() {
    return List.copyOf(jumps);
  }

  /** Returns how much the delay grows with each sample, on average. */
  public double drift() {
    return drift;
  }

  /** Returns the range over which the delay strays from a steady drift, or 0. */
  public double wander() {
    return stretches.values().stream().mapToDouble(Drift.Curve::wander).max().orElse(0);
  }

  public boolean isSteady() {
    return drift == 0 && jumps.isEmpty() && wander() == 0;
  }
}
