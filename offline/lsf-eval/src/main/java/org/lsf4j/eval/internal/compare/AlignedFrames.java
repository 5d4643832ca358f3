package org.lsf4j.eval.internal.compare;

import java.io.IOException;
import java.util.function.Consumer;
import org.lsf4j.eval.internal.align.Signal;
import org.lsf4j.frontend.AnalysisSettings;
import org.lsf4j.frontend.LpcAnalyzer;
import org.lsf4j.frontend.LpcFrame;

/** The filters of a recording's frames, each taken at its own delay. */
final class AlignedFrames {
  private final Signal signal;
  private final AnalysisSettings settings;
  private final long span;
  private final float offset;
  private final LpcAnalyzer analyzer;
  private final float[] frame;
  private long next;

  /**
   * Sets up.
   *
   * @param span the reference's length, outside which frames are padded with zeros
   * @param offset taken from every sample
   */
  AlignedFrames(
      Signal signal,
      AnalysisSettings settings,
      long span,
      double offset,
      Consumer<LpcFrame> listener) {
    this.signal = signal;
    this.settings = settings;
    this.span = span;
    this.offset = (float) offset;
    // The analyser gets the frames end to end, each after the one sample that pre-emphasis needs.
    frame = new float[settings.frameLength() + 1];
    analyzer =
        new LpcAnalyzer(
            settings.withCentering(false).withFrames(settings.frameLength(), frame.length),
            listener);
  }

  /** Delivers the next frame, from so many samples later. */
  void next(int delay) throws IOException {
    long before = settings.startOf(next) - 1;
    signal.audio.read(before + delay, frame);
    for (int i = 0; i < frame.length; i++) {
      frame[i] = before + i < 0 || before + i >= span ? 0 : frame[i] - offset;
    }
    int skipped = next++ == 0 ? 1 : 0;
    analyzer.push(frame, skipped, frame.length - skipped);
  }
}
