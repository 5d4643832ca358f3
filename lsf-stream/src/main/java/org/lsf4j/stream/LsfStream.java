package org.lsf4j.stream;

import java.util.Arrays;
import org.lsf4j.quantizer.QuantizerState;

/**
 * What an {@link LsfEncoder} remembers of one call: the samples that the next frame overlaps, and
 * the quantiser's past. With a shipped codebook and its own analysis that is under 1 KB.
 *
 * <p>It may move to any encoder of the same codebook and overlap. One thread may use it at a time,
 * so hand it over as any other mutable object, through a queue or a lock.
 */
public final class LsfStream {
  /** The overlap, after the one sample before it that pre-emphasis needs. */
  final short[] tail;

  final QuantizerState quantizer;

  LsfStream(int tailLength, QuantizerState quantizer) {
    tail = new short[tailLength];
    this.quantizer = quantizer;
  }

  /** Starts a new call. The receiver must reset too. */
  public void reset() {
    Arrays.fill(tail, (short) 0);
    quantizer.reset();
  }

  /**
   * Takes on another stream's state, allocating nothing.
   *
   * @param other left as it is
   * @throws IllegalArgumentException if it is of another codebook or overlap
   */
  public void copyFrom(LsfStream other) {
    other.requireTail(tail.length);
    quantizer.copyFrom(other.quantizer);
    System.arraycopy(other.tail, 0, tail, 0, tail.length);
  }

  void requireTail(int length) {
    if (tail.length != length) {
      throw new IllegalArgumentException(
          "the stream is of another codebook or analysis: its frames overlap by "
              + (tail.length - 1)
              + " samples, not "
              + (length - 1));
    }
  }
}
