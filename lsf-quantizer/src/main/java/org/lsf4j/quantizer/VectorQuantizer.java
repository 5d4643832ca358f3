package org.lsf4j.quantizer;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lsf4j.core.Lsf;
import org.lsf4j.core.LsfSpectrum;
import org.lsf4j.core.LsfStatus;
import org.lsf4j.quantizer.internal.model.Layout;
import org.lsf4j.quantizer.internal.model.Model;
import org.lsf4j.quantizer.internal.search.Beam;
import org.lsf4j.quantizer.internal.search.BeamSearch;
import org.lsf4j.quantizer.internal.search.Beams;

/**
 * Codes a stream of LSF frames in a fixed number of bits each, with no look-ahead.
 *
 * <p>Frames are predicted from the last ones, so an instance follows one stream in one direction,
 * on one thread. Nothing is allocated after construction, and the results are the same on every
 * JVM. A receiver can use the smaller {@link VectorDecoder}.
 */
public final class VectorQuantizer {
  private static final int POINTS_PER_LSF = 12;

  private final Model model;
  private final VectorDecoder decoder;
  private final BeamSearch search;

  /** For choosing among several finalists. */
  private final @Nullable LsfSpectrum spectrum;

  private final double[] trial;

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
    model = codebook.model;
    decoder = new VectorDecoder(codebook);
    Layout layout = model.layout();
    Beam beam =
        Objects.requireNonNull(effort) == SearchEffort.BEST
            ? Beams.best(layout)
            : effort == SearchEffort.FAST ? Beams.fast(layout) : Beams.balanced(layout);
    search = new BeamSearch(model, codebook.mixture, beam);
    int order = layout.order();
    spectrum =
        beam.finalists() > 1 ? new LsfSpectrum(order, Math.max(128, POINTS_PER_LSF * order)) : null;
    trial = new double[order];
    // The JVM loads code at its first use, which a stream's first frame must not wait for.
    Lsf.flat(trial);
    encode(trial.clone(), trial);
    reset();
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
    decoder.requireOrder(lsf);
    decoder.requireOrder(decoded);
    if (Lsf.check(lsf) != LsfStatus.OK) {
      throw new IllegalArgumentException("the LSFs must rise inside (0, pi)");
    }
    int finalists = search.run(decoder.state.history, lsf, model.layout().stages());
    long code = spectrum == null ? search.code(0) : leastDistorted(lsf, finalists, spectrum);
    decoder.decode(code, decoded);
    return code;
  }

  private long leastDistorted(double[] lsf, int finalists, LsfSpectrum judge) {
    long best = search.code(0);
    double least = Double.POSITIVE_INFINITY;
    for (int place = 0; place < finalists; place++) {
      model.rebuild(decoder.state.history, search.code(place), trial);
      Lsf.enforceGap(trial, model.layout().gap());
      double distortion = judge.distortion(lsf, trial);
      if (distortion < least) {
        least = distortion;
        best = search.code(place);
      }
    }
    return best;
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

  /** Starts a new stream. */
  public void reset() {
    decoder.reset();
  }
}
