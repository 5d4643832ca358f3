package org.lsf4j.quantizer.internal.model;

import org.lsf4j.core.Lsf;
import org.lsf4j.core.LsfStatus;
import org.lsf4j.core.LsfToLpc;

/**
 * What a receiver does to a stream's history, and a sender to its copy. It holds only scratch, so
 * it serves any number of streams. docs/quantizer.md states the same steps for those who port them.
 */
public final class Decoding {
  /** The guess and the new frame depend on each other; after this many rounds they hardly move. */
  private static final int HINDSIGHT_ROUNDS = 3;

  private final Model model;
  private final double gap;
  private final LsfToLpc inverse;
  private final double[] filter;
  private final double[] revised;
  private final float[] vectors;

  public Decoding(Model model) {
    this.model = model;
    int order = model.layout().order();
    gap = model.layout().gap();
    inverse = new LsfToLpc(order);
    filter = new double[order + 1];
    vectors = new float[order];
    revised = new double[model.concealment() == null ? 0 : order];
  }

  public void decode(History stream, long code) {
    if (revises(stream)) {
      reviseGuess(stream, code);
    }
    model.predict(stream, code, stream.last);
    decode(stream, code, stream.last);
  }

  /**
   * Does the same, given what the code's mode predicts. The stream must have no guess to revise.
   */
  public void decode(History stream, long code, double[] prediction) {
    stream.lostInARow = 0;
    model.addVectors(code, prediction, vectors, stream.last);
    accept(stream);
  }

  /** Tells whether the last frame is a guess, which the next code will revise. */
  public boolean revises(History stream) {
    return stream.lostInARow > 0 && model.concealment() != null;
  }

  /** Revises the guess by the code that follows it. */
  public void reviseGuess(History stream, long code) {
    for (int round = 0; round < HINDSIGHT_ROUNDS; round++) {
      model.predict(stream, code, revised);
      model.addVectors(code, revised, vectors, revised);
      reviseGuess(stream, revised);
    }
  }

  /**
   * Has predictions start from a point between the guess and the frame after it. The longer the
   * burst, the less the guess is worth.
   */
  public void reviseGuess(History stream, double[] next) {
    Concealment concealment = model.concealment();
    double hindsight = concealment == null ? 0 : concealment.hindsight;
    double odds = hindsight * Math.sqrt(stream.lostInARow);
    double share = odds / (odds + (1 - hindsight));
    for (int k = 0; k < revised.length; k++) {
      revised[k] = stream.last[k] + share * (next[k] - stream.last[k]);
    }
    stream.revise(revised);
  }

  public void conceal(History stream) {
    Concealment concealment = model.concealment();
    stream.lostInARow += stream.lostInARow < Integer.MAX_VALUE ? 1 : 0;
    if (concealment == null) {
      stream.push(stream.last);
    } else {
      stream.predict(concealment.predictor, stream.last);
      accept(stream);
    }
  }

  private void accept(History stream) {
    double[] lsf = stream.last;
    Lsf.enforceGap(lsf, gap);
    // Damaged codes can crowd the LSFs until rounding makes the filter unstable.
    while (inverse.convert(lsf, filter) != LsfStatus.OK) {
      Lsf.interpolate(lsf, stream.flat, 0.25, lsf);
    }
    stream.push(lsf);
  }
}
