package org.lsf4j.cli.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The header of NumPy's {@code .npy} format. */
final class Npy {
  static final String MAGIC = "\u0093NUMPY";
  private static final int HEADER_BYTES = 128;
  private static final Pattern FIELDS =
      Pattern.compile(
          "'descr': '<f([48])', 'fortran_order': False, 'shape': \\((?:(\\d{1,15}), )?(\\d{1,6}),?\\)");

  private Npy() {}

  /** Returns a version 1.0 header, whose length does not depend on the shape. */
  static byte[] header(long rows, int columns) {
    String fields =
        "{'descr': '<f8', 'fortran_order': False, 'shape': (%s, %s), }".formatted(rows, columns);
    String start = MAGIC + "\1\0" + (char) (HEADER_BYTES - 10) + "\0" + fields;
    return (start + " ".repeat(HEADER_BYTES - 1 - start.length()) + "\n").getBytes(ISO_8859_1);
  }

  static RowReader reader(InputStream in) throws IOException {
    byte[] start = in.readNBytes(10);
    int length = start.length < 10 ? 0 : (start[8] & 0xff) | (start[9] & 0xff) << 8;
    Matcher fields = FIELDS.matcher(new String(in.readNBytes(length), ISO_8859_1));
    if (!fields.find() || start[6] != 1) {
      throw new IOException(
          "not a row-major NumPy array of floats; save numpy.ascontiguousarray(a, float)");
    }
    long rows = fields.group(2) == null ? 1 : Long.parseLong(fields.group(2));
    return new BinaryReader(
        in, Integer.parseInt(fields.group(3)), Integer.parseInt(fields.group(1)), rows);
  }
}
