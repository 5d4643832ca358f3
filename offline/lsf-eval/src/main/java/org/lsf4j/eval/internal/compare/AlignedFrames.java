package org.lsf4j.eval.internal.compare;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lsf4j.eval.internal.align.Signal;
import org.lsf4j.frontend.AnalysisSettings;
import org.lsf4j.frontend.LpcAnalyzer;

/** The filters of a recording's frames, each taken at its own delay. */
final class AlignedFrames {
  /** The last frame's. */
  double[] filter = {};

  double level;

  private final Signal signal;
  private final @Nullable BandFilter prefilter;
  private final AnalysisSettings settings;
  private final long span;
  private final float offset;
  private final LpcAnalyzer analyzer;
  private final float[] frame;
  private long next;

  /**
   * Sets up.
   *
   * @param band the edges of the prefilter, or none
   * @param span the reference's length, outside which frames are padded with zeros
   * @param offset taken from every sample
   */
  AlignedFrames(
      Signal signal, AnalysisSettings settings, List<Double> band, long span, double offset) {
    this.signal = signal;
    this.settings = settings;
    this.span = span;
    prefilter = band.isEmpty() ? null : new BandFilter(signal.audio, band.get(0), band.get(1));
    // A high-pass filter has removed the offset already.
    this.offset = band.isEmpty() || band.get(0) == 0 ? (float) offset : 0;
    // The analyser gets the frames end to end, each after the one sample that pre-emphasis needs.
    frame = new float[settings.frameLength() + 1];
    analyzer =
        new LpcAnalyzer(
            settings.withCentering(false).withFrames(settings.frameLength(), frame.length),
            fitted -> {
              filter = fitted.lpc();
              level = fitted.level();
            });
  }

  /** Fits the next frame, from so many samples later. */
  void next(int delay) throws IOException {
    long before = settings.startOf(next) - 1;
    if (prefilter == null) {
      signal.audio.read(before + delay, frame);
    } else {
      prefilter.read(before + delay, frame);
    }
    for (int i = 0; i < frame.length; i++) {
      frame[i] = before + i < 0 || before + i >= span ? 0 : frame[i] - offset;
    }
    int skipped = next++ == 0 ? 1 : 0;
    analyzer.push(frame, skipped, frame.length - skipped);
  }
}
