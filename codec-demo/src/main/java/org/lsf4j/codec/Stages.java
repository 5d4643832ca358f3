package org.lsf4j.codec;

import java.util.Arrays;

/** The stages of one multistage quantiser. A code stands for the sum of one vector from each. */
final class Stages {
  static final int COUNT = 3;
  static final int BITS = 25;

  /** Indexed by stage, LSF and entry, so that a search runs along an array and is vectorised. */
  final float[][][] values = new float[COUNT][][];

  Stages() {
    Arrays.setAll(values, stage -> new float[Vocoder.ORDER][size(stage)]);
  }

  /** The stages have 9, 8 and 8 bits, and the first comes first in a code. */
  static int size(int stage) {
    return stage == 0 ? 512 : 256;
  }

  static int shift(int stage) {
    return Byte.SIZE * (COUNT - 1 - stage);
  }

  static int entry(int code, int stage) {
    return (code >> shift(stage)) & (size(stage) - 1);
  }

  /** Returns one LSF's sum over the first stages of a code. */
  float sum(int code, int stages, int k) {
    float sum = 0;
    for (int stage = 0; stage < stages; stage++) {
      sum += values[stage][k][entry(code, stage)];
    }
    return sum;
  }
}
