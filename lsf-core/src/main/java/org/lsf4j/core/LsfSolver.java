package org.lsf4j.core;

import org.lsf4j.core.internal.Require;
import org.lsf4j.core.internal.solver.CheckedMethod;
import org.lsf4j.core.internal.solver.GridSearch;
import org.lsf4j.core.internal.solver.NewtonSearch;
import org.lsf4j.core.internal.solver.QuotientDifferenceMethod;

/**
 * Finds the line spectrum frequencies of A(z) = 1 + a1 z^-1 + ... + ap z^-p.
 *
 * <p>The input is {@code [1, a1..ap]} and is never modified; another nonzero {@code a[0]} is
 * divided out. On {@link LsfStatus#OK} the output rises strictly inside (0, pi). Otherwise it is
 * untouched, so a codec keeps its last good frame. No solver made here says {@code OK} for an
 * unstable filter.
 *
 * <p>Use one instance per thread. The solvers made here take a few kilobytes, and single frames
 * never allocate. The first batch of 32 frames or more makes the SIMD lanes, which take some
 * hundred kilobytes; see {@link #prepareBatches}. A frame gives the same bits alone and in a batch.
 *
 * <p>To bring your own method, implement {@link #order} and {@link #solve(double[], double[])}. The
 * other methods then work through those two, and allocate.
 */
public interface LsfSolver {
  /** The highest order supported. The lowest is 1. */
  int MAX_ORDER = Require.MAX_ORDER;

  /**
   * Returns the fastest solver: a fixed number of Q-D steps, a refining sweep, and a proof. The
   * rare frame that fails the proof is refined further, so every stable filter is {@code OK}.
   *
   * <p>No frame's spectral distortion from {@link #exact} is over 0.1 dB, and the mean on speech is
   * under 0.003 dB at every order. With {@code float} output that bound fails where LSFs lie closer
   * than {@code float} can tell, as for {@code [1, 1.2401146, 0.99999994]}: 8 of 100 million hard
   * filters were over it, by up to 0.87 dB.
   *
   * @param order 1 to {@link #MAX_ORDER}
   * @return a new solver
   */
  static LsfSolver realtime(int order) {
    return MethodSolver.of("realtime", CheckedMethod.realtime(Require.order(order)));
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
    return MethodSolver.of("exact", CheckedMethod.exact(Require.order(order)));
  }

  /**
   * Returns Petrinović's method as published, behind a stability test. It is approximate: {@code
   * OK} promises order, not accuracy. Estimates out of order give {@link LsfStatus#ROOTS_MISSED}.
   * Up to order 12 it works on {@code float} frames in {@code float}, which can move an LSF by up
   * to 1e-3 rad, and by under 1e-4 on speech.
   *
   * @param order 1 to {@link #MAX_ORDER}; rounding defeats the method above about 80
   * @param alpha the warp, 0 to 1; the paper uses 0.6, and 1 converges fastest
   * @param iterations Q-D steps, 1 to 10,000; the paper uses 4
   * @return a new solver
   */
  static LsfSolver quotientDifference(int order, double alpha, int iterations) {
    Require.within("alpha", alpha, 0, 1);
    Require.within("iterations", iterations, 1, 10_000);
    return MethodSolver.of(
        "qd", new QuotientDifferenceMethod(Require.order(order), alpha, iterations));
  }

  /**
   * Returns a baseline: Newton's method with deflation, run to full precision. A root it cannot
   * confirm gives {@link LsfStatus#ROOTS_MISSED}.
   *
   * @param order 1 to {@link #MAX_ORDER}
   * @return a new solver
   */
  static LsfSolver newton(int order) {
    return MethodSolver.of("newton", new NewtonSearch(Require.order(order)));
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
    return MethodSolver.of("grid", new GridSearch(Require.order(order), points, bisections));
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
    return UsersMethod.complete(this).solve(a, lsf);
  }

