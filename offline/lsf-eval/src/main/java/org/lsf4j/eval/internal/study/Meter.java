package org.lsf4j.eval.internal.study;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lsf4j.core.Cepstrum;
import org.lsf4j.core.LsfSpectrum;
import org.lsf4j.core.LsfStatus;
import org.lsf4j.core.LsfToLpc;
import org.lsf4j.core.Reflection;
import org.lsf4j.core.Warp;

/** Takes a study's measures between two frames. Use it on one thread. */
public final class Meter {
  private static final double DECIBELS_PER_NEPER_OF_POWER = 10 / StrictMath.log(10);
  private static final int LEVEL_POINTS = 2048;

  /** The result of the last call, in the order of the measures. */
  public final double[] values;

  private final LsfSpectrum spectrum;
  private final Warp warp;

  /** For a warped model's level. It is made when it is first needed. */
  private @Nullable LsfSpectrum wholeBand;

  private final List<Measure> measures;
  private final LsfToLpc toLpc;
  private final Cepstrum cepstrum;
  private final Reflection reflection;
  private final double[] first;
  private final double[] second;
  private final double[] k;

  public Meter(LsfSpectrum spectrum, int order, Warp warp, List<Measure> measures) {
    if (measures.size() > 1 && !warp.equals(Warp.NONE)) {
      throw new IllegalArgumentException(
          "the cepstral distance and the log-likelihood ratio are taken only of plain filters, not with "
              + warp);
    }
    this.warp = warp;
    this.spectrum = spectrum;
    this.measures = measures;
    values = new double[measures.size()];
    toLpc = new LsfToLpc(order);
    cepstrum = new Cepstrum(order);
    reflection = new Reflection(order);
    first = new double[order + 1];
    second = new double[order + 1];
    k = new double[order];
  }

  /** Tells whether the spectral distortion is finite. */
  public boolean betweenLsfs(double[] reference, double[] test) {
    values[0] = spectrum.distortion(reference, test);
    Arrays.fill(values, 1, values.length, Double.NaN);
    if (values.length > 1
        && toLpc.convert(reference, first) == LsfStatus.OK
        && toLpc.convert(test, second) == LsfStatus.OK) {
      takeTheOthers(first, second);
    }
    return Double.isFinite(values[0]);
  }

  /** Tells whether the spectral distortion is finite. */
  public boolean betweenFilters(double[] reference, double[] test) {
    values[0] = spectrum.filterDistortion(reference, test);
    takeTheOthers(reference, test);
    return Double.isFinite(values[0]);
  }

  /** Returns the RMS of a filter's output, given that of its input; NaN if it is unstable. */
  public double level(double[] lsf, double gain) {
    if (!warp.equals(Warp.NONE)) {
      double[] power = new double[LEVEL_POINTS];
      wholeBand =
          wholeBand == null
              ? new LsfSpectrum(lsf.length, LEVEL_POINTS, 0, Math.PI, warp)
              : wholeBand;
      wholeBand.power(lsf, power);
      return gain * Math.sqrt(Arrays.stream(power).average().orElseThrow());
    }
    return toLpc.convert(lsf, first) == LsfStatus.OK
        ? gain / Math.sqrt(residualShare(first))
        : Double.NaN;
  }

  private void takeTheOthers(double[] reference, double[] test) {
    for (int m = 1; m < values.length; m++) {
      values[m] =
          measures.get(m) == Measure.CEPSTRAL_DISTANCE
              ? cepstralDistance(reference, test)
              : logLikelihoodRatio(reference, test);
    }
  }

  /** Over c1 to cp, as is usual. With all the coefficients it would be the spectral distortion. */
  private double cepstralDistance(double[] reference, double[] test) {
    double[] wanted = new double[reference.length];
    double[] got = new double[reference.length];
    if (cepstrum.fromLpc(reference, 1, wanted) != LsfStatus.OK
        || cepstrum.fromLpc(test, 1, got) != LsfStatus.OK) {
      return Double.NaN;
    }
    double squares = 0;
    for (int n = 1; n < wanted.length; n++) {
      squares += (wanted[n] - got[n]) * (wanted[n] - got[n]);
    }
    return DECIBELS_PER_NEPER_OF_POWER * Math.sqrt(2 * squares);
  }

  /**
   * Itakura's: the log of the residual energy that the test's filter leaves of the reference's
   * process, over the least possible. The excess is a quadratic form in the difference of the two
   * filters.
   */
  private double logLikelihoodRatio(double[] reference, double[] test) {
    double least = residualShare(reference);
    double[] r = autocorrelation();
    double excess = 0;
    for (int i = 1; i < r.length; i++) {
      for (int j = 1; j < r.length; j++) {
        excess += (test[i] - reference[i]) * (test[j] - reference[j]) * r[Math.abs(i - j)];
      }
    }
    return StrictMath.log1p(Math.max(0, excess) / least);
  }

  /** Also leaves the filter's reflection coefficients in {@link #k}. */
  private double residualShare(double[] a) {
    double share = reflection.fromLpc(a, k) == LsfStatus.OK ? 1 : Double.NaN;
    for (double value : k) {
      share *= 1 - value * value;
    }
    return share;
  }

  /** Each lag follows from those before it by the last Yule-Walker equation of that order. */
  private double[] autocorrelation() {
    double[] r = new double[k.length + 1];
    r[0] = 1;
    for (int m = 1; m < r.length; m++) {
      double[] a = new double[m + 1];
      Reflection.toLpc(Arrays.copyOf(k, m), a);
      for (int i = 1; i <= m; i++) {
        r[m] -= a[i] * r[m - i];
      }
    }
    return r;
  }
}
