package org.lsf4j.core.internal.simd;

/** Lanes of {@code double}. */
public final class DoubleLanes extends Lanes {
  final double[][] arrays;
  private final double[] constants;

  public DoubleLanes(Program program) {
    this(program, new double[program.arrays][arrayBytes(program) / Double.BYTES]);
  }

  private DoubleLanes(Program program, double[][] arrays) {
    super(program, arrays, arrays[0].length);
    this.arrays = arrays;
    constants = program.constants();
  }

  @Override
  void set(int setting, double value) {
    constants[setting] = value;
  }

  @Override
  void loop(int[] tape, int at) {
    Loops.run(arrays, constants, tape, at, count);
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
