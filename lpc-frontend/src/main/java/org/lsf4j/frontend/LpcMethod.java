package org.lsf4j.frontend;

/** How a filter is fitted to a windowed frame. */
public enum LpcMethod {
  /** Levinson and Durbin's recursion on the autocorrelation. */
  AUTOCORRELATION,
  /**
   * Burg's method, which minimises the forward and backward errors together. It has no
   * autocorrelation, so the lag window and the white-noise correction do not apply.
   */
  BURG
}
