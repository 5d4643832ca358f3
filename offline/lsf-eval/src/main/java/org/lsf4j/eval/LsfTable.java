package org.lsf4j.eval;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.OptionalInt;

/** The frames of a table, read in order, for a {@link Comparer}. */
public interface LsfTable extends Closeable {
  /** Opens tables in whatever formats the caller knows. */
  interface Opener {
    /**
     * Opens a file. It is called on several threads, and more than once for a file.
     *
     * @param file which is not audio
     * @return its frames
     * @throws IOException with the cause, if it is no table
     */
    LsfTable open(Path file) throws IOException;
  }

  /** {@return the number of LSFs in a frame} */
  int order();

  /**
   * Reads a frame.
   *
   * @param lsf receives its LSFs in radians, or NaN if it has none
   * @return false at the end
   * @throws IOException if reading fails
   */
  boolean next(double[] lsf) throws IOException;

  /** {@return the sample rate in Hz, if the table states it} */
  default OptionalInt sampleRate() {
    return OptionalInt.empty();
  }

  /** {@return the time in seconds of the frame last read, or NaN if the table has no times} */
  default double time() {
    return Double.NaN;
  }

  /** {@return the root mean square of the last frame's residual, which a gate needs, or NaN} */
  default double gain() {
    return Double.NaN;
  }
}
