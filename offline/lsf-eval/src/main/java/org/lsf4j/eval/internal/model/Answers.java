package org.lsf4j.eval.internal.model;

import org.lsf4j.core.LsfStatus;

/** One solver's results for a block. */
public final class Answers {
  public final double[] lsf;
  public final LsfStatus[] status = new LsfStatus[Block.CAPACITY];
  public final double[] distortions = new double[Block.CAPACITY];

  public Answers(int order) {
    lsf = new double[Block.CAPACITY * order];
  }
}
