package org.lsf4j.codec;

import org.lsf4j.frontend.AnalysisSettings;

/** The figures that the encoder and the decoder share. */
public final class Vocoder {
  /** The sample rate in Hz. */
  public static final int SAMPLE_RATE = 8000;

  /** The samples in a frame, which lasts 20 ms. */
  public static final int FRAME_SAMPLES = 160;

  /** The bytes in a coded frame. */
  public static final int FRAME_BYTES = 6;

  /**
   * The samples by which the decoder's output lags the encoder's input. With the wait for a frame
   * to fill, the delay from mouth to ear is 45 ms.
   */
  public static final int DELAY_SAMPLES = 200;

  /** The front end that the encoder uses and that codebooks are trained on. */
  public static final AnalysisSettings ANALYSIS =
      AnalysisSettings.forRate(SAMPLE_RATE)
          .withFrames(240, FRAME_SAMPLES)
          .withLagWindow(60)
          .withWhiteNoise(1e-5);

  static final int ORDER = 10;
  static final int HALF_FRAME = FRAME_SAMPLES / 2;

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

  /** Moves a history one frame towards its start, and returns where the new frame goes. */
  static int makeRoom(double[] history) {
    int kept = history.length - FRAME_SAMPLES;
    System.arraycopy(history, FRAME_SAMPLES, history, 0, kept);
    return kept;
  }

  /** Rounds and saturates a sample whose full scale is 1. */
  static short toPcm(double sample) {
    return (short) Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, Math.rint(sample * 32768)));
  }
}
