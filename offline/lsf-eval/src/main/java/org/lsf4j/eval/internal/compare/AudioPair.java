package org.lsf4j.eval.internal.compare;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.lsf4j.core.LsfSpectrum;
import org.lsf4j.corpus.Clip;
import org.lsf4j.eval.internal.align.DelaySearch;
import org.lsf4j.eval.internal.align.DelayTrack;
import org.lsf4j.eval.internal.align.Signal;
import org.lsf4j.eval.internal.model.FilePair;
import org.lsf4j.eval.internal.model.PairTally;
import org.lsf4j.eval.internal.report.ReportText;
import org.lsf4j.frontend.AnalysisSettings;
import org.lsf4j.frontend.LpcFrame;
import org.lsf4j.frontend.audio.AudioOptions;
import org.lsf4j.frontend.audio.AudioSource;

/**
 * Scores two recordings: finds the delay, and compares each frame with the test's at that delay.
 */
final class AudioPair implements Closeable {
  /** Codecs pad or drop a frame or two at the ends. More seconds than this get a warning. */
  private static final double SLACK = 0.1;

  /** The mean of a second of speech strays by up to about this share of its level. */
  private static final double STRAY_MEAN = 0.003;

  /** An offset counts from this share of the gate's level on. */
  private static final double LEAST_OFFSET = 0.3;

  private static final int MOST_JUMPS_LISTED = 5;

  private final CompareSettings setup;
  private final FilePair pair;
  private final Signal reference;
  private final Signal test;
  private final int rate;

  // The last frame of each side.
  private double[] referenceFilter = {};
  private double referenceLevel;
  private long unmatched;

  private AudioPair(CompareSettings setup, FilePair pair) throws IOException {
    this.setup = setup;
    this.pair = pair;
    try (AudioSource first = open(pair.reference(), setup.audio);
        AudioSource second = open(pair.test(), setup.audio)) {
      rate = Math.min(first.sampleRate(), second.sampleRate());
      setup.rules.requireBandAt(rate);
      reference = signal(pair.reference(), first);
      try {
        test = signal(pair.test(), second);
      } catch (IOException e) {
        reference.close();
        throw e;
      }
    }
  }

  private static AudioSource open(Clip clip, AudioOptions options) throws IOException {
    return FileStep.naming(clip.name(), () -> clip.open(options));
  }

  private Signal signal(Clip clip, AudioSource atOwnRate) throws IOException {
    if (atOwnRate.sampleRate() == rate) {
      return new Signal(atOwnRate);
    }
    try (AudioSource source = open(clip, setup.audio.withRate(rate))) {
      return new Signal(source);
    }
  }

  /** Returns the delay at the start in seconds, if the pair has speech and one can be found. */
  static OptionalDouble delayOf(CompareSettings setup, FilePair pair) {
    try (AudioPair audio = new AudioPair(setup, pair)) {
      return audio.reference.level > setup.rules.gateLevel()
          ? OptionalDouble.of((double) audio.findDelay(OptionalDouble.empty()).at(0) / audio.rate)
          : OptionalDouble.empty();
    } catch (IOException e) {
      // Scoring the pair names the cause.
      return OptionalDouble.empty();
    }
  }

  /** Takes a delay in seconds that is likely. */
  static void score(CompareSettings setup, PairTally tally, OptionalDouble hint)
      throws IOException {
    try (AudioPair audio = new AudioPair(setup, tally.pair)) {
      DelayTrack delay =
          setup.delay.isPresent()
              ? DelayTrack.steady(setup.delay.getAsInt())
              : audio.findDelay(hint);
      audio.reportDelay(delay, tally);
      audio.scoreFrames(delay, tally);
      audio.reportReading(audio.reference, tally.pair.reference(), tally);
      audio.reportReading(audio.test, tally.pair.test(), tally);
    }
  }

  private DelayTrack findDelay(OptionalDouble hint) throws IOException {
    OptionalInt samples =
        hint.stream().mapToInt(seconds -> (int) Math.round(seconds * rate)).findFirst();
    return new DelaySearch(reference, test, (int) (setup.longestDelay * rate))
        .find(setup.rules.gateLevel(), samples)
        .orElseThrow(
            () ->
                new IOException(
                    "no delay within %s s makes %s match %s; if it is the same speech, give %s or %s"
                        .formatted(
                            ReportText.plain(setup.longestDelay),
                            pair.testFile(),
                            pair.referenceFile(),
                            setup.audio.settingName("Comparer.longestDelay"),
                            setup.audio.settingName("Comparer.delay"))));
  }

