package org.lsf4j.codec.internal.frame;

/** The sizes of a frame, and the handling of its samples. */
public final class Frame {
  public static final int SAMPLE_RATE = 8000;
  public static final int SAMPLES = 160;
  public static final int HALF = SAMPLES / 2;
  public static final int ORDER = 10;

  private Frame() {}

  /** Moves a history one frame towards its start, and returns where the new frame goes. */
  public static int makeRoom(double[] history) {
    int kept = history.length - SAMPLES;
    System.arraycopy(history, SAMPLES, history, 0, kept);
    return kept;
  }

  /** Rounds and saturates a sample whose full scale is 1. */
  public static short toPcm(double sample) {
    return (short) Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, Math.rint(sample * 32768)));
  }
}
