package org.lsf4j.core;

/**
 * The filter A(z), which turns speech into its residual, frame after frame. A {@link
 * SynthesisFilter} given the same LSFs and counts undoes it to rounding.
 *
 * <p>A frame is cut into equal subframes. Their LSFs move in equal steps from the last frame's, and
 * the last subframe has the new ones. The first frame has its own throughout. The state carries
 * over, so nothing clicks at the joins. A call allocates nothing. Use one instance per stream.
 */
public final class AnalysisFilter {
  private final GlidingFilter filter;

  /**
   * Starts from silence.
   *
   * @param order 1 to {@link LsfSolver#MAX_ORDER}
   * @param subframes 1 to 1024; codecs use 4, and 1 means no interpolation
   */
  public AnalysisFilter(int order, int subframes) {
    this(order, subframes, Warp.NONE);
  }

  /**
   * Starts from silence, as the filter A(z~)^C.
   *
   * @param order 1 to {@link LsfSolver#MAX_ORDER}
   * @param subframes 1 to 1024
   * @param warp of the analysis that the LSFs come from
   */
  public AnalysisFilter(int order, int subframes, Warp warp) {
    filter = new GlidingFilter(order, subframes, warp, false);
  }

  /**
   * Filters one frame in place.
   *
   * @param lsf p frequencies in radians
   * @param samples speech in, residual out
   * @param offset the frame's first sample
   * @param count its length
   * @return {@code OK}; or what {@link Lsf#check} says of bad LSFs, in whose place the last good
   *     ones are used; or {@code NOT_FINITE} if a sample is not finite, which then counts as 0
   */
  public LsfStatus filter(double[] lsf, float[] samples, int offset, int count) {
    return filter.run(lsf, samples, offset, count);
  }

  /** Starts a new stream, from silence. */
  public void reset() {
    filter.reset();
  }

  /**
   * Takes on another filter's last LSFs and past samples, allocating nothing.
   *
   * @param other left as it is
   * @throws IllegalArgumentException if it has another order or warp
   */
  public void copyFrom(AnalysisFilter other) {
    filter.copyFrom(other.filter);
  }
}
