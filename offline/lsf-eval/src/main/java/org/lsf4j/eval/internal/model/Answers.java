package org.lsf4j.eval.internal.model;

import org.lsf4j.core.LsfStatus;
import org.lsf4j.eval.internal.study.ScoredBlock;

/** One solver's results for a block. */
public final class Answers {
  public final double[] lsf;
  public final LsfStatus[] status = new LsfStatus[ScoredBlock.CAPACITY];

  public Answers(int order) {
    lsf = new double[ScoredBlock.CAPACITY * order];
  }
}
