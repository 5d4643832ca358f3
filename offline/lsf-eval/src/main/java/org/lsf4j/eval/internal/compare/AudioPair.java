package org.lsf4j.eval.internal.compare;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.lsf4j.core.Warp;
import org.lsf4j.eval.internal.align.DelaySearch;
import org.lsf4j.eval.internal.align.DelayTrack;
import org.lsf4j.eval.internal.align.Signal;
import org.lsf4j.eval.internal.pacing.Outcome;
import org.lsf4j.eval.internal.report.ReportText;
import org.lsf4j.eval.internal.study.FileScore;
import org.lsf4j.eval.internal.study.Meter;
import org.lsf4j.frontend.AnalysisSettings;

/**
 * Scores two recordings: finds the delay, and compares each frame with the test's at that delay.
 */
final class AudioPair implements PairFrames {
  /** Codecs pad or drop a frame or two at the ends. More seconds than this get a warning. */
  private static final double SLACK = 0.1;

  /** The mean of a second of speech strays by up to about this share of its level. */
  private static final double STRAY_MEAN = 0.003;

  /** An offset counts from this share of the gate's level on. */
  private static final double LEAST_OFFSET = 0.3;

  /** Speech is this many times the gate's level, so that a codec may drop the pauses unremarked. */
  private static final double SPEECH_OVER_GATE = 5;

  /** The test is muted if it is 40 dB under what the two recordings' levels would give. */
  private static final double SILENCE = 0.01;

  private static final int MOST_JUMPS_LISTED = 5;

  private final Path referenceFile;
  private final Path testFile;
  private final Signal reference;
  private final Signal test;
  private final int rate;
  private final double gate;
  private final double gain;
  private final AnalysisSettings settings;
  private final DelayTrack delay;
  private final Meter meter;
  private final AlignedFrames wanted;
  private final AlignedFrames got;
  private final Stretches muted = new Stretches(2 * SLACK);
  private final Stretches lost = new Stretches(0);
  private long frame = -1;
  private long unmatched;
  private long lostFrames;

  /** Takes a delay in seconds that is likely. */
  AudioPair(
      CompareSettings setup,
      Path referenceFile,
      Signal reference,
      Path testFile,
      Signal test,
      OptionalDouble hint)
      throws IOException {
    this.referenceFile = referenceFile;
    this.testFile = testFile;
    this.reference = reference;
    this.test = test;
    rate = reference.audio.sampleRate();
    gate = setup.rules.gateLevel();
    gain = test.level / reference.level;
    settings = setup.analysis.apply(rate);
    delay =
        setup.delay.isPresent()
            ? DelayTrack.steady(setup.delay.getAsInt())
            : search(setup, reference, test, hint)
                .orElseThrow(
                    () ->
                        new IOException(
                            "no delay within %s s makes %s match %s; if it is the same speech, give %s or %s"
                                .formatted(
                                    ReportText.plain(setup.longestDelay),
                                    testFile,
                                    referenceFile,
                                    setup.audio.settingName("Comparer.longestDelay"),
                                    setup.audio.settingName("Comparer.delay"))));
    meter =
        new Meter(
            setup.rules.spectrum(settings.order(), rate, settings.warp()),
            settings.order(),
            settings.warp(),
            setup.study.measures());
    double share = differInOffset() ? 1 : 0;
    wanted =
        new AlignedFrames(
            reference, settings, setup.rules.prefilter, reference.length(), share * reference.mean);
    got =
        new AlignedFrames(
            test, settings, setup.rules.prefilter, reference.length(), share * test.mean);
  }

  /** Returns the delay at the start in seconds, if the pair has speech and one can be found. */
  static OptionalDouble delayOf(CompareSettings setup, Signal reference, Signal test)
      throws IOException {
    return reference.level > setup.rules.gateLevel()
        ? search(setup, reference, test, OptionalDouble.empty()).stream()
            .mapToDouble(track -> (double) track.at(0) / reference.audio.sampleRate())
            .findFirst()
        : OptionalDouble.empty();
  }

