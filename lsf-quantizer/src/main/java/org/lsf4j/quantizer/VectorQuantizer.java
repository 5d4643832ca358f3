package org.lsf4j.quantizer;

import org.lsf4j.core.Lsf;
import org.lsf4j.core.LsfSpectrum;
import org.lsf4j.core.LsfStatus;
import org.lsf4j.core.LsfToLpc;
import org.lsf4j.core.Reflection;
import org.lsf4j.quantizer.internal.model.History;
import org.lsf4j.quantizer.internal.model.Model;
import org.lsf4j.quantizer.internal.search.BeamSearch;

/**
 * Codes a stream of LSF frames in a fixed number of bits each, with no look-ahead.
 *
 * <p>Frames are predicted from the last two, so an instance follows one stream in one direction, on
 * one thread. Nothing is allocated after construction, and the results are the same on every JVM.
 */
public final class VectorQuantizer {
  private static final int MODES_TRIED = 8;
  private static final int FINALISTS = 6;
  private static final int MOST_SURVIVORS = 24;

  /** Larger stages get fewer survivors, so that each has about so many distances to work out. */
  private static final int DISTANCES = 3072;

  private static final int POINTS_PER_LSF = 12;

  private final Model model;
  private final BeamSearch search;
  private final History history;
  private final LsfSpectrum spectrum;
  private final LsfToLpc inverse;
  private final Reflection reflection;
  private final double gap;
  private final double[] trial;
  private final double[] last;
  private final double[] filter;

  /**
   * Starts a stream.
   *
   * @param codebook the same at both ends
   */
  public VectorQuantizer(LsfCodebook codebook) {
    int order = codebook.order();
    model = codebook.model;
    int survivors =
        Math.min(MOST_SURVIVORS, DISTANCES / model.layout().entries(model.layout().stages() - 1));
    search =
        new BeamSearch(
            model, codebook.mixture, new BeamSearch.Effort(MODES_TRIED, survivors, FINALISTS));
    history = new History(model.layout());
    spectrum = new LsfSpectrum(order, Math.max(128, POINTS_PER_LSF * order));
    inverse = new LsfToLpc(order);
    reflection = new Reflection(order);
    gap = model.layout().gap();
    trial = new double[order];
    last = history.flat.clone();
    filter = new double[order + 1];
  }

  /**
   * Codes the next frame. Of the best few codes it takes the one of least spectral distortion.
   *
   * @param lsf p rising frequencies in radians
   * @param decoded receives what the decoder will have; it may be {@code lsf}
   * @return the code, from 0 to below 2^bits
   * @throws IllegalArgumentException if a length is not p, or the LSFs do not rise inside (0, pi)
   */
  public long encode(double[] lsf, double[] decoded) {
    requireOrder(lsf);
    requireOrder(decoded);
    if (Lsf.check(lsf) != LsfStatus.OK) {
      throw new IllegalArgumentException("the LSFs must rise inside (0, pi)");
    }
    int finalists = search.run(history, lsf, model.layout().stages());
    long best = search.code(0);
    double least = Double.POSITIVE_INFINITY;
    for (int place = 0; place < finalists; place++) {
      System.arraycopy(search.prediction(place), 0, trial, 0, trial.length);
      complete(search.code(place), trial);
      double distortion = spectrum.distortion(lsf, trial);
      if (distortion < least) {
        least = distortion;
        best = search.code(place);
      }
    }
    decode(best, decoded);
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
    requireOrder(lsf);
    model.modes().get(model.layout().mode(code)).predict(history, last);
    complete(code, last);
    // Damaged codes can crowd the LSFs until rounding tips the filter over.
    while (inverse.convert(last, filter) != LsfStatus.OK || !reflection.isStable(filter)) {
      Lsf.interpolate(last, history.flat, 0.25, last);
    }
    conceal(lsf);
  }

  /**
   * Stands in for a frame whose code was lost, by repeating the last one. The frames after it are
   * off at first, and come right by themselves.
   *
   * @param lsf receives p frequencies in radians
   * @throws IllegalArgumentException if its length is not p
   */
  public void conceal(double[] lsf) {
    requireOrder(lsf);
    history.push(last);
    System.arraycopy(last, 0, lsf, 0, last.length);
  }

  /** Starts a new stream. */
  public void reset() {
    history.reset();
    Lsf.flat(last);
  }

  private void complete(long code, double[] predicted) {
    model.addVectors(code, predicted);
    Lsf.enforceGap(predicted, gap);
  }

  private void requireOrder(double[] lsf) {
    if (lsf.length != last.length) {
      throw new IllegalArgumentException(
          "the quantiser takes order " + last.length + ", not " + lsf.length);
    }
  }
}
