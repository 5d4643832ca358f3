package org.lsf4j.eval.internal.compare;

import java.io.IOException;
import java.util.Arrays;
import org.lsf4j.eval.internal.align.Correlation;
import org.lsf4j.eval.internal.model.ScoringRules;
import org.lsf4j.frontend.Window;
import org.lsf4j.frontend.audio.StoredAudio;

/**
 * A recording through a band-pass filter of no delay. Both slopes lie inside the band, so that
 * nothing is left where a codec's own filter for that band starts to cut.
 */
final class BandFilter {
  /** A Blackman window of N taps gives slopes this many times rate / N wide, and stops 74 dB. */
  private static final double SLOPE_IN_BINS = 5.5;

  private static final int PIECE = 1 << 13;

  private final StoredAudio audio;
  private final double[] taps;
  private float[] filtered = new float[0];
  private long filteredFrom;

  BandFilter(StoredAudio audio, double lowHz, double highHz) {
    this.audio = audio;
    double rate = audio.sampleRate();
    double slope = ScoringRules.LEAST_PREFILTER_HZ / 2;
    double low = lowHz > 0 ? (lowHz + slope / 2) / rate : 0;
    double high = highHz < rate / 2 ? (highHz - slope / 2) / rate : 0.5;
    int half = (int) Math.ceil(SLOPE_IN_BINS * rate / slope / 2);
    taps = Window.BLACKMAN.values(2 * half + 1);
    Arrays.setAll(taps, i -> taps[i] * (lowPass(high, i - half) - lowPass(low, i - half)));
  }

  private static double lowPass(double cutoff, int n) {
    return n == 0 ? 2 * cutoff : StrictMath.sin(2 * Math.PI * cutoff * n) / (Math.PI * n);
  }

  /** Reads as {@link StoredAudio#read} does. It is quick while the places rise. */
  void read(long from, float[] samples) throws IOException {
    if (from < filteredFrom || from + samples.length > filteredFrom + filtered.length) {
      filter(from, PIECE + samples.length);
    }
    System.arraycopy(filtered, (int) (from - filteredFrom), samples, 0, samples.length);
  }

  /** A sample that is missing stays so, and is 0 to its neighbours. */
  private void filter(long from, int count) throws IOException {
    float[] raw = new float[count + taps.length];
    audio.read(from - taps.length / 2, raw);
    double[] known = new double[raw.length];
    Arrays.setAll(known, i -> Float.isFinite(raw[i]) ? raw[i] : 0);
    filteredFrom = from;
    filtered = new float[count];
    for (int i = 0; i < count; i++) {
      filtered[i] =
          Float.isFinite(raw[i + taps.length / 2])
              ? (float) Correlation.dot(taps, known, i)
              : Float.NaN;
    }
  }
}
