package org.lsf4j.eval.internal.study;

/**
 * A mean over frames, with its 95% interval.
 *
 * @param low NaN if there are too few units; so for the upper end and the p-value
 * @param pValue two-sided, against a true mean of 0
 * @param units how many files or groups it rests on
 */
public record Estimate(double mean, double low, double high, double pValue, int units) {
  public boolean hasInterval() {
    return !Double.isNaN(low);
  }
}
