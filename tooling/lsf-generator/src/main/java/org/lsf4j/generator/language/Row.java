package org.lsf4j.generator.language;

import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * An array that stages work on.
 *
 * @param length from the order, or from the size of its part if a {@link Part} owns it
 */
public record Row(String name, Kind kind, UnaryOperator<Index> length, Optional<Part> owner) {
  /** Where a row's values come from and go. */
  public enum Kind {
    /** The caller's frame. */
    INPUT,
    /** The caller's result. */
    OUTPUT,
    /** Kept from one stage to the next. */
    STATE,
    /** Of use within one stage. */
    SCRATCH,
    /** Filled once by the caller, and the same for all frames. */
    TABLE
  }

  public Row(String name, Kind kind, UnaryOperator<Index> length) {
    this(name, kind, length, Optional.empty());
  }

  /** Returns the copy of this row that a part owns. */
  public Row of(Part part) {
    return new Row(name, kind, length, Optional.of(part));
  }

  public Index lengthAt(Index order) {
    return length.apply(owner.map(part -> part.size().apply(order)).orElse(order));
  }

  /** Returns the name of the row's field, such as {@code sumRoots}. */
  public String field() {
    return owner
        .map(part -> part.name() + Character.toUpperCase(name.charAt(0)) + name.substring(1))
        .orElse(name);
  }
}
