package org.lsf4j.eval.internal.model;

import org.lsf4j.frontend.LpcFrame;

/** Consecutive frames of one file: the unit of work, the same whatever the number of threads. */
public final class Block {
  /** Two runs of the solvers' lanes. */
  public static final int CAPACITY = 524;

  public final String file;
  public final double[] filters;
  public final double[] times = new double[CAPACITY];
  public final double[] levels = new double[CAPACITY];
  public int count;

  public Block(String file, int order) {
    this.file = file;
    filters = new double[CAPACITY * (order + 1)];
  }

  public void add(LpcFrame frame) {
    double[] a = frame.lpc();
    System.arraycopy(a, 0, filters, count * a.length, a.length);
    times[count] = frame.time();
    levels[count++] = frame.level();
  }
}
