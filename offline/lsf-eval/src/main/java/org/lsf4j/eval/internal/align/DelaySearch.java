package org.lsf4j.eval.internal.align;

import java.io.IOException;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Finds how late one recording is against another. The waveform is tried first, since it gives the
 * delay to the sample. Where a codec has not kept it, the changes of level and spectrum are
 * matched.
 */
public final class DelaySearch {
  /** The length of the search for the first delay, from the reference's first sound on. */
  private static final int SEARCHED_SECONDS = 20;

  private static final int MOST_SEARCHED_SAMPLES = 1 << 22;

  /**
   * Within this distance of the delay that other pairs have (the hint), a weaker correlation of the
   * envelopes is accepted.
   */
  private static final double HINT_SECONDS = 0.02;

  private static final double MATCH_NEAR_HINT = 0.4;

  /**
   * The typical error of a delay measured from the envelopes. A result this close to the hint is
   * replaced by the hint.
   */
  private static final double SCATTER_SECONDS = 0.005;

  /**
   * The least waveform correlation at which a delay from the envelopes is refined to the sample.
   */
  private static final double WAVEFORM_MATCH = 0.6;

  private static final int WAVEFORM_SAMPLES = 1 << 15;
  private static final int CHUNK_SECONDS = 4;

  private final Signal reference;
  private final Signal test;
  private final int rate;
  private final int longest;
  private final WaveformTracker waveform;

  /** Searches up to so many samples either way. */
  public DelaySearch(Signal reference, Signal test, int longest) {
    this.reference = reference;
    this.test = test;
    this.longest = longest;
    rate = reference.audio.sampleRate();
    waveform = new WaveformTracker(reference, test, longest);
  }

  /**
   * Returns the delay, unless the two match nowhere.
   *
   * @param gate the level that the reference must pass to have sound
   * @param hint a delay that is likely
   */
  public Optional<DelayTrack> find(double gate, OptionalInt hint) throws IOException {
    long sound = firstSound(gate);
    if (sound < 0) {
      // A silent reference has no frame to score at any delay.
      return Optional.of(DelayTrack.steady(hint.orElse(0)));
    }
    Optional<DelayTrack> exact =
        waveform.track(
            sound, Math.min(reference.length(), sound + (long) SEARCHED_SECONDS * rate), hint);
    if (exact.isPresent()) {
      return exact;
    }
    long start = Math.max(0, sound - longest - rate / 10);
    int length = Math.min(MOST_SEARCHED_SAMPLES, SEARCHED_SECONDS * rate + 2 * longest);
    OptionalInt first =
        hint.isPresent() ? nearHint(start, length, hint.getAsInt()) : OptionalInt.empty();
    if (first.isEmpty()) {
      EnvelopeMatch.Found found = envelopes(start, length, 0, longest);
      first = found.isSure() ? OptionalInt.of(found.delay()) : first;
    }
    if (first.isEmpty()) {
      return Optional.empty();
    }
    DelayTrack followed = followEnvelopes(new DelayTrack.Anchor(sound, first.getAsInt()));
    return Optional.of(
        followed.isSteady() ? DelayTrack.steady(refined(first.getAsInt(), sound)) : followed);
  }

  private OptionalInt nearHint(long start, int length, int hint) throws IOException {
    EnvelopeMatch.Found found = envelopes(start, length, hint, (int) (HINT_SECONDS * rate));
    if (found.correlation() >= MATCH_NEAR_HINT
        && Math.abs(found.delay() - hint) <= SCATTER_SECONDS * rate) {
      return OptionalInt.of(hint);
    }
    return OptionalInt.empty();
  }

  private EnvelopeMatch.Found envelopes(long start, int length, int around, int reach)
      throws IOException {
    EnvelopeMatch.Found found =
        EnvelopeMatch.find(
            reference.excerpt(start, length), test.excerpt(start + around, length), rate, reach);
    return new EnvelopeMatch.Found(around + found.delay(), found.correlation(), found.isSure());
  }

  private int refined(int delay, long sound) throws IOException {
    double[] template =
        reference.differences(sound, (int) Math.min(WAVEFORM_SAMPLES, reference.length() - sound));
    Correlation.Peak peak = waveform.search(template, sound, delay, rate / 80);
    return peak.match() >= WAVEFORM_MATCH ? (int) peak.lag() : delay;
  }

  /** A jump is placed only to within a chunk. */
  private DelayTrack followEnvelopes(DelayTrack.Anchor first) throws IOException {
    int chunk = CHUNK_SECONDS * rate;
    Anchors anchors = new Anchors(first, (int) (SCATTER_SECONDS * rate));
    for (long start = 0;
        reference.length() >= 3L * chunk && start + chunk / 2 < reference.length();
        start += chunk) {
      EnvelopeMatch.Found found =
          envelopes(start, chunk, anchors.expected(), Math.min(longest, rate / 2));
      if (found.isSure()) {
        anchors.add(new DelayTrack.Anchor(start + chunk / 2, found.delay()), false);
      }
    }
    return anchors.runs().isEmpty()
        ? DelayTrack.steady(first.delay())
        : DelayTrack.fit(
            anchors.runs(),
            SCATTER_SECONDS * rate,
            (before, after) -> (before.place() + after.place()) / 2);
  }

  /**
   * Returns the first sample above the gate, or -1 if there is none. If a sound 30 dB louder
   * follows soon, as speech follows hiss, it returns the start of that one.
   */
  private long firstSound(double gate) throws IOException {
    int piece = rate / 50;
    double loudest = 0;
    long place = 0;
    for (long position = 0;
        position < reference.length()
            && (loudest <= gate * gate || position - place < (long) SEARCHED_SECONDS * rate);
        position += piece) {
      double power = 0;
      for (float sample : reference.excerpt(position, piece)) {
        power += sample * sample / piece;
      }
      if (power > 1000 * loudest || (loudest <= gate * gate && power > gate * gate)) {
        place = position;
        loudest = power;
      }
    }
    return loudest > gate * gate ? place : -1;
  }
}
