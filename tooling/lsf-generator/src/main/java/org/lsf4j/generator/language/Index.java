package org.lsf4j.generator.language;

import java.util.OptionalInt;
import java.util.function.IntBinaryOperator;

/** A whole number that depends on the order: known when unrolling, and Java text in a loop. */
public final class Index {
  private final String text;
  private final OptionalInt value;

  private Index(String text, OptionalInt value) {
    this.text = text;
    this.value = value;
  }

  public static Index of(int value) {
    return new Index(Integer.toString(value), OptionalInt.of(value));
  }

  public static Index named(String variable) {
    return new Index(variable, OptionalInt.empty());
  }

  public Index plus(Index other) {
    return combine("+", other, (x, y) -> x + y);
  }

  public Index plus(int other) {
    return other == 0 ? this : plus(of(other));
  }

  public Index minus(Index other) {
    return combine("-", other, (x, y) -> x - y);
  }

  public Index minus(int other) {
    return minus(of(other));
  }

  public Index times(Index other) {
    return combine("*", other, (x, y) -> x * y);
  }

  public Index twice() {
    return times(of(2));
  }

  /** Rounds down. */
  public Index halved() {
    return combine(">>", of(1), (x, y) -> x >> y);
  }

  public Index parity() {
    return combine("&", of(1), (x, y) -> x & y);
  }

  /** Returns the number, which must be known. */
  public int value() {
    return value.orElseThrow();
  }

  private Index combine(String symbol, Index other, IntBinaryOperator operator) {
    return value.isPresent() && other.value.isPresent()
        ? of(operator.applyAsInt(value(), other.value()))
        : named("(" + text + " " + symbol + " " + other.text + ")");
  }

  @Override
  public String toString() {
    return text;
  }
}
