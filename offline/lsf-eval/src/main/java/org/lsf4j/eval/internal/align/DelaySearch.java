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

  /** A jump may be this many times the longest first delay, or the difference of the lengths. */
  private static final int JUMP_OVER_FIRST = 5;

  private static final int LONGEST_JUMP_SECONDS = 30;

  /**
   * Within this distance of the delay that other pairs have (the hint), a weaker correlation of the
   * envelopes is accepted.
   */
  private static final double HINT_SECONDS = 0.02;

  private static final double MATCH_NEAR_HINT = 0.4;

  /**
   * The least waveform correlation at which a delay from the envelopes is refined to the sample.
   */
  private static final double WAVEFORM_MATCH = 0.6;

  private static final int WAVEFORM_SAMPLES = 1 << 15;

  private final Signal reference;

  private final int rate;
  private final int longest;
  private final WaveformTracker waveform;
  private final EnvelopeTracker envelopes;

  /** Searches up to so many samples either way. */
  public DelaySearch(Signal reference, Signal test, int longest) {
    this.reference = reference;

    this.longest = longest;
    rate = reference.audio.sampleRate();
    int widest =
        (int)
            Math.min(
                (long) LONGEST_JUMP_SECONDS * rate,
                Math.max(
                    (long) JUMP_OVER_FIRST * longest,
                    Math.abs(test.length() - reference.length()) + longest));
    waveform = new WaveformTracker(reference, test, longest, widest);
    envelopes = new EnvelopeTracker(reference, test, longest, widest);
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
    Optional<DelayTrack> track =
        waveform.track(
            sound, Math.min(reference.length(), sound + (long) SEARCHED_SECONDS * rate), hint);
    track = track.isPresent() ? track : byEnvelopes(sound, hint);
    if (track.isPresent()) {
      envelopes.markLosses(track.get());
    }
    return track;
  }

  private Optional<DelayTrack> byEnvelopes(long sound, OptionalInt hint) throws IOException {
    long start = Math.max(0, sound - longest - rate / 10);
    int length = Math.min(EnvelopeTracker.MOST_SAMPLES, SEARCHED_SECONDS * rate + 2 * longest);
    OptionalInt first =
        hint.isPresent() ? nearHint(start, length, hint.getAsInt()) : OptionalInt.empty();
    if (first.isEmpty()) {
      EnvelopeMatch.Found found = envelopes.search(start, length, 0, longest);
      // After an early jump, only the start matches at the first delay.
      found = found.isSure() ? found : envelopes.search(start, length / 3, 0, longest);
      first = found.isSure() ? OptionalInt.of(found.delay()) : first;
    }
    if (first.isEmpty()) {
      return Optional.empty();
    }
    DelayTrack followed = envelopes.follow(new DelayTrack.Anchor(sound, first.getAsInt()));
    if (!followed.isSteady()) {
      return Optional.of(followed);
    }
    DelayTrack steady = DelayTrack.steady(refined(first.getAsInt(), sound));
    if (Math.abs(followed.at(0) - steady.at(0)) <= HINT_SECONDS * rate) {
      steady.unmeasured.clear();
      steady.unmeasured.putAll(followed.unmeasured);
    }
    return Optional.of(steady);
  }

  /** A result within the scatter of the hint is replaced by the hint. */
  private OptionalInt nearHint(long start, int length, int hint) throws IOException {
    EnvelopeMatch.Found found = envelopes.search(start, length, hint, (int) (HINT_SECONDS * rate));
    if (found.correlation() >= MATCH_NEAR_HINT
        && Math.abs(found.delay() - hint) <= EnvelopeTracker.SCATTER_SECONDS * rate) {
      return OptionalInt.of(hint);
    }
    return OptionalInt.empty();
  }

  private int refined(int delay, long sound) throws IOException {
    double[] template =
        reference.differences(sound, (int) Math.min(WAVEFORM_SAMPLES, reference.length() - sound));
    Correlation.Peak peak = waveform.search(template, sound, delay, rate / 80);
    return peak.match() >= WAVEFORM_MATCH ? (int) peak.lag() : delay;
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
