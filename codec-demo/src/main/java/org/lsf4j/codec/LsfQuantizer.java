package org.lsf4j.codec;

import org.lsf4j.core.Lsf;
import org.lsf4j.core.LsfSpectrum;
import org.lsf4j.core.LsfStatus;

/**
 * Codes ten LSFs in 26 bits, by multistage vector quantisation with a weighted M-best search.
 *
 * <p>The top bit says whether the rest codes the frame itself or what is left after predicting it
 * from the last one. The first mode catches onsets and ends the echo of a bit error. An instance
 * follows one stream in one direction, on one thread, and allocates nothing after construction.
 */
public final class LsfQuantizer {
  /** The bits in a code. */
  public static final int BITS = 1 + Stages.BITS;

  static final int MODES = 2;

  private static final int SURVIVORS = 6;
  private static final double PREDICTION = 0.8;

  /** 20 Hz, in radians. */
  private static final double GAP = 2 * Math.PI * 20 / Vocoder.SAMPLE_RATE;

  private final Codebook codebook;
  private final MBestSearch search = new MBestSearch(SURVIVORS);
  private final LsfSpectrum spectrum = new LsfSpectrum(Vocoder.ORDER, 128);
  private final double[] last = new double[Vocoder.ORDER];
  private final double[] trial = new double[Vocoder.ORDER];
  private final float[] target = new float[Vocoder.ORDER];
  private final double[] weights = new double[Vocoder.ORDER];

  /**
   * Sets up for one stream.
   *
   * @param codebook the vectors
   */
  public LsfQuantizer(Codebook codebook) {
    this.codebook = codebook;
    Lsf.flat(last);
  }

  /** Returns where a mode expects LSF k to be, given where it was. */
  static double prediction(int mode, int k, double last) {
    double flat = (k + 1) * Math.PI / (Vocoder.ORDER + 1);
    return flat + mode * PREDICTION * (last - flat);
  }

  /**
   * Quantises the next frame. Of the search's survivors it takes the one of least spectral
   * distortion.
   *
   * @param lsf ten rising frequencies in radians; replaced by what the decoder will have
   * @return the code
   * @throws IllegalArgumentException if there are not ten, or they are not in order
   */
  public int quantize(double[] lsf) {
    requireOrder(lsf);
    if (Lsf.check(lsf) != LsfStatus.OK) {
      throw new IllegalArgumentException("the LSFs must rise inside (0, pi)");
    }
    Lsf.weights(lsf, weights);
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int mode = 0; mode < MODES; mode++) {
      for (int k = 0; k < lsf.length; k++) {
        target[k] = (float) (lsf[k] - prediction(mode, k, last[k]));
      }
      search.run(codebook.modes[mode], Stages.COUNT, target, weights);
      for (int survivor : search.codes) {
        int code = mode << Stages.BITS | survivor;
        rebuild(code, trial);
        double distortion = spectrum.distortion(lsf, trial);
        if (distortion < least) {
          least = distortion;
          best = code;
        }
      }
    }
    dequantize(best, lsf);
    return best;
  }

  /**
   * Rebuilds the next frame. Every code gives LSFs in order and 20 Hz apart or more.
   *
   * @param code of which the low {@link #BITS} bits count
   * @param lsf receives ten frequencies in radians
   * @throws IllegalArgumentException if it has room for another number
   */
  public void dequantize(int code, double[] lsf) {
    requireOrder(lsf);
    rebuild(code, last);
    System.arraycopy(last, 0, lsf, 0, last.length);
  }

  private void rebuild(int code, double[] lsf) {
    int mode = (code >> Stages.BITS) & 1;
    for (int k = 0; k < lsf.length; k++) {
      lsf[k] = prediction(mode, k, last[k]) + codebook.modes[mode].sum(code, Stages.COUNT, k);
    }
    Lsf.enforceGap(lsf, GAP);
  }

  private static void requireOrder(double[] lsf) {
    if (lsf.length != Vocoder.ORDER) {
      throw new IllegalArgumentException("the quantiser takes order 10, not " + lsf.length);
    }
  }
}
