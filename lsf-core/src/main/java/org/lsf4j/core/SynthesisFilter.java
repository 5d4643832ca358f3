package org.lsf4j.core;

/**
 * The filter 1/A(z), which turns a residual or any other excitation into speech, frame after frame.
 * It interpolates as an {@link AnalysisFilter} does.
 *
 * <p>It is a lattice of rotations, so it stays stable however fast the LSFs change, which a direct
 * form does not. A call allocates nothing. Use one instance per stream.
 */
public final class SynthesisFilter {
  private final GlidingFilter filter;

  /**
   * Starts from silence.
   *
   * @param order 1 to {@link LsfSolver#MAX_ORDER}
   * @param subframes 1 to 1024; codecs use 4, and 1 means no interpolation
   */
  public SynthesisFilter(int order, int subframes) {
    this(order, subframes, Warp.NONE);
  }

  /**
   * Starts from silence, as the filter 1/A(z~)^C.
   *
   * @param order 1 to {@link LsfSolver#MAX_ORDER}
   * @param subframes 1 to 1024
   * @param warp of the analysis that the LSFs come from
   */
  public SynthesisFilter(int order, int subframes, Warp warp) {
    filter = new GlidingFilter(order, subframes, warp, true);
  }

  /**
   * Filters one frame in place.
   *
   * @param lsf p frequencies in radians
   * @param samples excitation in, speech out
   * @param offset the frame's first sample
   * @param count its length
   * @return as {@link AnalysisFilter#filter}; also {@code NOT_FINITE} if the output is too large
   *     for a {@code float}, which then saturates
   */
  public LsfStatus filter(double[] lsf, float[] samples, int offset, int count) {
    return filter.run(lsf, samples, offset, count);
  }

  /** Starts a new stream, from silence. */
  public void reset() {
    filter.reset();
  }

  /**
   * Takes on another filter's last LSFs and past samples, allocating nothing. Analysis by synthesis
   * tries each excitation on such a copy.
   *
   * @param other left as it is
   * @throws IllegalArgumentException if it has another order or warp
   */
  public void copyFrom(SynthesisFilter other) {
    filter.copyFrom(other.filter);
  }
}
