package org.lsf4j.codec.internal.synthesis;

import org.lsf4j.codec.internal.frame.Frame;
import org.lsf4j.codec.internal.frame.Level;

/**
 * Scales synthetic speech to the levels that were sent. It measures as the encoder does, which
 * takes half a frame of look-ahead, so no pitch or filter can make the output louder than the input
 * was.
 */
public final class Loudness {
  private static final int HALF = Frame.HALF;

  private final double[] speech = new double[3 * HALF];
  private double pendingLevel;
  private double gain;

  /** Takes a frame with its two levels, and writes the frame that ends half way through it. */
  public void apply(double[] frame, double middleLevel, double endLevel, short[] pcm) {
    System.arraycopy(frame, 0, speech, Frame.makeRoom(speech), frame.length);
    ramp(0, pendingLevel, pcm);
    ramp(HALF, middleLevel, pcm);
    pendingLevel = endLevel;
  }

  private void ramp(int start, double level, short[] pcm) {
    double target = level / Math.max(1e-9, Level.around(speech, start + HALF));
    for (int i = 0; i < HALF; i++) {
      pcm[start + i] = Frame.toPcm(speech[start + i] * (gain + (target - gain) * i / HALF));
    }
    gain = target;
  }
}
