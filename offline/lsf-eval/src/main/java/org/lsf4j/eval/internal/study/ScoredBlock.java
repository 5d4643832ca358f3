package org.lsf4j.eval.internal.study;

import java.util.Arrays;
import java.util.stream.Stream;

/**
 * The measures of consecutive frames of one file, for every system. A frame that is not scored has
 * NaN.
 */
public final class ScoredBlock {
  /** The frames in each block of a file but its last: two runs of the solvers' lanes. */
  public static final int CAPACITY = 524;

  final int index;
  public final double[] times;

  /** By system, measure and frame. */
  final double[][][] values;

  /** For each system, how many of its scored frames the line lost. */
  public final int[] lost;

  public int count;

  ScoredBlock(int index, int capacity, int systems, int measures) {
    this.index = index;
    times = new double[capacity];
    values = new double[systems][measures][capacity];
    Stream.of(values).flatMap(Stream::of).forEach(row -> Arrays.fill(row, Double.NaN));
    lost = new int[systems];
  }

  public void put(int system, int frame, double[] measures) {
    for (int m = 0; m < measures.length; m++) {
      values[system][m][frame] = measures[m];
    }
  }

  public double distortion(int system, int frame) {
    return values[system][0][frame];
  }

  /** Returns a frame's number in its file. */
  public long number(int frame) {
    return (long) index * CAPACITY + frame;
  }
}
