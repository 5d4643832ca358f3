package org.lsf4j.core;

/**
 * Finds the line spectrum frequencies of A(z) = 1 + a1 z^-1 + ... + ap z^-p.
 *
 * <p>The input is {@code [1, a1..ap]} and is never modified; another nonzero {@code a[0]} is
 * divided out. On {@link LsfStatus#OK} the output rises strictly inside (0, pi). Otherwise it is
 * untouched, so a codec keeps its last good frame. No solver made here says {@code OK} for an
 * unstable filter.
 *
 * <p>Use one instance per thread. The solvers made here allocate only when constructed, and a frame
 * gives the same bits whether it is solved alone or in a batch.
 *
 * <p>To bring your own method, implement {@link #order} and {@link #solve(double[], double[])}. The
 * other methods then work through those two, and allocate.
 */
public interface LsfSolver {
  /** The highest order supported. The lowest is 1. */
  int MAX_ORDER = 128;

  /**
   * Returns the fastest solver: a fixed number of Q-D steps and refining sweeps, and a check. The
   * rare frame that fails the check is solved as {@link #exact} would, so every stable filter is
   * {@code OK}. On speech the mean spectral distortion is under 0.05 dB at every order.
   *
   * @param order 1 to {@link #MAX_ORDER}
   * @return a new solver
   */
  static LsfSolver realtime(int order) {
    return CheckedSolver.realtime(Require.order(order));
  }

  /**
   * Returns the full-precision solver, which says {@code OK} for every stable filter. Each LSF is
   * within 1e-12 rad, plus 100 times the shift that rounding the coefficients can cause. Work is
   * bounded by a multiple of the order squared.
   *
   * @param order 1 to {@link #MAX_ORDER}
   * @return a new solver
   */
  static LsfSolver exact(int order) {
    return CheckedSolver.exact(Require.order(order));
  }

  /**
   * Returns Petrinović's method as published, behind a stability test. It is approximate: {@code
   * OK} promises order, not accuracy. Estimates out of order give {@link LsfStatus#ROOTS_MISSED}.
   *
   * @param order 1 to {@link #MAX_ORDER}; rounding defeats the method above about 80
   * @param alpha the warp, 0 to 1; the paper uses 0.6, and 1 converges fastest
   * @param iterations Q-D steps, 1 to 10,000; the paper uses 4
   * @return a new solver
   */
  static LsfSolver quotientDifference(int order, double alpha, int iterations) {
    Require.within("alpha", alpha, 0, 1);
    Require.within("iterations", iterations, 1, 10_000);
    return new QuotientDifferenceSolver(Require.order(order), alpha, iterations);
  }

  /**
   * Returns a baseline: Newton's method with deflation, run to full precision. A root it cannot
   * confirm gives {@link LsfStatus#ROOTS_MISSED}.
   *
   * @param order 1 to {@link #MAX_ORDER}
   * @return a new solver
   */
  static LsfSolver newton(int order) {
    return new NewtonSolver(Require.order(order));
  }

  /**
   * Returns a baseline: sign changes on a grid, bisection, then linear interpolation. The error is
   * at most the width left after bisecting. Roots the grid cannot part give {@link
   * LsfStatus#ROOTS_MISSED}.
   *
   * @param order 1 to {@link #MAX_ORDER}
   * @param points equal cells between 0 and pi, 1 to 1,000,000
   * @param bisections halvings of a cell that holds a root, 0 to 64
   * @return a new solver
   */
  static LsfSolver gridSearch(int order, int points, int bisections) {
    Require.within("points", points, 1, 1_000_000);
    Require.within("bisections", bisections, 0, 64);
    return new GridSolver(Require.order(order), points, bisections);
  }

  /** {@return p, the number of LSFs in a frame} */
  int order();

  /**
   * Solves one frame.
   *
   * @param a p + 1 coefficients
   * @param lsf receives p frequencies in radians
   * @return {@code OK}, or why this frame has no answer
   * @throws IllegalArgumentException if a length does not fit the order
   */
  LsfStatus solve(double[] a, double[] lsf);

  /**
   * Solves one frame of {@code float}. LSFs too close to tell apart are set one ulp apart.
   *
   * @param a p + 1 coefficients
   * @param lsf receives p frequencies in radians
   * @return {@code OK}, or why this frame has no answer
   * @throws IllegalArgumentException if a length does not fit the order
   */
  default LsfStatus solve(float[] a, float[] lsf) {
    return new ForeignSolver(this).solve(a, lsf);
  }

  /**
   * Solves one frame for the cosines of its LSFs, which saves the inverse cosine.
   *
   * @param a p + 1 coefficients
   * @param cosines receives p values falling from 1 to -1; rounding can make neighbours equal
   * @return {@code OK}, or why this frame has no answer
   * @throws IllegalArgumentException if a length does not fit the order
   */
  default LsfStatus solveCosines(double[] a, double[] cosines) {
    return new ForeignSolver(this).solveCosines(a, cosines);
  }

  /**
   * Solves one frame of {@code float} for the cosines of its LSFs.
   *
   * @param a p + 1 coefficients
   * @param cosines receives p values falling from 1 to -1; rounding can make neighbours equal
   * @return {@code OK}, or why this frame has no answer
   * @throws IllegalArgumentException if a length does not fit the order
   */
  default LsfStatus solveCosines(float[] a, float[] cosines) {
    return new ForeignSolver(this).solveCosines(a, cosines);
  }

  /**
   * Solves frames stored back to back. A bad frame does not disturb its neighbours. {@link
   * #realtime} and {@link #exact} use SIMD across frames up to order 64, and are fastest with 500
   * frames or more a call.
   *
   * @param a at least {@code frames * (p + 1)} coefficients
   * @param lsf receives {@code frames * p} frequencies in radians
   * @param frames how many frames to solve
   * @param status receives one status a frame
   * @return the number of frames that are not {@code OK}
   * @throws IllegalArgumentException if an array is too short, or {@code a} is {@code lsf}
   */
  default int solveAll(double[] a, double[] lsf, int frames, LsfStatus[] status) {
    return new ForeignSolver(this).solveAll(a, lsf, frames, status);
  }

  /**
   * Solves frames of {@code float} stored back to back, as {@link #solveAll(double[], double[],
   * int, LsfStatus[])} does.
   *
   * @param a at least {@code frames * (p + 1)} coefficients
   * @param lsf receives {@code frames * p} frequencies in radians
   * @param frames how many frames to solve
   * @param status receives one status a frame
   * @return the number of frames that are not {@code OK}
   * @throws IllegalArgumentException if an array is too short, or {@code a} is {@code lsf}
   */
  default int solveAll(float[] a, float[] lsf, int frames, LsfStatus[] status) {
    return new ForeignSolver(this).solveAll(a, lsf, frames, status);
  }

  /**
   * Solves some thousands of made-up frames, easy and hard, one at a time, so that the JIT compiles
   * the single-frame calls before the first real frame. Call it before the audio starts: it takes a
   * few tenths of a second, and allocates. It changes no result.
   */
  default void warmUp() {
    WarmUp.run(this);
  }
}
