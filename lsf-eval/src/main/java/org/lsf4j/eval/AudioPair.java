package org.lsf4j.eval;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Locale;
import java.util.Optional;
import org.lsf4j.core.LsfSpectrum;
import org.lsf4j.frontend.AnalysisSettings;
import org.lsf4j.frontend.LpcAnalyzer;
import org.lsf4j.frontend.LpcFrame;

/** Scores two recordings: reads their start to find the delay, and then both whole, in step. */
final class AudioPair {
  private static final int CHUNK = 1 << 14;

  /** The delay is looked for in so many seconds from the reference's first sound. */
  private static final int SEARCHED_SECONDS = 20;

  private static final int MOST_SEARCHED_SAMPLES = 1 << 22;

  /** Codecs pad or drop a frame or two at the ends. More seconds than this get a warning. */
  private static final double SLACK = 0.1;

  private final Comparer setup;
  private final PairTally tally;
  private final int rate;
  private final double gate;
  private final Deque<ReferenceFrame> waiting = new ArrayDeque<>();
  private long unmatched;

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record ReferenceFrame(double[] lpc, double level) {}

  AudioPair(Comparer setup, PairTally tally) throws IOException {
    this.setup = setup;
    this.tally = tally;
    gate = setup.measure.gateLevel();
    try (Track reference = new Track(tally.pair.reference(), setup.audio);
        Track test = new Track(tally.pair.test(), setup.audio)) {
      rate = Math.min(reference.source.sampleRate(), test.source.sampleRate());
    }
    setup.measure.requireBandAt(rate);
  }

  void score() throws IOException {
    AnalysisSettings settings = setup.analysis.apply(rate);
    tally.settings = Optional.of(settings);
    tally.order = settings.order();
    tally.delay = setup.delay.isPresent() ? setup.delay.getAsInt() : findDelay();
    LsfSpectrum spectrum = setup.measure.spectrum(settings.order(), rate);
    LpcAnalyzer first =
        new LpcAnalyzer(
            settings, frame -> waiting.add(new ReferenceFrame(frame.lpc().clone(), frame.level())));
    LpcAnalyzer second =
        new LpcAnalyzer(settings, frame -> judge(waiting.remove(), frame, spectrum));
    try (Track reference = open(tally.pair.reference());
        Track test = open(tally.pair.test())) {
      test.shift(tally.delay);
      float[] wanted = new float[CHUNK];
      float[] got = new float[CHUNK];
      long surplus = 0;
      for (int count = CHUNK; count == CHUNK; ) {
        count = reference.fill(wanted);
        surplus = Math.max(0, test.fill(got) - count);
        first.push(wanted, 0, count);
        second.push(got, 0, count);
      }
      first.finish();
      second.finish();
      surplus += test.skip(Long.MAX_VALUE);
      if (surplus > 5 * SLACK * rate) {
        tally.warnings.add(
            String.format(
                Locale.ROOT,
                "the test goes on for %.2f s after the reference",
                (double) surplus / rate));
      }
      reference.report(tally);
      test.report(tally);
    }
    if (unmatched * (double) settings.hop() > SLACK * rate) {
      tally.damage.add(
          "left out for samples that one of the recordings lacks: "
              + Tables.count(unmatched, "frame"));
    }
  }

  private void judge(ReferenceFrame reference, LpcFrame test, LsfSpectrum spectrum) {
    if (reference.level <= gate) {
      tally.quietFrames++;
      return;
    }
    double distortion = spectrum.filterDistortion(reference.lpc, test.lpc());
    if (Double.isFinite(distortion)) {
      tally.add(test.index(), test.time(), distortion);
    } else {
      unmatched++;
    }
  }

  private int findDelay() throws IOException {
    int longest = (int) (setup.longestDelay * rate);
    long sound = firstSound();
    if (sound < 0) {
      return 0;
    }
    long start = Math.max(0, sound - longest - rate / 10);
    int length = Math.min(MOST_SEARCHED_SAMPLES, SEARCHED_SECONDS * rate + 2 * longest);
    return DelaySearch.find(
            excerpt(tally.pair.reference(), start, length),
            excerpt(tally.pair.test(), start, length),
            rate,
            longest)
        .orElseThrow(
            () ->
                new IOException(
                    "no delay within "
                        + Tables.plain(setup.longestDelay)
                        + " s makes "
                        + tally.pair.test()
                        + " match "
                        + tally.pair.reference()
                        + "; if it is the same speech, give Comparer.longestDelay or Comparer.delay"));
  }

  /**
   * Returns where the gate opens, or where a sound 30 dB louder than that soon follows, as speech
   * after hiss. A silent reference gives -1, and has no frame to score at any delay.
   */
  private long firstSound() throws IOException {
    try (Track reference = open(tally.pair.reference())) {
      float[] piece = new float[rate / 50];
      double loudest = 0;
      long place = 0;
      long position = 0;
      for (int count = reference.fill(piece);
          count > 0
              && (loudest <= gate * gate || position - place < (long) SEARCHED_SECONDS * rate);
          count = reference.fill(piece)) {
        double power = 0;
        for (int i = 0; i < count; i++) {
          power += piece[i] * piece[i] / count;
        }
        if (power > 1000 * loudest || (loudest <= gate * gate && power > gate * gate)) {
          place = position;
          loudest = power;
        }
        position += count;
      }
      return loudest > gate * gate ? place : -1;
    }
  }

  private float[] excerpt(Path file, long start, int length) throws IOException {
    try (Track track = open(file)) {
      track.skip(start);
      float[] samples = new float[length];
      return Arrays.copyOf(samples, track.fill(samples));
    }
  }

  private Track open(Path file) throws IOException {
    return new Track(file, setup.audio.withRate(rate));
  }
}
