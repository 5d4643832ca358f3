package org.lsf4j.core.internal.simd;

import org.lsf4j.core.internal.Verdict;

/** A caller's arrays for the length of one call, in one of the four forms that a batch can take. */
public abstract class Frames {
  final int order;

  Frames(int order) {
    this.order = order;
  }

  public abstract boolean holdsFloats();

  /** Lets go of the caller's arrays. */
  public abstract void release();

  /** Fills the lanes in use with the filters from frame {@code first} on. */
  abstract void load(Lanes<?> lanes, int first);

  /** Writes the LSFs of lanes {@code from} to {@code to}; lane 0 is frame {@code first}. */
  abstract void store(Lanes<?> lanes, int first, int from, int to);

  abstract Verdict solveAlone(FrameSolver solver, int frame);
}
