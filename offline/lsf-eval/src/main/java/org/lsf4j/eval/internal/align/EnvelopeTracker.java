package org.lsf4j.eval.internal.align;

import java.io.IOException;
import java.util.Map;

/**
 * Follows the delay in chunks of some seconds, where the test keeps only the changes of level and
 * spectrum.
 */
final class EnvelopeTracker {
  /** The typical error of a delay measured from the envelopes. */
  static final double SCATTER_SECONDS = 0.005;

  static final int MOST_SAMPLES = 1 << 22;

  private static final int CHUNK_SECONDS = 4;

  /** In half a chunk the same speech correlates by more than this through any usable codec. */
  private static final double LEAST_MATCH = 0.25;

  /** A part with this share of its recording's level has speech to judge by. */
  private static final double HEARD = 0.3;

  /** One with under this share is muted. */
  private static final double MUTED = 0.03;

  private final Signal reference;
  private final Signal test;
  private final int rate;
  private final int chunk;
  private final int reach;
  private final int widest;

  /** Takes how far the first delay may be, and how far a later one may jump. */
  EnvelopeTracker(Signal reference, Signal test, int longest, int widest) {
    this.reference = reference;
    this.test = test;
    this.widest = widest;
    rate = reference.audio.sampleRate();
    chunk = CHUNK_SECONDS * rate;
    reach = Math.min(longest, rate / 2);
  }

  /** Returns the best delay of a part of the reference, within so many samples of another. */
  EnvelopeMatch.Found search(long start, int length, int around, int within) throws IOException {
    EnvelopeMatch.Found found =
        EnvelopeMatch.find(
            reference.excerpt(start, length), test.excerpt(start + around, length), rate, within);
    return new EnvelopeMatch.Found(around + found.delay(), found.correlation(), found.isSure());
  }

  DelayTrack follow(DelayTrack.Anchor first) throws IOException {
    Anchors anchors = new Anchors(first, (int) (SCATTER_SECONDS * rate));
    for (long start = 0;
        reference.length() >= 3L * chunk && start + chunk / 2 < reference.length();
        start += chunk) {
      EnvelopeMatch.Found found = search(start, chunk, anchors.expected(), reach);
      if (!found.isSure()
          && reference.share(start, chunk) > HEARD
          && test.share(start + anchors.expected(), chunk) > MUTED
          && anchors.miss()) {
        for (int shift = -widest / rate * rate; shift <= widest; shift += rate) {
          EnvelopeMatch.Found far = search(start, chunk, anchors.expected() + shift, rate * 6 / 10);
          found = far.correlation() > found.correlation() ? far : found;
        }
      }
      if (found.isSure()) {
        anchors.add(new DelayTrack.Anchor(start + chunk / 2, found.delay()), false);
      }
    }
    double scatter = SCATTER_SECONDS * rate;
    return anchors.runs().isEmpty()
        ? DelayTrack.steady(first.delay())
        : DelayTrack.fit(anchors.runs(), new Drift(scatter, scatter), rate, this::split);
  }

  /** Returns the place up to which the first delay has gained most correlation over the second. */
  private long split(DelayTrack.Anchor before, DelayTrack.Anchor after, int skipped)
      throws IOException {
    long start = before.place() - chunk / 2;
    int length = (int) Math.min(MOST_SAMPLES, after.place() + chunk / 2 - start);
    float[] wanted = reference.excerpt(start, length);
    double[] early =
        EnvelopeMatch.agreement(wanted, test.excerpt(start + before.delay(), length), rate);
    double[] late =
        EnvelopeMatch.agreement(wanted, test.excerpt(start + after.delay(), length), rate);
    int hop = EnvelopeMatch.hop(rate);
    int best = 0;
    double gained = 0;
    double most = 0;
    for (int i = 0; i + skipped / hop < late.length; i++) {
      gained += early[i] - late[i + skipped / hop];
      if (gained > most) {
        most = gained;
        best = i + 1;
      }
    }
    return start + (long) best * hop;
  }

  /**
   * Looks at the parts where no delay was measured, and marks as lost those in which the test has
   * other sound than the reference. Silence there is muting, unless the test is longer than the
   * delay explains.
   */
  void markLosses(DelayTrack track) throws IOException {
    int step = chunk / 4;
    for (Map.Entry<Long, Long> part : track.unmeasured.entrySet()) {
      long end = Math.min(part.getValue(), reference.length());
      long good = part.getKey();
      boolean isLost = false;
      for (long start = part.getKey(); start + step < end; start += step) {
        if (!canJudge(track, start, 2 * step)) {
          continue;
        } else if (search(start, 2 * step, track.at(start), rate / 25).correlation()
            < LEAST_MATCH) {
          isLost = true;
          continue;
        }
        // Between two matches at one delay, a mismatch is the codec's own distortion.
        if (isLost && (good == 0 || jumps(track, good, start))) {
          track.lose(good, start + step);
        }
        isLost = false;
        good = start + step;
      }
      if (isLost && (good == 0 || end == reference.length() || jumps(track, good, end))) {
        track.lose(good, end);
      }
    }
  }

  private static boolean jumps(DelayTrack track, long from, long to) {
    return track.jumps().stream().anyMatch(jump -> jump.place() >= from && jump.place() <= to);
  }

  private boolean canJudge(DelayTrack track, long start, int length) throws IOException {
    long inTest = start + track.at(start);
    boolean isTooLong =
        test.length() - track.at(reference.length()) - reference.length() > rate / 2;
    return !jumps(track, start, start + length)
        && !track.isLost(start + length / 2)
        && inTest >= -length / 4
        && inTest + length * 3L / 4 <= test.length()
        && start + length * 3L / 4 <= reference.length()
        && reference.share(start, length) > HEARD
        && (isTooLong || test.share(inTest, length) > MUTED);
  }
}
