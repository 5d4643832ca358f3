package org.lsf4j.core.internal.simd;

/** Lanes of {@code double}. */
public final class DoubleLanes extends Lanes<double[]> {
  public DoubleLanes(Program program) {
    super(
        program,
        new double[program.arrays.size()][arrayBytes(program) / Double.BYTES],
        new double[program.constants.size()]);
  }

  @Override
  void runLoop(int loop, int[] steps, int at) {
    Loops.run(loop, arrays, constants, steps, at, count);
  }

  @Override
  void setConstant(int index, double value) {
    constants[index] = value;
  }

  @Override
  void makeMonic() {
    double[] lead = arrays[0];
    for (int k = lead[0] == 1 ? -1 : order; k >= 0; k--) {
      double[] a = arrays[k];
      for (int i = 0; i < count; i++) {
        a[i] /= lead[i];
      }
    }
  }

  @Override
  void clearDoubt() {
    double[] lead = arrays[0];
    double[] doubt = arrays[doubtSlot()];
    for (int i = 0; i < count; i++) {
      doubt[i] = Math.abs(lead[i] - 1);
    }
  }

  @Override
  int findDoubts(int[] lanes) {
    double[] doubt = arrays[doubtSlot()];
    int found = 0;
    for (int i = 0; i < count; i++) {
      if (doubt[i] != 0) {
        lanes[found++] = i;
      }
    }
    return found;
  }
}