  private void scoreFrames(DelayTrack delay, PairTally tally) throws IOException {
    AnalysisSettings settings = setup.analysis.apply(rate);
    tally.settings = Optional.of(settings);
    tally.order = settings.order();
    LsfSpectrum spectrum = setup.rules.spectrum(settings.order(), rate);
    Muting muting = new Muting(setup.rules.gateLevel(), test.level / reference.level);
    double share = differInOffset(tally) ? 1 : 0;
    AlignedFrames first =
        new AlignedFrames(
            reference,
            settings,
            reference.length(),
            share * reference.mean,
            frame -> {
              referenceFilter = frame.lpc();
              referenceLevel = frame.level();
            });
    AlignedFrames second =
        new AlignedFrames(
            test,
            settings,
            reference.length(),
            share * test.mean,
            frame -> {
              muting.add(settings.timeOf(frame.index()), referenceLevel, frame.level());
              judge(frame, settings.timeOf(frame.index()), spectrum, tally);
            });
    for (long frame = 0, count = settings.frameCount(reference.length()); frame < count; frame++) {
      first.next(0);
      second.next(delay.at(settings.startOf(frame) + settings.frameLength() / 2));
    }
    muting.warning().ifPresent(tally.warnings::add);
    if (unmatched * (double) settings.hop() > SLACK * rate) {
      tally.damage.add(
          "left out for samples that one of the recordings lacks: "
              + ReportText.count(unmatched, "frame"));
    }
  }

  private void judge(LpcFrame frame, double time, LsfSpectrum spectrum, PairTally tally) {
    if (referenceLevel <= setup.rules.gateLevel()) {
      tally.quietFrames++;
      return;
    }
    double distortion = spectrum.filterDistortion(referenceFilter, frame.lpc());
    if (Double.isFinite(distortion)) {
      tally.add(frame.index(), time, distortion);
    } else {
      unmatched++;
    }
  }

  /** In quiet frames an offset would swamp the spectrum, though nobody hears it. */
  private boolean differInOffset(PairTally tally) {
    double gain = test.level / reference.level;
    double offset = Math.abs(Math.abs(test.mean) - gain * Math.abs(reference.mean));
    double seconds = (double) Math.min(reference.length(), test.length()) / rate;
    boolean differ =
        offset
            > Math.max(
                LEAST_OFFSET * gain * setup.rules.gateLevel(), STRAY_MEAN * test.level / seconds);
    if (differ) {
      tally.warnings.add(
          String.format(
              Locale.ROOT,
              "the DC offset is %.4f in the test and %.4f in the reference; both were removed",
              test.mean,
              reference.mean));
    }
    return differ;
  }

  private void reportDelay(DelayTrack delay, PairTally tally) {
    tally.delay = delay.at(0);
    List<DelayTrack.Jump> jumps = delay.jumps();
    tally.jumps = jumps.size();
    if (!jumps.isEmpty()) {
      tally.warnings.add(
          jumps.stream()
              .limit(MOST_JUMPS_LISTED)
              .map(
                  jump ->
                      String.format(
                          Locale.ROOT,
                          "by %+.0f ms at %.2f s",
                          1000.0 * jump.samples() / rate,
                          (double) jump.place() / rate))
              .collect(
                  Collectors.joining(
                      ", ",
                      "the delay jumps ",
                      (jumps.size() > MOST_JUMPS_LISTED
                              ? " and " + (jumps.size() - MOST_JUMPS_LISTED) + " more times"
                              : "")
                          + ", which was followed")));
    }
    tally.driftPpm = 1e6 * delay.drift();
    if (tally.driftPpm != 0) {
      tally.warnings.add(
          String.format(
              Locale.ROOT,
              "the delay drifts by %+.0f ppm, as between two clocks, which was followed",
              tally.driftPpm));
    }
    double surplus =
        (double) (test.length() - delay.at(reference.length()) - reference.length()) / rate;
    if (surplus > 5 * SLACK) {
      tally.warnings.add(
          String.format(Locale.ROOT, "the test goes on for %.2f s after the reference", surplus));
    }
  }

  private void reportReading(Signal signal, Clip clip, PairTally tally) {
    signal.audio.warning().ifPresent(warning -> tally.warnings.add(clip.name() + ": " + warning));
    signal.audio.damage().ifPresent(damage -> tally.damage.add(clip.name() + ": " + damage));
  }

  @Override
  public void close() throws IOException {
    try (test) {
      reference.close();
    }
  }
}
