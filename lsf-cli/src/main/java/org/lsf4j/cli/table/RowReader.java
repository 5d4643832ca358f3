package org.lsf4j.cli.table;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** Streams the rows of a table. An {@link IOException} means that nothing more can be read. */
public interface RowReader {
  /** What a header says that the numbers are. */
  enum Content {
    UNKNOWN("filters"),
    LSF("LSFs"),
    ISF("ISFs"),
    REFLECTION("reflection coefficients"),
    LPC_FROM_A0("LPC"),
    LPC_FROM_A1("LPC"),
    /** Filters from a1 on, or LSFs. */
    NO_LEADING_ONE("filters");

    public final String noun;

    Content(String noun) {
      this.noun = noun;
    }

    /** Tells whether a row is p values that stand for a filter, and not its coefficients. */
    public boolean isDerived() {
      return this == LSF || this == ISF || this == REFLECTION;
    }
  }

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

  /** Returns what the header says, if there is one. */
  default Content content() {
    return Content.UNKNOWN;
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
