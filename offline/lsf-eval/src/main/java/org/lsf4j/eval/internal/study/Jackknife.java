package org.lsf4j.eval.internal.study;

import java.util.Arrays;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * The interval of a mean over frames that come in independent units of any size. Each unit is left
 * out in turn. For units of one size this is Student's interval of their means. Where a few long
 * units carry most of the frames, it has fewer degrees of freedom, by Satterthwaite's
 * approximation, or it would cover too seldom.
 */
public final class Jackknife {
  /** With two units an interval would be 25 standard errors wide, and rest on one difference. */
  public static final int FEWEST_UNITS = 3;

  private final double mean;
  private final long frames;

  /** The sum of the squared shifts of the mean. */
  private double squares;

  // Leaving out a unit with a share w of the frames shifts the mean by c = w / (1 - w) times the
  // unit's residual. These are the sums of w^2, and of c^2 and c^4 times rising powers of w.
  private double shareSquares;
  private final double[] second = new double[3];
  private final double[] fourth = new double[2];
  private int units;

  /** Takes the figures of all the units together. */
  Jackknife(double mean, long frames) {
    this.mean = mean;
    this.frames = frames;
  }

  void add(double unitMean, long unitFrames) {
    if (unitFrames > 0) {
      double share = (double) unitFrames / frames;
      double c = share / (1 - share);
      squares += c * c * (mean - unitMean) * (mean - unitMean);
      shareSquares += share * share;
      Arrays.setAll(second, power -> second[power] + c * c * StrictMath.pow(share, power));
      Arrays.setAll(fourth, power -> fourth[power] + c * c * c * c * StrictMath.pow(share, power));
      units++;
    }
  }

  /** Takes the least that the mean can be, where the interval is cut. */
  Estimate estimate(double least) {
    if (units < FEWEST_UNITS) {
      return new Estimate(mean, Double.NaN, Double.NaN, Double.NaN, units);
    }
    // If the units' means had variance 1, the overall mean would have variance s, and the sum of
    // squares this expectation and twice this spread as its variance.
    double s = shareSquares;
    double expected = (1 + s) * second[0] - 2 * second[1];
    double spread =
        (1 + 2 * s) * fourth[0]
            - 4 * fourth[1]
            + s * second[0] * (s * second[0] - 4 * second[1])
            + 2 * second[0] * second[2]
            + 2 * second[1] * second[1];
    double freedom = expected * expected / spread;
    TDistribution student = TDistribution.of(freedom > 1 ? Math.min(freedom, units - 1.0) : 1);
    double error = Math.sqrt(squares * s / expected);
    double reach = student.inverseSurvivalProbability(0.025) * error;
    double pValue = mean == 0 ? 1 : 2 * student.survivalProbability(Math.abs(mean) / error);
    return new Estimate(mean, Math.max(least, mean - reach), mean + reach, pValue, units);
  }
}
