package org.lsf4j.quantizer;

import java.util.Objects;
import java.util.Random;
import org.lsf4j.core.Lsf;
import org.lsf4j.core.LsfStatus;
import org.lsf4j.core.internal.shared.Rehearsal;
import org.lsf4j.quantizer.internal.model.Layout;
import org.lsf4j.quantizer.internal.search.Beam;
import org.lsf4j.quantizer.internal.search.Beams;
import org.lsf4j.quantizer.internal.search.Encoding;

/**
 * Codes a stream of LSF frames in a fixed number of bits each, with no look-ahead.
 *
 * <p>Frames are predicted from the last ones, so an instance follows one stream in one direction,
 * on one thread. Nothing is allocated after construction, and the results are the same on every
 * JVM. A receiver can use the smaller {@link VectorDecoder}, and a server can keep a {@link
 * QuantizerState} for each of many streams.
 */
public final class VectorQuantizer {
  private final LsfCodebook codebook;
  private final VectorDecoder decoder;
  private final Encoding encoding;

  /**
   * Starts a stream at {@link SearchEffort#BALANCED} effort.
   *
   * @param codebook the same at both ends
   */
  public VectorQuantizer(LsfCodebook codebook) {
    this(codebook, SearchEffort.BALANCED);
  }

  /**
   * Starts a stream.
   *
   * @param codebook the same at both ends
   * @param effort matters to {@link #encode} alone
   */
  public VectorQuantizer(LsfCodebook codebook, SearchEffort effort) {
    this.codebook = codebook;
    decoder = new VectorDecoder(codebook);
    Layout layout = codebook.model.layout();
    Beam beam =
        Objects.requireNonNull(effort) == SearchEffort.BEST
            ? Beams.best(layout)
            : effort == SearchEffort.FAST ? Beams.fast(layout) : Beams.balanced(layout);
    encoding = new Encoding(codebook.model, codebook.mixture, beam, decoder.decoding);
    // The JVM loads code at its first use, which a stream's first frame must not wait for.
    encoding.encode(decoder.state.history, decoder.state.history.flat);
    reset();
  }

  /**
   * Codes made-up frames until the JIT has compiled this, which takes a second or so and allocates.
   * Call it before the audio starts. The stream stays where it is.
   */
  public void warmUp() {
    QuantizerState sender = new QuantizerState(codebook);
    VectorDecoder talker = new VectorDecoder(codebook);
    Random random = new Random(0);
    double[] lsf = new double[codebook.order()];
    Rehearsal.run(
        frame -> {
          // Random codes decode to frames much like speech, and now and then to crowded ones.
          talker.decode(random.nextLong(), lsf);
          if (frame % 32 == 0) {
            talker.conceal(lsf);
            conceal(sender, lsf);
          } else {
            encode(sender, lsf, lsf);
          }
        });
  }

  /**
   * Codes the next frame.
   *
   * @param lsf p rising frequencies in radians
   * @param decoded receives what the decoder will have; it may be {@code lsf}
   * @return the code, from 0 to below 2^bits
   * @throws IllegalArgumentException if a length is not p, or the LSFs do not rise inside (0, pi)
   */
  public long encode(double[] lsf, double[] decoded) {
    return encode(decoder.state, lsf, decoded);
  }

  /**
   * Codes the next frame of another stream, and leaves this quantiser's own where it is.
   *
   * @param stream moves on by a frame
   * @param lsf p rising frequencies in radians
   * @param decoded receives what the decoder will have; it may be {@code lsf}
   * @return the code, from 0 to below 2^bits
   * @throws IllegalArgumentException if the stream is of another codebook, a length is not p, or
   *     the LSFs do not rise inside (0, pi)
   */
  public long encode(QuantizerState stream, double[] lsf, double[] decoded) {
    stream.requireCodebook(codebook);
    stream.requireOrder(lsf);
    stream.requireOrder(decoded);
    if (Lsf.check(lsf) != LsfStatus.OK) {
      throw new IllegalArgumentException(
          "the LSFs must rise inside (0, pi); ISFs do not, and are not taken");
    }
    long code = encoding.encode(stream.history, lsf);
    stream.copyLastTo(decoded);
    return code;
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
    decoder.decode(code, lsf);
  }

  /**
   * Stands in for a frame whose code was lost, as {@link VectorDecoder#conceal} does.
   *
   * @param lsf receives p frequencies in radians
   * @throws IllegalArgumentException if its length is not p
   */
  public void conceal(double[] lsf) {
    decoder.conceal(lsf);
  }

  /**
   * Does the same for another stream.
   *
   * @param stream moves on by a frame
   * @param lsf receives p frequencies in radians
   * @throws IllegalArgumentException if the stream is of another codebook, or the length is not p
   */
  public void conceal(QuantizerState stream, double[] lsf) {
    stream.requireCodebook(codebook);
    decoder.conceal(stream, lsf);
  }

  /**
   * Takes on another quantiser's place in its stream, allocating nothing. Its effort may differ.
   *
   * @param other left as it is
   * @throws IllegalArgumentException if it has another codebook
   */
  public void copyFrom(VectorQuantizer other) {
    decoder.copyFrom(other.decoder);
  }

  /** Starts a new stream. */
  public void reset() {
    decoder.reset();
  }
}
