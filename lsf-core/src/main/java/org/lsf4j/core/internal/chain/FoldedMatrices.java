package org.lsf4j.core.internal.chain;

import org.lsf4j.core.internal.TableCache;
import org.lsf4j.core.internal.math.Numbers;

/** The {@link FoldedMatrix} of each half of one order, in both precisions. Immutable and shared. */
public final class FoldedMatrices {
  /** For a kernel that is never asked to fold. */
  public static final FoldedMatrices NONE = new FoldedMatrices(new double[0], new double[0]);

  private static final TableCache<FoldedMatrices> SHARED = new TableCache<>();

  public final double[] sum;
  public final double[] difference;
  public final float[] floatSum;
  public final float[] floatDifference;

  private FoldedMatrices(double[] sum, double[] difference) {
    this.sum = sum;
    this.difference = difference;
    floatSum = new float[sum.length];
    floatDifference = new float[difference.length];
    Numbers.narrow(sum, floatSum);
    Numbers.narrow(difference, floatDifference);
  }

  public static FoldedMatrices of(int order, double alpha) {
    return SHARED.get(() -> build(order, alpha), order, alpha);
  }

  private static FoldedMatrices build(int order, double alpha) {
    double[] sum = FoldedMatrix.of((order + 1) / 2, alpha);
    return new FoldedMatrices(sum, order % 2 == 0 ? sum : FoldedMatrix.of(order / 2, alpha));
  }
}
