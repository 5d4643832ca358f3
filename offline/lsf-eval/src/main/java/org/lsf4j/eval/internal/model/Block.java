package org.lsf4j.eval.internal.model;

import org.lsf4j.eval.internal.study.FileTally;
import org.lsf4j.eval.internal.study.ScoredBlock;
import org.lsf4j.frontend.LpcFrame;

/** Consecutive frames of one file: the unit of work, the same whatever the number of threads. */
public final class Block {
  public final FileTally file;
  public final int index;
  public final double[] filters;
  public final double[] times = new double[ScoredBlock.CAPACITY];
  public final double[] levels = new double[ScoredBlock.CAPACITY];
  public int count;

  public Block(FileTally file, int index, int order) {
    this.file = file;
    this.index = index;
    filters = new double[ScoredBlock.CAPACITY * (order + 1)];
  }

  public void add(LpcFrame frame) {
    double[] a = frame.lpc();
    System.arraycopy(a, 0, filters, count * a.length, a.length);
    times[count] = frame.time();
    levels[count++] = frame.level();
  }
}
