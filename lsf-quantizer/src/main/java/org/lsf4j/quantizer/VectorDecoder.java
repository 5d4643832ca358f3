package org.lsf4j.quantizer;

import org.lsf4j.quantizer.internal.model.Decoding;

/**
 * Turns a stream of codes back into LSF frames. It gives what a {@link VectorQuantizer} does, in a
 * fraction of the memory. An instance follows one stream, on one thread, and allocates nothing
 * after construction.
 */
public final class VectorDecoder {
  final QuantizerState state;
  final Decoding decoding;
  final int bits;

  /**
   * Starts a stream.
   *
   * @param codebook the same at both ends
   */
  public VectorDecoder(LsfCodebook codebook) {
    bits = codebook.bits();
    state = new QuantizerState(codebook);
    decoding = new Decoding(codebook.model);
    // The JVM loads code at its first use, which a stream's first frame must not wait for.
    decoding.decode(state.history, 0);
    state.reset();
  }

  /**
   * Rebuilds the next frame. Every code gives LSFs in order, whose filter is stable in double
   * precision.
   *
   * @param code of which the low {@link LsfCodebook#bits} bits count
   * @param lsf receives p frequencies in radians
   * @throws IllegalArgumentException if its length is not p
   */
  public void decode(long code, double[] lsf) {
    state.requireOrder(lsf);
    decoding.decode(state.history, code);
    state.copyLastTo(lsf);
  }

  /**
   * Stands in for a frame whose code was lost. A codebook that was trained for a lossy line
   * predicts it, and the error in the frames after it dies away.
   *
   * <p>Any other repeats the last frame, and may stay far off for as long as the sound is steady:
   * {@code wideband} by 17 dB in silence. Only a {@code reset} at both ends is sure to end that.
   *
   * @param lsf receives p frequencies in radians
   * @throws IllegalArgumentException if its length is not p
   */
  public void conceal(double[] lsf) {
    conceal(state, lsf);
  }

  void conceal(QuantizerState stream, double[] lsf) {
    stream.requireOrder(lsf);
    decoding.conceal(stream.history);
    stream.copyLastTo(lsf);
  }

  /** Starts a new stream. */
  public void reset() {
    state.reset();
  }

  /**
   * Takes on another decoder's place in its stream, allocating nothing.
   *
   * @param other left as it is
   * @throws IllegalArgumentException if it has another codebook
   */
  public void copyFrom(VectorDecoder other) {
    state.copyFrom(other.state);
  }
}
