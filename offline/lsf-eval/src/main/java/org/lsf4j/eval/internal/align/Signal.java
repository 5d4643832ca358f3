package org.lsf4j.eval.internal.align;

import java.io.Closeable;
import java.io.IOException;
import org.lsf4j.frontend.audio.AudioSource;
import org.lsf4j.frontend.audio.StoredAudio;

/** One side of a pair, decoded once so that any part can be read, with its mean and its level. */
public final class Signal implements Closeable {
  private static final int PIECE = 1 << 14;

  public final StoredAudio audio;
  public final double mean;

  /** The root mean square about the mean. */
  public final double level;

  public Signal(AudioSource source) throws IOException {
    audio = StoredAudio.of(source);
    float[] piece = new float[(int) Math.min(PIECE, audio.length())];
    double sum = 0;
    double squares = 0;
    long count = 0;
    for (long from = 0; from < audio.length(); from += PIECE) {
      audio.read(from, piece);
      for (float sample : piece) {
        if (Float.isFinite(sample)) {
          sum += sample;
          squares += (double) sample * sample;
          count++;
        }
      }
    }
    mean = sum / Math.max(1, count);
    level = Math.sqrt(Math.max(0, squares / Math.max(1, count) - mean * mean));
  }

  public long length() {
    return audio.length();
  }

  /** Returns up to so many samples less the mean; fewer at the end. */
  float[] excerpt(long from, int count) throws IOException {
    float[] samples = new float[(int) Math.max(0, Math.min(count, length() - from))];
    audio.read(from, samples);
    for (int i = 0; i < samples.length; i++) {
      samples[i] -= (float) mean;
    }
    return samples;
  }

  /** Returns the level of a part over that of the whole. */
  double share(long from, int count) throws IOException {
    double squares = 0;
    for (float sample : excerpt(from, count)) {
      squares += Float.isFinite(sample) ? sample * sample : 0;
    }
    return Math.sqrt(squares / count) / level;
  }

  /**
   * Returns the differences of neighbouring samples, and 0 where there is no sample. They have a
   * flatter spectrum than speech, and so a sharper peak of correlation.
   */
  double[] differences(long from, int count) throws IOException {
    float[] samples = new float[count + 1];
    audio.read(from - 1, samples);
    double[] differences = new double[count];
    for (int i = 0; i < count; i++) {
      double step = samples[i + 1] - samples[i];
      differences[i] = Double.isFinite(step) ? step : 0;
    }
    return differences;
  }

  @Override
  public void close() throws IOException {
    audio.close();
  }
}
