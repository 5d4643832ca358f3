package org.lsf4j.core;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.lsf4j.core.internal.Require;
import org.lsf4j.core.internal.TableCache;
import org.lsf4j.core.internal.kernel.Formulas;
import org.lsf4j.core.internal.math.Decibels;
import org.lsf4j.core.internal.math.Numbers;

/**
 * The power spectrum 1/|A|^2 straight from LSFs, and the spectral distortion between two frames.
 *
 * <p>The band is cut into equal cells and sampled at their centres. A frame with an LSF outside [0,
 * pi] gives NaN. A call costs about two operations for each point and LSF, and allocates nothing.
 * Use one instance per thread.
 */
public final class LsfSpectrum {
  /** The most points a spectrum can have. */
  public static final int MAX_POINTS = 65_536;

  private static final TableCache<double[][]> TABLES = new TableCache<>();

  private final int order;
  private final double low;
  private final double cell;
  private final Warp warp;
  private final double[] grid;
  private final double[] sines;

  /** What the trivial roots of the sum and the difference polynomial add to |A|^2. */
  private final double[] sumFactor;

  private final double[] differenceFactor;

  private final double[] scratch;

  /** The frame whose |A|^2 is in {@link #referenceInverse}. */
  private final double[] referenceLsf;

  private final double[] referenceInverse;
  private final double[] ratios;

  /**
   * Sets up for the whole band.
   *
   * @param order 1 to {@link LsfSolver#MAX_ORDER}
   * @param points 1 to {@link #MAX_POINTS}
   */
  public LsfSpectrum(int order, int points) {
    this(order, points, 0, Math.PI);
  }

  /**
   * Sets up for part of the band.
   *
   * @param order 1 to {@link LsfSolver#MAX_ORDER}
   * @param points 1 to {@link #MAX_POINTS}
   * @param low the lower edge in radians, from 0
   * @param high the upper edge in radians, above {@code low} and at most pi
   */
  public LsfSpectrum(int order, int points, double low, double high) {
    this(order, points, low, high, Warp.NONE);
  }

  /**
   * Sets up for warped filters, whose spectrum is 1/|A(z~)|^2C. The band and its points are on the
   * true frequency axis. For the distortion, each spectrum is first scaled so that its mean in dB
   * over the whole of that axis is 0, as a plain filter's is.
   *
   * @param order 1 to {@link LsfSolver#MAX_ORDER}
   * @param points 1 to {@link #MAX_POINTS}
   * @param low the lower edge in radians, from 0
   * @param high the upper edge in radians, above {@code low} and at most pi
   * @param warp of the analysis
   */
  public LsfSpectrum(int order, int points, double low, double high, Warp warp) {
    this.warp = warp;
    this.order = Require.order(order);
    Require.within("points", points, 1, MAX_POINTS);
    Require.within("low", low, 0, Math.PI);
    Require.within("high", high, Math.nextUp(low), Math.PI);
    this.low = low;
    cell = (high - low) / points;
    double[][] tables =
        TABLES.get(() -> tables(points), order % 2, points, low, high, warp.alpha());
    grid = tables[0];
    sines = tables[1];
    sumFactor = tables[2];
    differenceFactor = tables[3];
    scratch = new double[points];
    referenceLsf = new double[order];
    referenceInverse = new double[points];
    forgetReference();
    ratios = new double[points];
  }

  private double[][] tables(int points) {
    double[] y =
        IntStream.range(0, points)
            .mapToDouble(i -> Formulas.twiceCosine(warp.warped(frequency(i))))
            .toArray();
    boolean even = order % 2 == 0;
    return new double[][] {
      y,
      IntStream.range(0, points)
          .mapToDouble(i -> StrictMath.sin(warp.warped(frequency(i))))
          .toArray(),
      Arrays.stream(y).map(x -> (even ? 2 + x : 1) / 4).toArray(),
      Arrays.stream(y).map(x -> (2 - x) * (even ? 1 : 2 + x) / 4).toArray()
    };
  }

  /** LSFs of NaN have a spectrum of NaN, so the two arrays still agree. */
  private void forgetReference() {
    Arrays.fill(referenceLsf, Double.NaN);
    Arrays.fill(referenceInverse, Double.NaN);
  }

  /**
   * Returns where a point lies.
   *
   * @param point from 0
   * @return its frequency in radians
   */
  public double frequency(int point) {
    return low + (point + 0.5) * cell;
  }

  /**
   * Writes the power spectrum of the filter 1/A, with gain 1.
   *
   * @param lsf p frequencies in radians
   * @param power receives one value for each point, not in dB; it may be {@code lsf}
   */
  public void power(double[] lsf, double[] power) {
    Require.length("power", power.length, grid.length);
    inversePower(lsf, ratios);
    for (int i = 0; i < power.length; i++) {
      power[i] = 1 / ratios[i];
    }
    for (int times = 1; times < warp.power(); times++) {
      for (int i = 0; i < power.length; i++) {
        power[i] /= ratios[i];
      }
    }
  }

