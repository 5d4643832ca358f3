package org.lsf4j.frontend.internal;

/**
 * The filters of a block of frames, one frame in each SIMD lane. It takes some hundred kilobytes.
 */
final class LaneAnalysis {
  private final LaneCorrelation correlation;
  private final LaneLevinson levinson;
  private final FilterBlock block;

  LaneAnalysis(Weights weights, int hop) {
    correlation = new LaneCorrelation(weights, hop);
    levinson = new LaneLevinson(weights);
    block = new FilterBlock(weights.lags.length - 1);
  }

  /**
   * Returns the filters, which hold until the next call. {@code alone} fits the frames that lanes
   * cannot.
   */
  FilterBlock fit(float[] samples, int start, int count, FrameFit alone) {
    levinson.solve(correlation.compute(samples, start, count), count, block, alone);
    return block;
  }
}
