package org.lsf4j.generator.language;

import java.util.function.Consumer;

/**
 * What a stage is written against. A back end either prints each call, or runs the loops for one
 * order and records the operations.
 */
public interface Arithmetic {
  Value constant(double value);

  Value apply(Operation operation, Value... operands);

  Value apply(Formula formula, Value argument);

  Value read(Row row, Index place);

  void write(Row row, Index place, Value value);

  /** Returns a number that the caller of the pass gives, the same for all frames. */
  Value setting(Setting setting);

  /** Returns a variable that keeps its value from one turn of a loop to the next. */
  Variable variable(Value first);

  /** Runs the body for {@code from}, {@code from + step} and so on, while below {@code to}. */
  void each(Index from, Index to, int step, Consumer<Index> body);

  default void each(Index from, Index to, Consumer<Index> body) {
    each(from, to, 1, body);
  }

  default void each(int from, Index to, Consumer<Index> body) {
    each(Index.of(from), to, 1, body);
  }

  /** Takes the first branch if {@code left < right}. Both depend on the order alone. */
  void ifBelow(Index left, Index right, Runnable then, Runnable otherwise);

  default void ifBelow(Index left, Index right, Runnable then) {
    ifBelow(left, right, then, () -> {});
  }

  default void ifEven(Index index, Runnable then, Runnable otherwise) {
    ifBelow(index.parity(), Index.of(1), then, otherwise);
  }

  /** Turns the frame away unless {@code value >= least}. NaN turns it away. */
  void require(Value value, Value least);

  /** A number that a stage can overwrite. */
  interface Variable {
    Value get();

    void set(Value value);
  }
}