  /**
   * Measures spectral distortion: the root mean square of the difference between two spectra in dB.
   * Calls in a row with the same reference compute its spectrum once.
   *
   * @param reference p frequencies in radians
   * @param lsf p frequencies in radians
   * @return the distortion in dB
   */
  public double distortion(double[] reference, double[] lsf) {
    if (!Arrays.equals(reference, referenceLsf)) {
      inversePower(reference, referenceInverse);
      System.arraycopy(reference, 0, referenceLsf, 0, order);
    }
    inversePower(lsf, ratios);
    return distortionFrom(
        referenceInverse, warp.alpha() == 0 ? 1 : levelOfLsfs(reference) / levelOfLsfs(lsf));
  }

  /**
   * Measures the spectral distortion between two filters, which need no LSFs. They may have any
   * orders, and be unstable. Each is divided by its {@code a[0]}.
   *
   * @param reference the coefficients {@code [1, a1..ap]} of one
   * @param a those of the other
   * @return the distortion in dB; NaN if a coefficient is not finite or an {@code a[0]} is zero
   */
  public double filterDistortion(double[] reference, double[] a) {
    squaredMagnitude(a, ratios);
    squaredMagnitude(reference, referenceInverse);
    double distortion =
        distortionFrom(
            referenceInverse, warp.alpha() == 0 ? 1 : levelOfFilter(reference) / levelOfFilter(a));
    forgetReference();
    return distortion;
  }

  /** Takes the reference's level over the other's. */
  private double distortionFrom(double[] reference, double levels) {
    for (int i = 0; i < ratios.length; i++) {
      ratios[i] /= reference[i];
    }
    for (int i = 0; i < ratios.length && levels != 1; i++) {
      ratios[i] *= levels * levels;
    }
    return warp.power() * Math.sqrt(Decibels.sumOfSquares(ratios, scratch) / ratios.length);
  }

  /**
   * Returns the geometric mean of a stable |A| over the true axis. That is its term without delay,
   * its value at z~ = -alpha.
   */
  private double levelOfFilter(double[] a) {
    double value = 0;
    for (int k = a.length - 1; k >= 0; k--) {
      value = a[k] - warp.alpha() * value;
    }
    return value / a[0];
  }

  /** The same, as the mean of the sum and the difference polynomial. */
  private double levelOfLsfs(double[] lsf) {
    double x = -warp.alpha();
    double sum = order % 2 == 0 ? 1 + x : 1;
    double difference = order % 2 == 0 ? 1 - x : 1 - x * x;
    for (int k = 0; k < order; k++) {
      double factor = 1 - root(lsf[k]) * x + x * x;
      sum *= k % 2 == 0 ? factor : 1;
      difference *= k % 2 == 0 ? 1 : factor;
    }
    return (sum + difference) / 2;
  }

  /** Horner's rule at each point of the unit circle. */
  private void squaredMagnitude(double[] a, double[] out) {
    Require.room("a filter", a.length, 1);
    if (!Numbers.allFinite(a) || a[0] == 0) {
      Arrays.fill(out, Double.NaN);
      return;
    }
    double[] real = out;
    double[] imaginary = scratch;
    Arrays.fill(real, 1);
    Arrays.fill(imaginary, 0);
    for (int k = 1; k < a.length; k++) {
      double coefficient = a[k] / a[0];
      for (int i = 0; i < out.length; i++) {
        double cosine = grid[i] / 2;
        double next = real[i] * cosine - imaginary[i] * sines[i] + coefficient;
        imaginary[i] = real[i] * sines[i] + imaginary[i] * cosine;
        real[i] = next;
      }
    }
    for (int i = 0; i < out.length; i++) {
      out[i] = real[i] * real[i] + imaginary[i] * imaginary[i];
    }
  }

  /** Uses |A|^2 = (|sum|^2 + |difference|^2) / 4, each a product over its roots. */
  private void inversePower(double[] lsf, double[] out) {
    Require.length("lsf", lsf.length, order);
    Arrays.fill(out, 0);
    for (int which = 0; which < 2; which++) {
      double[] product = scratch;
      Arrays.fill(product, 1);
      int k = which;
      for (; k + 2 < order; k += 4) {
        timesTwoRoots(product, root(lsf[k]), root(lsf[k + 2]));
      }
      if (k < order) {
        timesRoot(product, root(lsf[k]));
      }
      double[] factor = which == 0 ? sumFactor : differenceFactor;
      for (int i = 0; i < out.length; i++) {
        out[i] += factor[i] * product[i] * product[i];
      }
    }
  }

  private static double root(double w) {
    return w >= 0 && w <= Math.PI ? Formulas.twiceCosine(w) : Double.NaN;
  }

  private void timesTwoRoots(double[] product, double first, double second) {
    for (int i = 0; i < product.length; i++) {
      product[i] *= (grid[i] - first) * (grid[i] - second);
    }
  }

  private void timesRoot(double[] product, double root) {
    for (int i = 0; i < product.length; i++) {
      product[i] *= grid[i] - root;
    }
  }
}
