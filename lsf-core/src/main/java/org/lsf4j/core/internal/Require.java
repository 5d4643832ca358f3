package org.lsf4j.core.internal;

/** Checks of arguments. They allocate only when they throw. */
public final class Require {
  public static final int MAX_ORDER = 128;

  private Require() {}

  public static int order(int order) {
    within("order", order, 1, MAX_ORDER);
    return order;
  }

  public static void within(String name, int value, int low, int high) {
    if (value < low || value > high) {
      throw new IllegalArgumentException(
          name + " must be " + low + " to " + high + ", not " + value);
    }
  }

  public static void within(String name, double value, double low, double high) {
    if (!(value >= low && value <= high)) {
      throw new IllegalArgumentException(
          name + " must be " + low + " to " + high + ", not " + value);
    }
  }

  public static void positive(String name, double value) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw new IllegalArgumentException(name + " must be positive and finite, not " + value);
    }
  }

  public static void length(String name, int length, int expected) {
    if (length != expected) {
      throw new IllegalArgumentException(
          name + " must hold " + expected + " values, not " + length);
    }
  }

  public static void room(String name, int length, long needed) {
    if (length < needed) {
      throw new IllegalArgumentException(
          name + " must hold at least " + needed + " values, not " + length);
    }
  }

  public static void distinct(Object input, Object output) {
    if (input == output) {
      throw new IllegalArgumentException("the input and the output must be different arrays");
    }
  }

  /** Takes an array of arrays of numbers. */
  public static void columns(String name, Object[] columns, int count, int frames) {
    if (columns.length != count) {
      throw new IllegalArgumentException(
          name + " must hold " + count + " columns, not " + columns.length);
    }
    for (int k = 0; k < count; k++) {
      int length =
          columns[k] instanceof float[]
              ? ((float[]) columns[k]).length
              : ((double[]) columns[k]).length;
      if (length < frames) {
        room(name + "[" + k + "]", length, frames);
      }
    }
  }

  public static void range(String name, int length, int offset, int count) {
    if (offset < 0 || count < 0 || count > length - offset) {
      throw new IllegalArgumentException(
          name + " holds " + length + " values, so not " + count + " from index " + offset);
    }
  }
}
