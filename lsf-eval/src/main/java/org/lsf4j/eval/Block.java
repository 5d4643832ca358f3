package org.lsf4j.eval;

import org.lsf4j.frontend.LpcFrame;

/** Consecutive frames of one file: the unit of work, the same whatever the number of threads. */
final class Block {
  /** Two runs of the solvers' lanes. */
  static final int CAPACITY = 524;

  final String file;
  final double[] filters;
  final double[] times = new double[CAPACITY];
  final double[] levels = new double[CAPACITY];
  int count;

  Block(String file, int order) {
    this.file = file;
    filters = new double[CAPACITY * (order + 1)];
  }

  void add(LpcFrame frame) {
    double[] a = frame.lpc();
    System.arraycopy(a, 0, filters, count * a.length, a.length);
    times[count] = frame.time();
    levels[count++] = frame.level();
  }
}
