package org.lsf4j.generator.language;

import java.util.function.UnaryOperator;

/** A function of one number. It is printed once, as a method that handwritten code can call too. */
public record Formula(String name, UnaryOperator<Value> body) {
  public Value of(Value argument) {
    return argument.arithmetic().apply(this, argument);
  }
}
