package org.lsf4j.cli.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.OutputStream;
import java.util.List;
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
    sink = new ByteSink(out);
    this.timed = timed;
    count = names.size();
    put((timed ? "time,status,gain," : "frame,status,") + String.join(",", names) + "\n");
  }

  private static String format(double value) {
    return NumberOutput.toString(value, true);
  }

  @Override
  public void write(double key, String status, double gain, double @Nullable [] values) {
    put(timed ? format(key) : Long.toString((long) key));
    cell(status);
    if (timed) {
      cell(Double.isNaN(gain) ? "" : format(gain));
    }
    for (int i = 0; i < count; i++) {
      cell(values == null ? "" : format(values[i]));
    }
    put("\n");
    sink.endRow();
  }

  private void cell(String text) {
    sink.buffer.put((byte) ',');
    put(text);
  }

  private void put(String text) {
    sink.buffer.put(text.getBytes(ISO_8859_1));
  }

  @Override
  public void flush() {
    sink.flush();
  }
}
