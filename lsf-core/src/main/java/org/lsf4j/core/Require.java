package org.lsf4j.core;

/** Checks of arguments. They allocate only when they throw. */
final class Require {
  private Require() {}

  static int order(int order) {
    within("order", order, 1, LsfSolver.MAX_ORDER);
    return order;
  }

  static void within(String name, int value, int low, int high) {
    if (value < low || value > high) {
      throw new IllegalArgumentException(
          name + " must be " + low + " to " + high + ", not " + value);
    }
  }

  static void within(String name, double value, double low, double high) {
    if (!(value >= low && value <= high)) {
      throw new IllegalArgumentException(
          name + " must be " + low + " to " + high + ", not " + value);
    }
  }

  static void positive(String name, double value) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw new IllegalArgumentException(name + " must be positive and finite, not " + value);
    }
  }

  static void length(String name, int length, int expected) {
    if (length != expected) {
      throw new IllegalArgumentException(
          name + " must hold " + expected + " values, not " + length);
    }
  }

  static void room(String name, int length, long needed) {
    if (length < needed) {
      throw new IllegalArgumentException(
          name + " must hold at least " + needed + " values, not " + length);
    }
  }

  static void distinct(Object input, Object output) {
    if (input == output) {
      throw new IllegalArgumentException("the input and the output must be different arrays");
    }
  }
}
