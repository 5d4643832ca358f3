package org.lsf4j.core.internal.simd;

/**
 * Runs a {@link Program} on a block of frames. Its table of arrays starts with the p + 1
 * coefficients, the p results and the doubt, which is 0 in the lanes whose requirements all hold.
 */
public abstract class Lanes {
  /** No count has a higher bit. */
  static final int COUNT_MASK = 2047;

  final int order;
  final int capacity;
  private final int[][] tapes;
  private final Object[] table;

  /** The lanes in use. */
  int count;

  Lanes(Program program, Object[] table, int capacity) {
    order = program.order;
    tapes = program.tapes;
    this.table = table;
    this.capacity = capacity;
  }

  /**
   * Returns the size of an array's elements. Longer arrays spread a loop's overhead further, but
   * all of them together should stay in the second-level cache. With its 16-byte header an array
   * fills an odd number of cache lines, so arrays allocated together line up for vector loads yet
   * fall into different cache sets.
   */
  static int arrayBytes(Program program) {
    int lines = Math.max(33, Math.min(49, 3600 / program.arrays)) | 1;
    return 64 * lines - 16;
  }

  final void run(int stage) {
    int[] tape = tapes[stage];
    for (int at = 0; at < tape.length; at = Program.next(tape, at)) {
      if (tape[at] == Shapes.SWAP) {
        Object first = table[tape[at + 1]];
        table[tape[at + 1]] = table[tape[at + 2]];
        table[tape[at + 2]] = first;
      } else {
        loop(tape, at);
      }
    }
  }

  final int resultSlot() {
    return order + 1;
  }

  final int doubtSlot() {
    return 2 * order + 1;
  }

  abstract void set(int setting, double value);

  abstract void loop(int[] tape, int at);

  /** Divides the filters by a[0], if the first of them needs it. */
  abstract void makeMonic();

  /** Clears the doubt, but for the lanes whose a[0] is not 1. */
  abstract void clearDoubt();

  /** Writes the lanes in doubt, ascending, and returns how many there are. */
  abstract int findDoubts(int[] lanes);
}
