package org.lsf4j.testvectors;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The shipped speech. Credits are in {@code testvectors/data/speech/CREDITS.md}. */
public enum Recording {
  ITALIAN("speech/italian-8k.wav", 8000),
  RUSSIAN("speech/russian-8k.wav", 8000),
  ENGLISH("speech/english-16k.wav", 16000);

  private static final int WAV_HEADER_BYTES = 44;

  private final String file;
  private final int rate;

  Recording(String file, int rate) {
    this.file = file;
    this.rate = rate;
  }

  /** Returns the name to give {@link TestData}. */
  public String file() {
    return file;
  }

  /** Returns the sample rate in Hz. */
  public int rate() {
    return rate;
  }

  /** Returns the samples. */
  public short[] pcm() {
    ByteBuffer data = ByteBuffer.wrap(TestData.bytes(file)).position(WAV_HEADER_BYTES);
    short[] pcm = new short[data.remaining() / 2];
    data.order(ByteOrder.LITTLE_ENDIAN).asShortBuffer().get(pcm);
    return pcm;
  }

  /** Returns the samples, full scale being 1. */
  public float[] samples() {
    short[] pcm = pcm();
    float[] samples = new float[pcm.length];
    for (int i = 0; i < pcm.length; i++) {
      samples[i] = pcm[i] / 32768f;
    }
    return samples;
  }

  /**
   * Returns the filters of 30 ms Hamming frames, {@code hop} samples apart, by the textbook
   * autocorrelation method. Frames of digital silence are left out.
   */
  public List<double[]> filters(int order, int hop) {
    short[] pcm = pcm();
    int length = rate * 30 / 1000;
    double[] window = new double[length];
    Arrays.setAll(window, i -> 0.54 - 0.46 * StrictMath.cos(2 * Math.PI * i / (length - 1)));
    List<double[]> filters = new ArrayList<>();
    for (int start = 0; start + length <= pcm.length; start += hop) {
      double[] r = new double[order + 1];
      for (int i = 0; i < length; i++) {
        for (int lag = 0; lag <= Math.min(order, i); lag++) {
          r[lag] += window[i] * pcm[start + i] * window[i - lag] * pcm[start + i - lag];
        }
      }
      if (r[0] > 0) {
        filters.add(solveNormalEquations(r));
      }
    }
    return filters;
  }

  private static double[] solveNormalEquations(double[] r) {
    double[] a = {1};
    double error = r[0];
    for (int m = 1; m < r.length; m++) {
      double k = 0;
      for (int i = 0; i < m; i++) {
        k -= a[i] * r[m - i] / error;
      }
      a = Filters.stepUp(a, k);
      error *= 1 - k * k;
    }
    return a;
  }
}
