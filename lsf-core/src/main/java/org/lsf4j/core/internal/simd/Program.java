package org.lsf4j.core.internal.simd;

/** A family's stages at one order, as tapes that say which loop to run on which arrays. */
public final class Program {
  private static final int FIRST_TABLE = Shapes.SETTINGS + Shapes.LITERALS.length;

  final int order;
  final int[][] tapes;

  /** How many arrays the tapes use: the named ones, then spare ones. */
  int arrays;

  private final int named;
  private final double[] constants;
  private int stages;

  Program(int order, int named, int tableValues, int stages) {
    this.order = order;
    this.named = named;
    arrays = named;
    constants = new double[FIRST_TABLE + tableValues];
    System.arraycopy(Shapes.LITERALS, 0, constants, Shapes.SETTINGS, Shapes.LITERALS.length);
    tapes = new int[stages][];
  }

  /** Fills in the tables, and returns this. */
  public Program with(double[]... tables) {
    int at = FIRST_TABLE;
    for (double[] table : tables) {
      System.arraycopy(table, 0, constants, at, table.length);
      at += table.length;
    }
    return this;
  }

  double[] constants() {
    return constants.clone();
  }

  /**
   * Unpacks the next stage, for the part whose arrays and table start at these places. The
   * generator's {@code Layout} and {@code TapePrinter} say what the numbers mean.
   */
  void add(String packed, int firstSlot, int firstTableValue) {
    int[] tape = new int[packed.length()];
    int[][] previous = new int[Shapes.OPERANDS.length][];
    for (int at = 0; at < tape.length; at = next(tape, at)) {
      int shape = packed.charAt(at) - 1;
      tape[at] = shape;
      if (previous[shape] == null) {
        previous[shape] = new int[Shapes.OPERANDS[shape]];
      }
      for (int i = 0; i < previous[shape].length; i++) {
        int change = packed.charAt(at + 1 + i) - 1;
        previous[shape][i] += (change >> 1) ^ -(change & 1);
        int number = previous[shape][i];
        if (i < Shapes.CONSTANTS[shape]) {
          tape[at + 1 + i] = number < 0 ? FIRST_TABLE + firstTableValue + ~number : number;
        } else {
          tape[at + 1 + i] = number < 0 ? named + ~number : firstSlot + number;
          arrays = Math.max(arrays, tape[at + 1 + i] + 1);
        }
      }
    }
    tapes[stages++] = tape;
  }

  /** Returns where the entry after this one starts. */
  static int next(int[] tape, int at) {
    return at + 1 + Shapes.OPERANDS[tape[at]];
  }
}
