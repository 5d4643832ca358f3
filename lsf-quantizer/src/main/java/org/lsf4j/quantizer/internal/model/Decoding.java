package org.lsf4j.quantizer.internal.model;

import org.lsf4j.core.Lsf;
import org.lsf4j.core.LsfStatus;
import org.lsf4j.core.LsfToLpc;

/** The state of one stream at a receiver, which a sender keeps a copy of. */
public final class Decoding {
  /** The guess and the new frame depend on each other; after this many rounds they hardly move. */
  private static final int HINDSIGHT_ROUNDS = 3;

  public final History history;

  /** The last frame, decoded or concealed. */
  public final double[] last;

  private final Model model;
  private final double gap;
  private final LsfToLpc inverse;
  private final double[] filter;
  private final double[] guess;
  private final double[] revised;
  private int lostInARow;

  public Decoding(Model model) {
    this.model = model;
    int order = model.layout().order();
    history = new History(model.layout());
    last = history.flat.clone();
    gap = model.layout().gap();
    inverse = new LsfToLpc(order);
    filter = new double[order + 1];
    guess = new double[model.concealment() == null ? 0 : order];
    revised = new double[guess.length];
  }

  public void decode(long code) {
    Concealment concealment = model.concealment();
    if (lostInARow > 0 && concealment != null) {
      reviseGuess(code, concealment.hindsight);
    }
    lostInARow = 0;
    model.rebuild(history, code, last);
    accept();
  }

  /** The longer the burst, the less the guess is worth beside the new frame. */
  private void reviseGuess(long code, double hindsight) {
    double odds = hindsight * Math.sqrt(lostInARow);
    double share = odds / (odds + (1 - hindsight));
    System.arraycopy(last, 0, guess, 0, guess.length);
    for (int round = 0; round < HINDSIGHT_ROUNDS; round++) {
      model.rebuild(history, code, revised);
      for (int k = 0; k < guess.length; k++) {
        revised[k] = guess[k] + share * (revised[k] - guess[k]);
      }
      history.revise(revised);
    }
  }

  public void conceal() {
    Concealment concealment = model.concealment();
    lostInARow += lostInARow < Integer.MAX_VALUE ? 1 : 0;
    if (concealment == null) {
      history.push(last);
    } else {
      history.predict(concealment.predictor, last);
      accept();
    }
  }

  public void reset() {
    history.reset();
    Lsf.flat(last);
    lostInARow = 0;
  }

  private void accept() {
    Lsf.enforceGap(last, gap);
    // Damaged codes can crowd the LSFs until rounding makes the filter unstable.
    while (inverse.convert(last, filter) != LsfStatus.OK) {
      Lsf.interpolate(last, history.flat, 0.25, last);
    }
    history.push(last);
  }
}