  /**
   * Solves one frame of {@code double} inside longer arrays, which may be one and the same.
   *
   * @param a holds p + 1 coefficients
   * @param aOffset the index of the first, which is the 1
   * @param lsf receives p frequencies in radians
   * @param lsfOffset the index of the first
   * @return {@code OK}, or why this frame has no answer
   * @throws IllegalArgumentException if the frame does not lie inside an array
   */
  default LsfStatus solve(double[] a, int aOffset, double[] lsf, int lsfOffset) {
    return UsersMethod.complete(this).solve(a, aOffset, lsf, lsfOffset);
  }

  /**
   * Solves one frame of {@code float} inside longer arrays, which may be one and the same.
   *
   * @param a holds p + 1 coefficients
   * @param aOffset the index of the first, which is the 1
   * @param lsf receives p frequencies in radians
   * @param lsfOffset the index of the first
   * @return {@code OK}, or why this frame has no answer
   * @throws IllegalArgumentException if the frame does not lie inside an array
   */
  default LsfStatus solve(float[] a, int aOffset, float[] lsf, int lsfOffset) {
    return UsersMethod.complete(this).solve(a, aOffset, lsf, lsfOffset);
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
    return UsersMethod.complete(this).solveCosines(a, cosines);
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
    return UsersMethod.complete(this).solveCosines(a, cosines);
  }

  /**
   * Solves frames stored back to back. A bad frame does not disturb its neighbours. {@link
   * #realtime} and {@link #exact} use SIMD across frames up to order 64, and {@link
   * #quotientDifference} up to 24. They are fastest with 800 frames or more a call.
   *
   * @param a at least {@code frames * (p + 1)} coefficients
   * @param lsf receives {@code frames * p} frequencies in radians
   * @param frames how many frames to solve
   * @param status receives one status a frame
   * @return the number of frames that are not {@code OK}
   * @throws IllegalArgumentException if an array is too short, or {@code a} is {@code lsf}
   */
  default int solveAll(double[] a, double[] lsf, int frames, LsfStatus[] status) {
    return UsersMethod.complete(this).solveAll(a, lsf, frames, status);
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
    return UsersMethod.complete(this).solveAll(a, lsf, frames, status);
  }

  /**
   * Solves frames stored in columns, which is the fastest form because nothing is transposed. The
   * rest is as in {@link #solveAll(double[], double[], int, LsfStatus[])}.
   *
   * @param a p + 1 columns of at least {@code frames} values; {@code a[k][frame]} is coefficient k
   * @param lsf p columns; {@code lsf[k][frame]} receives frequency k in radians
   * @param frames how many frames to solve
   * @param status receives one status a frame
   * @return the number of frames that are not {@code OK}
   * @throws IllegalArgumentException if the number of columns does not fit the order, an array is
   *     too short, or a column of {@code lsf} is also another column
   */
  default int solveColumns(double[][] a, double[][] lsf, int frames, LsfStatus[] status) {
    return UsersMethod.complete(this).solveColumns(a, lsf, frames, status);
  }

  /**
   * Solves frames of {@code float} stored in columns, as {@link #solveColumns(double[][],
   * double[][], int, LsfStatus[])} does.
   *
   * @param a p + 1 columns of at least {@code frames} values; {@code a[k][frame]} is coefficient k
   * @param lsf p columns; {@code lsf[k][frame]} receives frequency k in radians
   * @param frames how many frames to solve
   * @param status receives one status a frame
   * @return the number of frames that are not {@code OK}
   * @throws IllegalArgumentException if the number of columns does not fit the order, an array is
   *     too short, or a column of {@code lsf} is also another column
   */
  default int solveColumns(float[][] a, float[][] lsf, int frames, LsfStatus[] status) {
    return UsersMethod.complete(this).solveColumns(a, lsf, frames, status);
  }

  /**
   * Makes the SIMD lanes now, for {@code double} and {@code float}, so that no batch allocates.
   * Otherwise the first batch that needs them makes them. It changes no result.
   */
  default void prepareBatches() {}

  /**
   * Solves some thousands of made-up frames, easy and hard, one at a time, so that the JIT compiles
   * the single-frame calls before the first real frame. Call it before the audio starts: it takes a
   * few tenths of a second, and allocates. It changes no result.
   */
  default void warmUp() {
    WarmUp.run(this);
  }
}
