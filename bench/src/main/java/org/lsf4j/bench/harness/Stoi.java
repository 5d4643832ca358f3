package org.lsf4j.bench.harness;

import be.tarsos.dsp.util.fft.FloatFFT;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.lsf4j.frontend.Window;
import org.lsf4j.testvectors.Filters;

/**
 * Short-time objective intelligibility (Taal, Hendriks, Heusdens and Jensen, 2011): the mean
 * correlation of the band envelopes of clean and degraded speech over 384 ms. Higher is better, and
 * 1 is the top.
 */
public final class Stoi {
  /** The rate in Hz at which the measure is defined. */
  public static final int RATE = 10_000;

  private static final int FRAME = 256;
  private static final int HOP = FRAME / 2;
  private static final int FFT_SIZE = 512;
  private static final int BANDS = 15;
  private static final double LOWEST_CENTRE_HZ = 150;
  private static final int SEGMENT = 30;

  /** Frames this far under the loudest, 40 dB, are silence. */
  private static final double SILENCE = 1e-2;

  /** Clipping here keeps the signal-to-distortion ratio above -15 dB. */
  private static final double CLIP = 1 + Math.pow(10, 15 / 20.0);

  private static final double[] WINDOW =
      Arrays.copyOfRange(Window.HANN.values(FRAME + 2), 1, FRAME + 1);

  private Stoi() {}

  /** Takes aligned signals of one length. With under 384 ms of speech the result is NaN. */
  public static double of(float[] clean, float[] degraded) {
    double[] norms =
        IntStream.range(0, frames(clean)).mapToDouble(f -> norm(frame(clean, f))).toArray();
    double floor = SILENCE * Arrays.stream(norms).max().orElse(0);
    int[] spoken = IntStream.range(0, norms.length).filter(f -> norms[f] > floor).toArray();
    double[][] x = envelopes(join(clean, spoken));
    double[][] y = envelopes(join(degraded, spoken));
    return IntStream.range(0, BANDS)
        .mapToDouble(
            band ->
                IntStream.rangeClosed(SEGMENT, x[band].length)
                    .mapToDouble(
                        end ->
                            similarity(
                                Arrays.copyOfRange(x[band], end - SEGMENT, end),
                                Arrays.copyOfRange(y[band], end - SEGMENT, end)))
                    .average()
                    .orElse(Double.NaN))
        .average()
        .orElseThrow();
  }

  private static int frames(float[] signal) {
    return Math.max(0, signal.length / HOP - 1);
  }

  private static double[] frame(float[] signal, int index) {
    return IntStream.range(0, FRAME)
        .mapToDouble(i -> WINDOW[i] * signal[index * HOP + i])
        .toArray();
  }

  /** Overlaps and adds the chosen frames. */
  private static float[] join(float[] signal, int[] chosen) {
    float[] joined = new float[(chosen.length + 1) * HOP];
    for (int place = 0; place < chosen.length; place++) {
      double[] frame = frame(signal, chosen[place]);
      for (int i = 0; i < FRAME; i++) {
        joined[place * HOP + i] += (float) frame[i];
      }
    }
    return joined;
  }

  /** Returns the amplitude in each third-octave band, frame by frame. */
  private static double[][] envelopes(float[] signal) {
    FloatFFT fft = new FloatFFT(FFT_SIZE);
    double[][] envelopes = new double[BANDS][frames(signal)];
    for (int f = 0; f < frames(signal); f++) {
      float[] bins = Arrays.copyOf(Filters.narrow(frame(signal, f)), FFT_SIZE);
      fft.realForward(bins);
      for (int band = 0; band < BANDS; band++) {
        envelopes[band][f] =
            norm(
                Filters.widen(
                    Arrays.copyOfRange(bins, 2 * firstBin(band), 2 * firstBin(band + 1))));
      }
    }
    return envelopes;
  }

  private static int firstBin(int band) {
    return (int) Math.round(LOWEST_CENTRE_HZ * Math.pow(2, (band - 0.5) / 3) * FFT_SIZE / RATE);
  }

  private static double similarity(double[] x, double[] y) {
    double scale = norm(x) / (norm(y) + 1e-30);
    Arrays.setAll(y, i -> Math.min(scale * y[i], CLIP * x[i]));
    centre(x);
    centre(y);
    return dot(x, y) / (norm(x) * norm(y) + 1e-30);
  }

  private static void centre(double[] x) {
    double mean = Arrays.stream(x).sum() / x.length;
    Arrays.setAll(x, i -> x[i] - mean);
  }

  private static double norm(double[] x) {
    return Math.sqrt(dot(x, x));
  }

  private static double dot(double[] x, double[] y) {
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum += x[i] * y[i];
    }
    return sum;
  }
}
