package org.lsf4j.tables.internal.write;

import java.io.OutputStream;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** CSV whose numbers are the shortest that read back exactly, the same on every JDK. */
public final class CsvWriter implements RowWriter {
  private final ByteSink sink;
  private final boolean timed;
  private final int count;

  /**
   * Writes the header.
   *
   * @param timed whether rows have a time and a gain, or a frame number
   */
  public CsvWriter(OutputStream out, boolean timed, List<String> names) {
    this(out, timed, timed ? "time,status,gain," : "frame,status,", names);
  }

  private CsvWriter(OutputStream out, boolean timed, String start, List<String> names) {
    sink = new ByteSink(out);
    this.timed = timed;
    count = names.size();
    put(start + String.join(",", names) + "\n");
  }

  /** Starts a table for {@link #writeCoded}. */
  public static CsvWriter coded(OutputStream out, List<String> names) {
    return new CsvWriter(out, false, "frame,status,code,", names);
  }

  @Override
  public void write(double key, String status, double gain, double @Nullable [] values) {
    if (timed) {
      Decimals.put(key, sink.buffer);
    } else {
      put(Long.toString((long) key));
    }
    cell(status);
    if (timed) {
      cell("");
      if (!Double.isNaN(gain)) {
        Decimals.put(gain, sink.buffer);
      }
    }
    endRow(values);
  }

  /** Writes a frame with its code and its LSFs, where it has them. */
  public void writeCoded(long frame, String status, OptionalLong code, double @Nullable [] values) {
    put(Long.toString(frame));
    cell(status);
    cell(code.isEmpty() ? "" : Long.toString(code.getAsLong()));
    endRow(values);
  }

  private void endRow(double @Nullable [] values) {
    for (int i = 0; i < count; i++) {
      sink.buffer.put((byte) ',');
      if (values != null && !Double.isNaN(values[i])) {
        Decimals.put(values[i], sink.buffer);
      }
    }
    put("\n");
    sink.endRow();
  }

  private void cell(String text) {
    sink.buffer.put((byte) ',');
    put(text);
  }

  private void put(String text) {
    for (int i = 0; i < text.length(); i++) {
      sink.buffer.put((byte) text.charAt(i));
    }
  }

  @Override
  public void flush() {
    sink.flush();
  }
}
