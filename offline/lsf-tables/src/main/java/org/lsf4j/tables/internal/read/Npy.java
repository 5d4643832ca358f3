package org.lsf4j.tables.internal.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lsf4j.tables.internal.files.Spool;

/** The header of NumPy's {@code .npy} format. */
final class Npy {
  static final String MAGIC = "\u0093NUMPY";

  private static final int MOST_HEADER_BYTES = 1 << 16;
  private static final Pattern TYPE = Pattern.compile("'descr': *'([<>=]?)f([48])'");
  private static final Pattern SHAPE =
      Pattern.compile("'shape': *\\(((?:\\d{1,15}L?,? *){1,8})\\)");

  private Npy() {}

  static RowReader reader(InputStream in) throws IOException {
    String fields = fields(in);
    Matcher type = TYPE.matcher(fields);
    Matcher axes = SHAPE.matcher(fields);
    if (!type.find() || !axes.find()) {
      throw new IOException(
          "not a NumPy array of float32 or float64; save numpy.asarray(a, float)");
    }
    List<Long> shape =
        new ArrayList<>(Stream.of(axes.group(1).split("\\D+")).map(Long::valueOf).toList());
    while (shape.size() > 2 && shape.contains(1L)) {
      shape.remove(Long.valueOf(1));
    }
    long width = shape.get(shape.size() - 1);
    if (shape.size() > 2 || width < 1 || width > Cells.MAX_COUNT) {
      throw new IOException(
          "the array's shape is ("
              + axes.group(1)
              + "); a frame must be a row, of order 128 at most, so it may need a transpose");
    }
    long rows = shape.size() == 1 ? 1 : shape.get(0);
    int bytes = Integer.parseInt(type.group(2));
    InputStream values = in;
    if (fields.matches("(?s).*'fortran_order': *True.*")) {
      FileChannel spool = Spool.open();
      in.transferTo(Channels.newOutputStream(spool));
      values = new ColumnMajor(spool, rows, (int) width, bytes);
    }
    return new BinaryReader(
        values,
        (int) width,
        bytes,
        type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
        rows);
  }

  /** The length of the fields takes two bytes in version 1, and four after it. */
  private static String fields(InputStream in) throws IOException {
    byte[] start = in.readNBytes(8);
    byte[] size = in.readNBytes(start.length == 8 && start[6] > 1 ? 4 : 2);
    int length = ByteBuffer.wrap(Arrays.copyOf(size, 4)).order(ByteOrder.LITTLE_ENDIAN).getInt();
    byte[] fields = in.readNBytes(Math.max(0, Math.min(length, MOST_HEADER_BYTES)));
    if (length <= 0 || fields.length < length) {
      throw new IOException("the NumPy header is cut short or damaged");
    }
    return new String(fields, ISO_8859_1);
  }
}
