package org.lsf4j.core;

/** Takes frames of {@code float} through the {@code double} lanes. */
final class WidenedBatch {
  private final int order;
  private final Batch batch;
  private final double[] wide;

  WidenedBatch(int order, Batch batch) {
    this.order = order;
    this.batch = batch;
    wide = new double[Lanes.COUNT * (order + 1)];
  }

  /** Does what {@link Batch#solve} does. */
  int solve(float[] a, float[] lsf, int frames, LsfStatus[] status, AbstractSolver single) {
    int first = 0;
    while (frames - first >= Batch.MIN_FRAMES) {
      int count = Math.min(Lanes.COUNT, frames - first);
      Values.widen(a, first * (order + 1), wide, count * (order + 1));
      batch.run(wide, 0, count);
      batch.store(wide, 0, count);
      for (int lane = 0; lane < count; lane++) {
        int frame = first + lane;
        if (batch.proven(lane)) {
          status[frame] = LsfStatus.OK;
          for (int k = 0; k < order; k++) {
            lsf[frame * order + k] = (float) wide[lane * order + k];
          }
        } else {
          status[frame] = single.findFrame(a, lsf, frame);
        }
      }
      first += count;
    }
    return first;
  }
}
