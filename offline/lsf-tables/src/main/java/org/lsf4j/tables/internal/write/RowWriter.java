package org.lsf4j.tables.internal.write;

import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** Writes frames. A failure to write is an {@link UncheckedIOException}. */
public interface RowWriter {
  /**
   * Writes one frame.
   *
   * @param key its time or number
   * @param gain NaN if it has none
   * @param values null if it failed
   */
  void write(double key, String status, double gain, double @Nullable [] values);

  /** Passes on all frames so far. */
  void flush();

  /** Completes the file. */
  default void finish() {
    flush();
  }
}
