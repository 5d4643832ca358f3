package org.lsf4j.codec;

import org.lsf4j.codec.internal.frame.FrameBits;
import org.lsf4j.quantizer.SearchEffort;
import org.lsf4j.quantizer.VectorQuantizer;

/**
 * Codes ten LSFs in the vocoder's 26 bits, with a {@link VectorQuantizer}.
 *
 * <p>The top bit says whether the rest codes the frame itself or what is left after predicting it
 * from the last one. The first mode catches onsets and ends the echo of a bit error. An instance
 * follows one stream in one direction, on one thread, and allocates nothing after construction.
 */
public final class LsfQuantizer {
  /** The bits in a code. */
  public static final int BITS = FrameBits.SPECTRUM_BITS;

  private final VectorQuantizer quantizer;

  /**
   * Sets up for one stream.
   *
   * @param codebook the vectors
   */
  public LsfQuantizer(Codebook codebook) {
    quantizer = new VectorQuantizer(codebook.vectors(), SearchEffort.BEST);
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
    return (int) quantizer.encode(lsf, lsf);
  }

  /**
   * Rebuilds the next frame. Every code gives LSFs in order and 20 Hz apart or more.
   *
   * @param code of which the low {@link #BITS} bits count
   * @param lsf receives ten frequencies in radians
   * @throws IllegalArgumentException if it has room for another number
   */
  public void dequantize(int code, double[] lsf) {
    quantizer.decode(code, lsf);
  }
}
