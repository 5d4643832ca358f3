package org.lsf4j.tables.internal.sound;

import java.io.IOException;
import java.util.Random;
import org.lsf4j.frontend.audio.StoredAudio;

/** What drives the filter in {@code synthesize}. */
public interface Excitation {
  /** Returns how many samples it has put in the array, or -1 at the end. */
  int read(float[] samples) throws IOException;

  /** Returns white noise of RMS 1 without end, the same in every run. */
  static Excitation noise() {
    Random random = new Random(0);
    return samples -> {
      for (int i = 0; i < samples.length; i++) {
        samples[i] = (float) random.nextGaussian();
      }
      return samples.length;
    };
  }

  /** Returns pulses of RMS 1 without end, so many samples apart. */
  static Excitation pulses(double period) {
    double[] wait = {0};
    return samples -> {
      for (int i = 0; i < samples.length; i++, wait[0]--) {
        samples[i] = wait[0] <= 0 ? (float) Math.sqrt(period) : 0;
        wait[0] += wait[0] <= 0 ? period : 0;
      }
      return samples.length;
    };
  }

  /** Returns a recording brought to RMS 1 as a whole. */
  static Excitation normalized(StoredAudio audio) throws IOException {
    float[] piece = new float[1 << 14];
    double squares = 0;
    for (long from = 0; from < audio.length(); from += piece.length) {
      audio.read(from, piece);
      for (float sample : piece) {
        squares += Float.isFinite(sample) ? (double) sample * sample : 0;
      }
    }
    float factor = squares == 0 ? 0 : (float) Math.sqrt(audio.length() / squares);
    long[] at = {0};
    return samples -> {
      int count = (int) Math.min(samples.length, audio.length() - at[0]);
      if (count == 0 && audio.damage().isPresent()) {
        throw new IOException(audio.damage().get());
      }
      audio.read(at[0], samples);
      at[0] += count;
      for (int i = 0; i < count; i++) {
        samples[i] *= factor;
      }
      return count == 0 ? -1 : count;
    };
  }
}
