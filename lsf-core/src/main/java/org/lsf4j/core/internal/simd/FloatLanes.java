package org.lsf4j.core.internal.simd;

/** Lanes of {@code float}. */
public final class FloatLanes extends Lanes<float[]> {
  public FloatLanes(Program program) {
    super(
        program,
        new float[program.arrays.size()][arrayBytes(program) / Float.BYTES],
        new float[program.constants.size()]);
  }

  @Override
  void runLoop(int loop, int[] steps, int at) {
    FloatLoops.run(loop, arrays, constants, steps, at, count);
  }

  @Override
  void setConstant(int index, double value) {
    constants[index] = (float) value;
  }

  @Override
  void makeMonic() {
    float[] lead = arrays[0];
    for (int k = lead[0] == 1 ? -1 : order; k >= 0; k--) {
      float[] a = arrays[k];
      for (int i = 0; i < count; i++) {
        a[i] /= lead[i];
      }
    }
  }

  @Override
  void clearDoubt() {
    float[] lead = arrays[0];
    float[] doubt = arrays[doubtSlot()];
    for (int i = 0; i < count; i++) {
      doubt[i] = Math.abs(lead[i] - 1);
    }
  }

  @Override
  int findDoubts(int[] lanes) {
    float[] doubt = arrays[doubtSlot()];
    int found = 0;
    for (int first = 0; first < count; first += 4) {
      // Doubt is never negative, and the array has room for a last group of four.
      if (doubt[first] + doubt[first + 1] + (doubt[first + 2] + doubt[first + 3]) != 0) {
        for (int i = first; i < Math.min(count, first + 4); i++) {
          if (doubt[i] != 0) {
            lanes[found++] = i;
          }
        }
      }
    }
    return found;
  }
}
