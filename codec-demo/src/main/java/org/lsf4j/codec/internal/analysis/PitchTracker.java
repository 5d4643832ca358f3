package org.lsf4j.codec.internal.analysis;

import be.tarsos.dsp.pitch.PitchDetectionResult;
import be.tarsos.dsp.pitch.Yin;
import org.lsf4j.codec.internal.frame.Frame;
import org.lsf4j.codec.internal.frame.FrameBits;
import org.lsf4j.codec.internal.frame.LogScale;
import org.lsf4j.frontend.Biquad;

/** Finds the pitch period with TarsosDSP's YIN, and how far up the spectrum it holds. */
public final class PitchTracker {
  private static final int BANDS = FrameBits.BANDS;

  private static final int MIN_PERIOD = (int) LogScale.PERIOD.value(0);
  private static final int MAX_PERIOD = 160;
  private static final int SPAN = 2 * MAX_PERIOD;
  private static final double BAND_HZ = Frame.SAMPLE_RATE / 2.0 / BANDS;

  /** The correlation over one period above which a band counts as voiced. */
  private static final double VOICED = 0.35;

  /**
   * The strict detector avoids picking a harmonic; the lenient one catches onsets and creaky voice.
   */
  private final Yin[] detectors = {
    new Yin(Frame.SAMPLE_RATE, SPAN, 0.15), new Yin(Frame.SAMPLE_RATE, SPAN, 0.45)
  };

  private final Biquad[][] filters = new Biquad[BANDS][];
  private final double[][] bands = new double[BANDS][SPAN];

  private final float[] reversed = new float[SPAN];

  public PitchTracker() {
    filters[0] = new Biquad[] {Biquad.lowPass(Frame.SAMPLE_RATE, 350)};
    for (int band = 1; band < BANDS; band++) {
      double hz = (band + 0.5) * BAND_HZ;
      double q =
          StrictMath.sin(2 * Math.PI * hz / Frame.SAMPLE_RATE)
              * Frame.SAMPLE_RATE
              / (2 * Math.PI * BAND_HZ);
      filters[band] =
          new Biquad[] {
            Biquad.equalizer(Frame.SAMPLE_RATE, hz, q, 0, 1, 0),
            Biquad.equalizer(Frame.SAMPLE_RATE, hz, q, 0, 1, 0)
          };
    }
  }

  /**
   * Takes the frame at the end of a history, with its filter, and sets the pitch and voicing
   * fields.
   */
  public void track(double[] speech, double[] a, FrameBits fields) {
    split(speech);
    double period = period(a);
    int voiced = 0;
    if (period > 0) {
      // A weak band between two voiced ones is a valley between formants, not the end of voicing.
      for (int band = 0; band < BANDS && band <= voiced + 1; band++) {
        voiced = band == 0 || periodicity(bands[band], period) > VOICED ? band + 1 : voiced;
      }
    }
    fields.voicing = voiced;
    fields.pitch = LogScale.PERIOD.index(period);
  }

  private void split(double[] speech) {
    for (int band = 0; band < BANDS; band++) {
      int start = Frame.makeRoom(bands[band]);
      System.arraycopy(speech, speech.length - Frame.SAMPLES, bands[band], start, Frame.SAMPLES);
      for (Biquad filter : filters[band]) {
        for (int i = start; i < SPAN; i++) {
          bands[band][i] = filter.next(bands[band][i]);
        }
      }
    }
  }

  /** Returns 0 if there is none. */
  private double period(double[] a) {
    // Filtering by A takes out the first formant, which YIN would hear as a pitch. YIN looks at the
    // start of its buffer, so time runs backwards in it.
    for (int i = 0; i < SPAN; i++) {
      double sum = 0;
      for (int j = 0; j < Math.min(a.length, SPAN - i); j++) {
        sum += a[j] * bands[0][SPAN - 1 - i - j];
      }
      reversed[i] = (float) sum;
    }
    for (Yin detector : detectors) {
      PitchDetectionResult result = detector.getPitch(reversed);
      double period = Frame.SAMPLE_RATE / (double) result.getPitch();
      if (result.isPitched() && period >= MIN_PERIOD && period < MAX_PERIOD - 1) {
        return period;
      }
    }
    return 0;
  }

  private static double periodicity(double[] band, double period) {
    return Math.max(correlation(band, (int) period), correlation(band, (int) period + 1));
  }

  private static double correlation(double[] band, int lag) {
    double product = 0;
    double now = 0;
    double before = 0;
    for (int i = MAX_PERIOD; i < SPAN; i++) {
      product += band[i] * band[i - lag];
      now += band[i] * band[i];
      before += band[i - lag] * band[i - lag];
    }
    return product / Math.sqrt(now * before);
  }
}
