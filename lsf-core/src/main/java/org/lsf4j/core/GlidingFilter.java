package org.lsf4j.core;

import java.util.Arrays;
import org.lsf4j.core.internal.Require;
import org.lsf4j.core.internal.Verdict;
import org.lsf4j.core.internal.lattice.RotationLattice;
import org.lsf4j.core.internal.lattice.StepDown;

/** A lattice whose LSFs move from one frame's to the next's, in either direction of filtering. */
final class GlidingFilter {
  private final int subframes;
  private final boolean synthesizes;
  private final LsfToLpc inverse;
  private final StepDown stepDown;
  private final Warp warp;

  /** One for each power of the filter. */
  private final RotationLattice[] lattices;

  private final double[] last;
  private final double[] between;
  private final double[] a;
  private boolean started;

  /** Whether {@link #last} rounded to an unstable filter, so that the lattice is an earlier one. */
  private boolean lastRefused;

  GlidingFilter(int order, int subframes, Warp warp, boolean synthesizes) {
    this.warp = warp;
    inverse = new LsfToLpc(order);
    Require.within("subframes", subframes, 1, 1024);
    this.subframes = subframes;
    this.synthesizes = synthesizes;
    stepDown = new StepDown(order);
    lattices = new RotationLattice[warp.power()];
    Arrays.setAll(lattices, unused -> new RotationLattice(order, warp.alpha()));
    last = new double[order];
    between = new double[order];
    a = new double[order + 1];
  }

  void reset() {
    for (RotationLattice lattice : lattices) {
      lattice.reset();
    }
    Arrays.fill(last, 0);
    started = false;
    lastRefused = false;
  }

  void copyFrom(GlidingFilter other) {
    if (other.last.length != last.length) {
      throw new IllegalArgumentException(
          "the other filter has order " + other.last.length + ", not " + last.length);
    }
    if (!other.warp.equals(warp)) {
      throw new IllegalArgumentException(
          "the other filter has " + other.warp + ", and this " + warp);
    }
    for (int i = 0; i < lattices.length; i++) {
      lattices[i].copyFrom(other.lattices[i]);
    }
    System.arraycopy(other.last, 0, last, 0, last.length);
    started = other.started;
    lastRefused = other.lastRefused;
  }

  LsfStatus run(double[] lsf, float[] samples, int offset, int count) {
    Require.length("lsf", lsf.length, last.length);
    Require.range("samples", samples.length, offset, count);
    LsfStatus status = Lsf.check(lsf);
    boolean moves = status == LsfStatus.OK && (lastRefused || !Arrays.equals(lsf, last));
    boolean finite = true;
    int from = offset;
    for (int step = 1; step <= subframes; step++) {
      if (moves) {
        Lsf.interpolate(started ? last : lsf, lsf, (double) step / subframes, between);
        // Crowded LSFs can round to an unstable filter. The lattice then stays as it is.
        lastRefused = inverse.convert(between, a) != LsfStatus.OK || stepDown.run(a) != Verdict.OK;
        if (lastRefused) {
          status = LsfStatus.UNSTABLE;
        } else {
          for (RotationLattice lattice : lattices) {
            lattice.set(stepDown);
          }
        }
      }
      int to = offset + (int) ((long) count * step / subframes);
      finite &= filter(samples, from, to);
      from = to;
    }
    if (moves) {
      System.arraycopy(lsf, 0, last, 0, last.length);
      started = true;
    }
    return finite || status != LsfStatus.OK ? status : LsfStatus.NOT_FINITE;
  }

  private boolean filter(float[] samples, int from, int to) {
    boolean finite = true;
    for (int i = from; i < to; i++) {
      boolean sound = Float.isFinite(samples[i]);
      double y = sound ? samples[i] : 0;
      // The sections differ in nothing but their state, so either direction may take them in this
      // order.
      for (RotationLattice lattice : lattices) {
        y = synthesizes ? lattice.synthesize(y) : lattice.analyse(y);
      }
      if (!Double.isFinite(y)) {
        // The state has overflowed, and would spoil every later sample.
        for (RotationLattice lattice : lattices) {
          lattice.clear();
        }
        y = 0;
        finite = false;
      }
      finite &= sound && Math.abs(y) <= Float.MAX_VALUE;
      samples[i] = (float) Math.max(-Float.MAX_VALUE, Math.min(Float.MAX_VALUE, y));
    }
    return finite;
  }
}
