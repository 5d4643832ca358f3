package org.lsf4j.generator.language;

/** All that a stage may do to numbers. Each gives the same bits on every JVM. */
public enum Operation {
  ADD("+"),
  SUBTRACT("-"),
  MULTIPLY("*"),
  DIVIDE("/"),
  SQUARE_ROOT("r"),
  ABSOLUTE("|");

  public final String symbol;

  Operation(String symbol) {
    this.symbol = symbol;
  }
}
