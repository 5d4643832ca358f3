package org.lsf4j.quantizer.internal.model;

import java.util.stream.IntStream;
import org.lsf4j.core.Lsf;

/** The frames that a codebook is for, and the fields of its codes. Immutable. */
public final class Layout {
  public static final int MAX_ORDER = 32;
  public static final int MAX_BITS = 63;
  public static final int MAX_MODE_BITS = 8;
  public static final int MAX_STAGE_BITS = 9;

  /** A prediction looks at no more frames than this. */
  public static final int MAX_MEMORY = 2;

  /** More bits than this for the mode or a stage cost much time and gain little. */
  private static final int USUAL_BITS = 7;

  private static final int FRAMES_PER_ENTRY = 50;
  private static final int MOST_VALUES = 700_000;

  /** A flipped bit of the mode spoils a whole frame, so a codebook for a lossy line has fewer. */
  private static final int LOSSY_MODE_BITS = 6;

  private final int order;
  private final int sampleRate;
  private final int memory;
  private final int modeBits;
  private final int[] stageBits;

  /** For each stage, its bits and those of all later ones; and a last 0. */
  private final int[] bitsFrom;

  /** The LSFs of the flat filter, which all histories share. They are never written. */
  final double[] flat;

  /**
   * Checks the ranges.
   *
   * @param memory the past frames that a prediction looks at
   * @param modeBits the top bits, which choose a mode
   * @param stageBits the bits of each stage, from the top down
   */
  public Layout(int order, int sampleRate, int memory, int modeBits, int... stageBits) {
    require("the order", order, 1, MAX_ORDER);
    require("the sample rate", sampleRate, 1000, 768_000);
    require("the memory", memory, 1, MAX_MEMORY);
    require("the bits of the mode", modeBits, 0, MAX_MODE_BITS);
    require("the number of stages", stageBits.length, 1, MAX_BITS);
    this.order = order;
    this.sampleRate = sampleRate;
    this.memory = memory;
    this.modeBits = modeBits;
    this.stageBits = stageBits.clone();
    flat = new double[order];
    Lsf.flat(flat);
    bitsFrom = new int[stageBits.length + 1];
    for (int stage = stageBits.length - 1; stage >= 0; stage--) {
      require("the bits of a stage", stageBits[stage], 1, MAX_STAGE_BITS);
      bitsFrom[stage] = bitsFrom[stage + 1] + stageBits[stage];
    }
    require("the bits", bits(), 1, MAX_BITS);
  }

  /** Shares out a budget. Fewer frames can teach fewer and smaller codebooks. */
  public static Layout of(int order, int sampleRate, int bits, long frames, boolean lossy) {
    require("the order", order, 1, MAX_ORDER);
    require("the bits", bits, 1, MAX_BITS);
    int teachable = log2(Math.max(64, frames / FRAMES_PER_ENTRY));
    int widest = Math.min(USUAL_BITS, teachable);
    int storable = log2(MOST_VALUES / (((long) order * Math.max(1, bits / widest)) << widest));
    int modeBits =
        Math.min(
            Math.min(lossy ? LOSSY_MODE_BITS : USUAL_BITS, bits / 2),
            Math.min(teachable - widest, storable));
    int rest = bits - modeBits;
    int stages = (rest + widest - 1) / widest;
    return new Layout(
        order,
        sampleRate,
        lossy ? 1 : MAX_MEMORY,
        modeBits,
        IntStream.range(0, stages).map(s -> (rest + stages - 1 - s) / stages).toArray());
  }

  public int order() {
    return order;
  }

  public int sampleRate() {
    return sampleRate;
  }

  public int memory() {
    return memory;
  }

  public int modeBits() {
    return modeBits;
  }

  public int stageBits(int stage) {
    return stageBits[stage];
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
    return stageBits.length;
  }

  public int entries(int stage) {
    return 1 << stageBits[stage];
  }

  /** Returns how many numbers a prediction is made from: a one, and the past frames. */
  public int inputs() {
    return 1 + memory * order;
  }

  /** Returns the bits of this stage and all later ones. */
  public int bitsFrom(int stage) {
    return bitsFrom[stage];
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
