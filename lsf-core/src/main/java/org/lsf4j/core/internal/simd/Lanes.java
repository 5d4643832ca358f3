package org.lsf4j.core.internal.simd;

import java.lang.reflect.Array;
import java.util.Objects;
import org.lsf4j.core.internal.chain.FoldedMatrices;

/**
 * Runs a {@link Program} on a block of frames. Its arrays start with the p + 1 coefficients, the p
 * results and the violation, which is 0 in the lanes whose requirements all hold.
 *
 * @param <A> {@code double[]} or {@code float[]}
 */
public abstract class Lanes<A> {
  /** No count has a higher bit. */
  static final int COUNT_MASK = 2047;

  final int order;
  final int capacity;
  final A[] arrays;
  final A constants;

  /** The lanes in use. */
  int count;

  private final Program program;

  Lanes(Program program, A[] arrays, A constants) {
    this.program = program;
    this.arrays = arrays;
    this.constants = constants;
    order = program.order;
    capacity = Array.getLength(arrays[0]);
  }

  /**
   * Returns the size of an array's elements. Longer arrays spread a loop's overhead further, but
   * all of them together should stay in the second-level cache. With its 16-byte header an array
   * fills an odd number of cache lines, so arrays allocated together line up for vector loads yet
   * fall into different cache sets.
   */
  static int arrayBytes(Program program) {
    int lines = Math.max(33, Math.min(49, 3600 / program.arrays.size())) | 1;
    return 64 * lines - 16;
  }

  /** Fills in the program's numbers and the matrices of the fold, and returns this. */
  public final Lanes<A> with(FoldedMatrices matrices) {
    for (String name : program.constants.keySet()) {
      if (name.startsWith("#")) {
        set(name, Double.parseDouble(name.substring(1)));
      }
    }
    setTable("sum.matrix", matrices.sum);
    setTable("difference.matrix", matrices.difference);
    return this;
  }

  private void setTable(String name, double[] values) {
    for (int i = 0; i < values.length; i++) {
      set(name + "[" + i + "]", values[i]);
    }
  }

  /** Sets a constant, if this order's stages use it. */
  final void set(String name, double value) {
    Integer index = program.constants.get(name);
    if (index != null) {
      setConstant(index, value);
    }
  }

  final void run(String stage) {
    int[] steps = Objects.requireNonNull(program.stages.get(stage));
    for (int at = 0; at < steps.length; at += 2 + steps[at + 1]) {
      if (steps[at] != Program.SWAP) {
        runLoop(steps[at], steps, at);
      } else {
        A first = arrays[steps[at + 2]];
        arrays[steps[at + 2]] = arrays[steps[at + 3]];
        arrays[steps[at + 3]] = first;
      }
    }
  }

  final int resultSlot() {
    return order + 1;
  }

  final int violationSlot() {
    return 2 * order + 1;
  }

  /**
   * The arguments, from {@code steps[at + 2]} on, are indices: first into the constants, then into
   * the arrays.
   */
  abstract void runLoop(int loop, int[] steps, int at);

  abstract void setConstant(int index, double value);

  /** Divides the filters by a[0], if the first of them needs it. */
  abstract void makeMonic();

  /** Clears the violation, but for the lanes whose a[0] is not 1. */
  abstract void clearViolations();

  /** Writes the lanes that have a violation, ascending, and returns how many there are. */
  abstract int findUnproven(int[] lanes);
}
