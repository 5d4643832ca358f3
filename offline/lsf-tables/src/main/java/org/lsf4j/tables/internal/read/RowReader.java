package org.lsf4j.tables.internal.read;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;
import org.lsf4j.tables.internal.describe.Description;

/** Streams the rows of a table. An {@link IOException} means that nothing more can be read. */
interface RowReader {
  /** A field of {@link #header}: whether a filter's 1 is "absent" or "optional". */
  String LEAD = "leadingOne";

  /** Opens a text table, Praat's text or a NumPy array, whichever the content is. */
  static RowReader open(InputStream in) throws IOException {
    BufferedInputStream buffered = new BufferedInputStream(in);
    String start = Lines.peek(buffered);
    if (start.equals(Npy.MAGIC.substring(0, 4))) {
      return Npy.reader(buffered);
    }
    Lines lines = new Lines(buffered, start);
    String first = lines.next();
    return first != null && PraatText.starts(first)
        ? PraatText.reader(lines)
        : new TextTable(lines, first);
  }

  /** Opens a stream of little-endian floats of 4 or 8 bytes. */
  static RowReader binary(InputStream in, int width, int bytes) {
    return new BinaryReader(
        new BufferedInputStream(in), width, bytes, ByteOrder.LITTLE_ENDIAN, BinaryReader.UNTIL_END);
  }

  /** Returns how many numbers each row has. */
  int width();

  /** Returns what the file's own header says, if it has one. */
  default Description header() {
    return Description.NONE;
  }

  /** Tells whether a header names a column of time, frame, gain or code. */
  default boolean hasColumn(String name) {
    return false;
  }

  /** Returns the next row, or null at the end. */
  @Nullable Row next() throws IOException;

  /** Tells whether {@link #next} is unlikely to wait for input. */
  boolean ready() throws IOException;
}
