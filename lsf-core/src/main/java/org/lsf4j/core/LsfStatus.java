package org.lsf4j.core;

/** The outcome for one frame. Unless it is {@link #OK}, that frame's output is untouched. */
public enum LsfStatus {
  /** The output holds the answer. */
  OK,
  /** The filter has a pole on or outside the unit circle, or the LSFs given are not in order. */
  UNSTABLE,
  /** The input holds a NaN or an infinity, or {@code a[0]} is zero. */
  NOT_FINITE,
  /**
   * The filter is stable but the method did not find all its LSFs in order. Never comes from {@link
   * LsfSolver#realtime} or {@link LsfSolver#exact}.
   */
  ROOTS_MISSED
}
