package org.lsf4j.core;

/** First estimates for the roots of one half polynomial. */
interface Start {
  /**
   * Writes the estimates as y = 2 cos w, descending. They may be wrong or NaN: the pass checks.
   *
   * @param effort the {@link Schedule#startEffort}
   */
  void estimate(double[] g, int effort, double[] y);
}
