package org.lsf4j.eval.internal.align;

import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Follows the delay to the sample, block by block, where the test keeps the reference's waveform.
 */
final class WaveformTracker {
  /** Blocks are so short that drift does not blur their correlation. */
  private static final int BLOCKS_PER_SECOND = 4;

  /** The first delay is looked for on this many of the loudest blocks. */
  private static final int FIRST_TRIES = 3;

  /** Two unrelated vowels of one pitch can correlate nearly this well somewhere. */
  private static final double FIRST_MATCH = 0.7;

  /** The least correlation of a block near the delay expected, and at any other. */
  private static final double NEAR_MATCH = 0.55;

  private static final double FAR_MATCH = 0.75;

  /** This needs no second block to confirm it. */
  private static final double CERTAIN_MATCH = 0.93;

  /** Blocks with under this share of the loudest one's energy are not used. */
  private static final double QUIET = 1e-3;

  private static final double SCATTER_SECONDS = 0.001;
  private static final double LEAST_DRIFT_SECONDS = 0.0004;

  /**
   * A vocoder makes up its phases, and its pitch pulses can still match the reference's for a
   * while. Its delays then wander by more than this from block to block, which no clock does.
   */
  private static final double MOST_ROUGHNESS_SECONDS = 0.00025;

  private final Signal reference;
  private final Signal test;
  private final int rate;
  private final int longest;
  private final int widest;
  private final int block;
  private double polarity = 1;

  /** Takes how far the first delay may be, and how far a later one may jump. */
  WaveformTracker(Signal reference, Signal test, int longest, int widest) {
    this.widest = widest;
    this.reference = reference;
    this.test = test;
    this.longest = longest;
    rate = reference.audio.sampleRate();
    block =
        (int)
            Math.min(
                rate / BLOCKS_PER_SECOND,
                Math.max(1, Math.min(reference.length(), test.length()) / 2));
  }

  /** Starts from the loudest blocks between two places. Empty if the waveform is not kept. */
  Optional<DelayTrack> track(long from, long to, OptionalInt hint) throws IOException {
    NavigableMap<Double, Long> byEnergy = new TreeMap<>(Comparator.reverseOrder());
    for (long start = from; start < to; start += block) {
      byEnergy.putIfAbsent(energy(reference.differences(start, block)), start);
    }
    // Before a long jump, only the first blocks are within reach.
    Stream<Long> early =
        byEnergy.values().stream().filter(start -> start < from + 2L * rate).limit(1);
    for (long start :
        Stream.concat(byEnergy.values().stream().limit(FIRST_TRIES), early).distinct().toList()) {
      double[] template = reference.differences(start, block);
      Correlation.Peak peak =
          hint.isPresent()
              ? search(template, start, hint.getAsInt(), scatter())
              : new Correlation.Peak(0, 0);
      peak = peak.match() >= CERTAIN_MATCH ? peak : search(template, start, 0, longest);
      Optional<DelayTrack> track =
          peak.match() >= FIRST_MATCH ? follow(start, peak, byEnergy.firstKey()) : Optional.empty();
      if (track.isPresent()) {
        return track;
      }
    }
    return Optional.empty();
  }

  private Optional<DelayTrack> follow(long firstPlace, Correlation.Peak first, double loudest)
      throws IOException {
    polarity = Math.signum(first.correlation());
    List<List<DelayTrack.Anchor>> runs =
        measure(
            new DelayTrack.Anchor(firstPlace + block / 2, (int) first.lag()),
            first.match(),
            loudest);
    if (runs.size() > 1) {
      // On a steady vowel the first delay can be a pitch period off, and leaving it looks like a
      // jump. So the delay that holds longest is tried as the start too.
      int usual = Collections.max(runs, Comparator.comparingInt(List::size)).get(0).delay();
      List<List<DelayTrack.Anchor>> again =
          measure(new DelayTrack.Anchor(0, usual), first.match(), loudest);
      runs = count(again) >= count(runs) && again.size() < runs.size() ? again : runs;
    }
    double scatter = EnvelopeTracker.SCATTER_SECONDS * rate;
    Drift drift =
        Drift.roughness(runs) > MOST_ROUGHNESS_SECONDS * rate
            ? new Drift(2 * scatter, scatter)
            : new Drift(LEAST_DRIFT_SECONDS * rate, scatter());
    return runs.isEmpty()
        ? Optional.empty()
        : Optional.of(DelayTrack.fit(runs, drift, rate, this::split));
  }

