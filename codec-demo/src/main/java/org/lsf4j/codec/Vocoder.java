package org.lsf4j.codec;

import org.lsf4j.codec.internal.frame.Frame;
import org.lsf4j.frontend.AnalysisSettings;
import org.lsf4j.training.SpeechTrainer;

/** The figures that the encoder and the decoder share. */
public final class Vocoder {
  /** The sample rate in Hz. */
  public static final int SAMPLE_RATE = Frame.SAMPLE_RATE;

  /** The samples in a frame, which lasts 20 ms. */
  public static final int FRAME_SAMPLES = Frame.SAMPLES;

  /** The bytes in a coded frame. */
  public static final int FRAME_BYTES = 6;

  /**
   * The samples by which the decoder's output lags the encoder's input. With the wait for a frame
   * to fill, the delay from mouth to ear is 45 ms.
   */
  public static final int DELAY_SAMPLES = 200;

  /** The front end that the encoder uses and that codebooks are trained on. */
  public static final AnalysisSettings ANALYSIS = SpeechTrainer.settings(SAMPLE_RATE, Frame.ORDER);

  private Vocoder() {}

  static void requireFrame(short[] pcm) {
    require("samples", pcm.length, FRAME_SAMPLES);
  }

  static void requireFrame(byte[] bits) {
    require("bytes", bits.length, FRAME_BYTES);
  }

  private static void require(String unit, int length, int expected) {
    if (length != expected) {
      throw new IllegalArgumentException(
          "a frame has " + expected + " " + unit + ", not " + length);
    }
  }
}
