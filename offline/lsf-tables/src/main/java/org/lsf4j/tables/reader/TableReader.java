package org.lsf4j.tables.reader;

import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.lsf4j.core.Warp;
import org.lsf4j.tables.Kind;
import org.lsf4j.tables.TableProblem;
import org.lsf4j.tables.internal.read.Frame;
import org.lsf4j.tables.internal.read.Frames;
import org.lsf4j.tables.internal.read.TableInput;

/** One open table, read as LSFs whatever it holds. Use it on one thread. */
public final class TableReader implements Closeable {
  private final TableInput input;
  private final Frames frames;
  private final List<TableProblem> warnings;
  private @Nullable Frame last;

  TableReader(TableInput input, Frames frames, List<TableProblem> warnings) {
    this.input = input;
    this.frames = frames;
    this.warnings = warnings;
  }

  /** {@return what the file holds} */
  public Kind kind() {
    return frames.rows.kind;
  }

  /** {@return the number of LSFs in a frame} */
  public int order() {
    return frames.rows.order;
  }

  /** {@return the sample rate in Hz, or NaN if nothing states it} */
  public double sampleRate() {
    return input.rate();
  }

  /**
   * {@return what is on record of the analysis, by the fields of a description, such as {@code
   * preEmphasis}}
   */
  public Map<String, Object> analysis() {
    return Collections.unmodifiableMap(input.description.analysis().fields());
  }

  /** {@return the warp that its description or the options state, or else none} */
  public Warp warp() {
    return input.warp;
  }

  /** {@return the bits of the code that each frame was decoded from, if that is on record} */
  public OptionalInt bits() {
    return input.description.count("bits");
  }

  /**
   * Reads a frame.
   *
   * @param lsf receives p frequencies in radians, or NaN if the row is unreadable, failed or
   *     unstable
   * @return false at the end
   * @throws IOException if nothing more can be read
   */
  public boolean next(double[] lsf) throws IOException {
    if (lsf.length != order()) {
      throw new IllegalArgumentException("the table has order " + order() + ", not " + lsf.length);
    }
    last = frames.next();
    double[] values = last == null ? null : last.values();
    Arrays.setAll(lsf, k -> values == null ? Double.NaN : values[k]);
    return last != null;
  }

  /** {@return the last frame's time in seconds, or NaN} */
  public double time() {
    return last == null ? Double.NaN : last.time();
  }

  /** {@return the last frame's gain, or NaN} */
  public double gain() {
    return last == null ? Double.NaN : last.gain();
  }

  /** {@return what has looked suspect so far} */
  public List<TableProblem> warnings() {
    return List.copyOf(warnings);
  }

  @Override
  public void close() throws IOException {
    input.close();
  }
}