  private static Optional<DelayTrack> search(
      CompareSettings setup, Signal reference, Signal test, OptionalDouble hint)
      throws IOException {
    int rate = reference.audio.sampleRate();
    return new DelaySearch(reference, test, (int) (setup.longestDelay * rate))
        .find(
            setup.rules.gateLevel(),
            hint.stream().mapToInt(seconds -> (int) Math.round(seconds * rate)).findFirst());
  }

  /** In quiet frames an offset would swamp the spectrum, though nobody hears it. */
  private boolean differInOffset() {
    double offset = Math.abs(Math.abs(test.mean) - gain * Math.abs(reference.mean));
    double seconds = (double) Math.min(reference.length(), test.length()) / rate;
    return offset > Math.max(LEAST_OFFSET * gain * gate, STRAY_MEAN * test.level / seconds);
  }

  @Override
  public Outcome next(double[] measures) throws IOException {
    if (++frame >= settings.frameCount(reference.length())) {
      return Outcome.END;
    }
    long middle = settings.startOf(frame) + settings.frameLength() / 2;
    wanted.next(0);
    got.next(delay.at(middle));
    if (wanted.level <= gate) {
      return Outcome.QUIET;
    }
    boolean isLost = delay.isLost(middle);
    lost.add(time(), isLost);
    if (isLost) {
      lostFrames++;
      return Outcome.LEFT_OUT;
    }
    if (wanted.level > SPEECH_OVER_GATE * gate) {
      muted.add(time(), got.level <= SILENCE * gain * wanted.level);
    }
    if (!meter.betweenFilters(wanted.filter, got.filter)) {
      unmatched++;
      return Outcome.LEFT_OUT;
    }
    System.arraycopy(meter.values, 0, measures, 0, measures.length);
    return Outcome.SCORED;
  }

  @Override
  public double time() {
    return settings.timeOf(frame);
  }

  @Override
  public FileScore.Pair finish(Remarks remarks) {
    reportDelay(remarks);
    if (differInOffset()) {
      remarks.warn(
          String.format(
              Locale.ROOT,
              "the DC offset is %.4f in the test and %.4f in the reference; both were removed",
              test.mean,
              reference.mean));
    }
    muted
        .describe("the test is muted for %.1f s of speech, which is scored as it is: %s")
        .ifPresent(remarks::warn);
    if (unmatched * (double) settings.hop() > SLACK * rate) {
      remarks.damage(
          "left out for samples that one of the recordings lacks"
              + (settings.warp().equals(Warp.NONE) ? ": " : ", or for a fit that failed: ")
              + ReportText.count(unmatched, "frame"));
    }
    lost.describe(
            "left out where the delay is lost or the test skips: "
                + ReportText.count(lostFrames, "frame")
                + ", from %2$s")
        .ifPresent(
            lostFrames * (double) settings.hop() > SLACK * rate ? remarks::damage : remarks::warn);
    return new FileScore.Pair(
        referenceFile,
        testFile,
        rate,
        settings.order(),
        delay.at(0),
        delay.jumps().size(),
        1e6 * delay.drift());
  }

  private void reportDelay(Remarks remarks) {
    List<DelayTrack.Jump> jumps = delay.jumps();
    if (!jumps.isEmpty()) {
      remarks.warn(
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
    if (delay.wander() > 0) {
      remarks.warn(
          String.format(
              Locale.ROOT,
              "the delay drifts at a changing rate, over %.1f ms, which was followed",
              1000 * delay.wander() / rate));
    } else if (delay.drift() != 0) {
      remarks.warn(
          String.format(
              Locale.ROOT,
              "the delay drifts by %+.0f ppm, as between two clocks, which was followed",
              1e6 * delay.drift()));
    }
    double surplus =
        (double) (test.length() - delay.at(reference.length()) - reference.length()) / rate;
    if (surplus > 5 * SLACK) {
      remarks.warn(
          String.format(Locale.ROOT, "the test goes on for %.2f s after the reference", surplus));
    }
  }

  /** The recordings are the set's to close. */
  @Override
  public void close() {}
}
