package org.lsf4j.quantizer.internal.model;

/** What a receiver does about lost frames, as training found best for one codebook. */
public final class Concealment {
  /** Guesses a lost frame from the past, as {@link History#predict} takes it. */
  public final double[][] predictor;

  /**
   * The first code after a loss says something of the lost frame too. So the guess moves this share
   * of the way to the new frame, which is then predicted from the better guess.
   */
  public final double hindsight;

  public Concealment(double[][] predictor, double hindsight) {
    this.predictor = predictor;
    this.hindsight = hindsight;
  }
}
