package org.lsf4j.quantizer;

import org.lsf4j.quantizer.internal.model.History;

/**
 * What a quantiser remembers of one stream, in a few hundred bytes. With one for each stream, a
 * single {@link VectorQuantizer} serves them all. One thread may use it at a time.
 */
public final class QuantizerState {
  final History history;
  private final LsfCodebook codebook;

  /**
   * Starts a stream.
   *
   * @param codebook that it will be coded with
   */
  public QuantizerState(LsfCodebook codebook) {
    this.codebook = codebook;
    history = new History(codebook.model.layout());
  }

  /** Starts a new stream. */
  public void reset() {
    history.reset();
  }

  /**
   * Takes on another stream's state, allocating nothing.
   *
   * @param other left as it is
   * @throws IllegalArgumentException if it is of another codebook
   */
  public void copyFrom(QuantizerState other) {
    other.requireCodebook(codebook);
    history.copyFrom(other.history);
  }

  /** A codebook that was read twice is still the same one. */
  void requireCodebook(LsfCodebook expected) {
    if (codebook != expected && !codebook.id().equals(expected.id())) {
      throw new IllegalArgumentException(
          "the stream is of codebook " + codebook.id() + ", not " + expected.id());
    }
  }

  void requireOrder(double[] lsf) {
    if (lsf.length != history.last.length) {
      throw new IllegalArgumentException(
          "the quantiser takes order " + history.last.length + ", not " + lsf.length);
    }
  }

  void copyLastTo(double[] lsf) {
    System.arraycopy(history.last, 0, lsf, 0, lsf.length);
  }
}
