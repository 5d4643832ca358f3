package org.lsf4j.quantizer.internal.model;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The frames that a codebook is for, and the fields of its codes.
 *
 * @param modeBits the top bits, which choose a mode
 * @param stageBits the bits of each stage, from the top down
 */
public record Layout(int order, int sampleRate, int modeBits, List<Integer> stageBits) {
  public static final int MAX_ORDER = 32;
  public static final int MAX_BITS = 63;
  public static final int MAX_MODE_BITS = 8;
  public static final int MAX_STAGE_BITS = 9;

  /** A prediction looks at so many frames. */
  public static final int MEMORY = 2;

  /** More bits than this for the mode or a stage cost much time and gain little. */
  private static final int USUAL_BITS = 7;

  private static final int FRAMES_PER_ENTRY = 50;
  private static final int MOST_VALUES = 700_000;

  public Layout {
    require("the order", order, 1, MAX_ORDER);
    require("the sample rate", sampleRate, 1000, 768_000);
    require("the bits of the mode", modeBits, 0, MAX_MODE_BITS);
    stageBits.forEach(bits -> require("the bits of a stage", bits, 1, MAX_STAGE_BITS));
    require("the number of stages", stageBits.size(), 1, MAX_BITS);
    require("the bits", modeBits + stageBits.stream().mapToInt(bits -> bits).sum(), 1, MAX_BITS);
  }

  /** Shares out a budget. Fewer frames can teach fewer and smaller codebooks. */
  public static Layout of(int order, int sampleRate, int bits, long frames) {
    require("the order", order, 1, MAX_ORDER);
    require("the bits", bits, 1, MAX_BITS);
    int teachable = log2(Math.max(64, frames / FRAMES_PER_ENTRY));
    int widest = Math.min(USUAL_BITS, teachable);
    int storable = log2(MOST_VALUES / (((long) order * Math.max(1, bits / widest)) << widest));
    int modeBits =
        IntStream.of(USUAL_BITS, bits / 2, teachable - widest, storable).min().orElseThrow();
    int rest = bits - modeBits;
    int stages = (rest + widest - 1) / widest;
    return new Layout(
        order,
        sampleRate,
        modeBits,
        IntStream.range(0, stages).mapToObj(s -> (rest + stages - 1 - s) / stages).toList());
  }

  private static int log2(long count) {
    return Long.SIZE - 1 - Long.numberOfLeadingZeros(count);
  }

  private static void require(String name, int value, int low, int high) {
    if (value < low || value > high) {
      throw new IllegalArgumentException(
          name + " must be " + low + " to " + high + ", not " + value);
    }
  }

  public int bits() {
    return modeBits + bitsFrom(0);
  }

  public int modes() {
    return 1 << modeBits;
  }

  public int stages() {
    return stageBits.size();
  }

  public int entries(int stage) {
    return 1 << stageBits.get(stage);
  }

  /** Returns how many numbers a prediction is made from: a one, and the past frames. */
  public int inputs() {
    return 1 + MEMORY * order;
  }

  /** Returns the bits of this stage and all later ones. */
  public int bitsFrom(int stage) {
    int bits = 0;
    for (int s = stage; s < stages(); s++) {
      bits += stageBits.get(s);
    }
    return bits;
  }

  public int mode(long code) {
    return (int) (code >>> bitsFrom(0)) & (modes() - 1);
  }

  public int entry(long code, int stage) {
    return (int) (code >>> bitsFrom(stage + 1)) & (entries(stage) - 1);
  }

  /** Returns the least distance between decoded LSFs in radians: 20 Hz, if there is room. */
  public double gap() {
    return Math.min(2 * Math.PI * 20 / sampleRate, Math.PI / (order + 1) / 8);
  }
}