  private static int count(List<List<DelayTrack.Anchor>> runs) {
    return runs.stream().mapToInt(List::size).sum();
  }

  /** Returns each block's delay, in steady runs, or no runs if too few blocks match. */
  private List<List<DelayTrack.Anchor>> measure(
      DelayTrack.Anchor known, double firstMatch, double loudest) throws IOException {
    Anchors anchors = new Anchors(known, scatter());
    int heard = 0;
    int matched = 0;
    for (long start = 0; start < reference.length(); start += block) {
      double[] template = reference.differences(start, block);
      long middle = start + block / 2;
      if (energy(template) < QUIET * loudest) {
        continue;
      }
      Correlation.Peak peak = search(template, start, anchors.expected(), anchors.reach(middle));
      boolean found = polarity * peak.correlation() >= NEAR_MATCH;
      // A jump by about one pitch period still correlates fairly well at the old delay.
      if (polarity * peak.correlation() < 0.9 * firstMatch) {
        Correlation.Peak far = search(template, start, anchors.expected(), longest);
        if (polarity * far.correlation() >= Math.max(FAR_MATCH, peak.match() + 0.1)) {
          peak = far;
          found = true;
        }
      }
      boolean isCertain = peak.match() >= CERTAIN_MATCH;
      // A muted or missing stretch of the test says nothing against the delay.
      boolean isHeard =
          found
              || energy(test.differences(start + anchors.expected(), block))
                  > QUIET * QUIET * loudest * gain();
      if (!found
          && (isHeard || test.length() - anchors.expected() > reference.length() + rate / 2)
          && anchors.miss()) {
        peak = search(template, start, anchors.expected(), widest);
        found = polarity * peak.correlation() >= Math.max(FAR_MATCH, 0.9 * firstMatch);
        isCertain = false;
      }
      if (found) {
        anchors.add(new DelayTrack.Anchor(middle, (int) peak.lag()), isCertain);
        matched++;
      }
      heard += found || isHeard ? 1 : 0;
      if (heard >= 40 && 4 * matched < heard) {
        return List.of();
      }
    }
    return 2 * matched > heard && (matched > 1 || firstMatch >= CERTAIN_MATCH)
        ? anchors.runs()
        : List.of();
  }

  private double gain() {
    return test.level * test.level / (reference.level * reference.level);
  }

  private int scatter() {
    return (int) Math.ceil(SCATTER_SECONDS * rate);
  }

  private static double energy(double[] samples) {
    return Correlation.dot(samples, samples, 0);
  }

  /** Returns the best delay within a reach of another, and its correlation. */
  Correlation.Peak search(double[] template, long start, int around, int reach) throws IOException {
    long first = Math.max(start + around - reach, -template.length);
    long last = Math.max(first, Math.min(start + around + reach, test.length()));
    Correlation.Peak peak =
        Correlation.best(template, test.differences(first, (int) (last - first) + template.length));
    return new Correlation.Peak((double) (first - start) + peak.lag(), peak.correlation());
  }

  /** Returns the place up to which the first delay has gained most correlation over the second. */
  private long split(DelayTrack.Anchor before, DelayTrack.Anchor after, int skipped)
      throws IOException {
    long best = before.place() - block / 2;
    double gained = 0;
    double most = 0;
    for (long start = best;
        start < after.place() + (skipped == 0 ? 0 : block / 2 - skipped);
        start += block) {
      double[] wanted = reference.differences(start, block);
      double[] early = test.differences(start + before.delay(), block);
      double[] wantedLate = reference.differences(start + skipped, block);
      double[] late = test.differences(start + skipped + after.delay(), block);
      for (int i = 0; i < block; i++) {
        gained += polarity * (wanted[i] * early[i] - wantedLate[i] * late[i]);
        if (gained > most) {
          most = gained;
          best = start + i + 1;
        }
      }
    }
    return best;
  }
}
