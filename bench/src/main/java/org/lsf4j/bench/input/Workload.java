package org.lsf4j.bench.input;

/** One contestant with its {@link Speech#FRAMES} frames, converted to its own format beforehand. */
public interface Workload {
  /** Processes one frame. */
  void frame(int index);

  /** Processes every frame. */
  default void pass() {
    for (int index = 0; index < Speech.FRAMES; index++) {
      frame(index);
    }
  }

  /** Returns a frame's LSFs in radians: empty if this makes none, and not in order if it failed. */
  default double[] lsf(int index) {
    return new double[0];
  }
}
