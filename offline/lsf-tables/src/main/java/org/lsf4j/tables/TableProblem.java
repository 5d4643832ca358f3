package org.lsf4j.tables;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A failure or a warning that the caller's {@link TableOptions} can mend, or have caused. */
public final class TableProblem extends IOException {
  private static final long serialVersionUID = 1;

  /** What is wrong. */
  private final Reason reason;

  /** The message: texts, and the settings among them. */
  private final Serializable[] parts;

  /** The kinds of problem. */
  public enum Reason {
    /** A setting contradicts what the table says of itself. */
    CONTRADICTED,
    /** The table cannot be read without a setting. */
    NOT_SAID,
    /** The content suggests that the table is not what it was taken for. */
    SUSPECT
  }

  /**
   * Makes one.
   *
   * @param reason its kind
   * @param parts of the message: texts, and {@link TableOptions.Setting}s
   */
  public TableProblem(Reason reason, Serializable... parts) {
    super(Stream.of(parts).map(String::valueOf).collect(Collectors.joining()));
    this.reason = reason;
    this.parts = parts.clone();
  }

  /** {@return its kind} */
  public Reason reason() {
    return reason;
  }

  /** {@return the settings that the message names} */
  public List<TableOptions.Setting> settings() {
    return Stream.of(parts)
        .filter(TableOptions.Setting.class::isInstance)
        .map(TableOptions.Setting.class::cast)
        .toList();
  }

  /**
   * {@return the message, with the settings called as your own users know them}
   *
   * @param names gives each one's name
   */
  public String describe(Function<TableOptions.Setting, String> names) {
    return Stream.of(parts)
        .map(
            part ->
                part instanceof TableOptions.Setting setting
                    ? names.apply(setting)
                    : part.toString())
        .collect(Collectors.joining());
  }
}
