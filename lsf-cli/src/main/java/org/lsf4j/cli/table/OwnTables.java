package org.lsf4j.cli.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Recognises by its content a table that {@code analyze} wrote, for those that earlier releases
 * left undescribed.
 */
public final class OwnTables {
  private static final Pattern CSV_HEADER =
      Pattern.compile("time,status,gain,(lsf1|a0|k1|c0|f1,b1)(,[a-z]+\\d+)*");
  private static final int ROWS_LOOKED_AT = 20;

  private OwnTables() {}

  /** Takes the kind of table that is about to replace it. */
  public static boolean isOne(Path file, String kind) throws IOException {
    String name = file.toString();
    if (name.endsWith(".sptk3") || name.endsWith(".sptk4") || Files.size(file) == 0) {
      return true;
    }
    try (BufferedInputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      in.mark(1 << 13);
      String start = new String(in.readNBytes(1 << 12), ISO_8859_1);
      in.reset();
      return Npy.isOurHeader(start)
          ? holdsFrames(Npy.reader(in), kind)
          : CSV_HEADER.matcher(start.split("\n", 2)[0]).matches();
    }
  }

  /** NumPy's own header is the same as ours, so the values must tell. */
  private static boolean holdsFrames(RowReader reader, String kind) {
    try {
      for (int i = 0; i < ROWS_LOOKED_AT && reader.next() instanceof Row.Values row; i++) {
        if (!isFrame(row.values(), 0, kind)
            && !(row.values()[0] >= 0 && isFrame(row.values(), 1, kind))) {
          return false;
        }
      }
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  private static boolean isFrame(double[] row, int first, String kind) {
    double[] values = Arrays.copyOfRange(row, first, row.length);
    if (Arrays.stream(values).allMatch(Double::isNaN)) {
      return values.length > 0;
    }
    boolean rises = IntStream.range(1, values.length).allMatch(k -> values[k] > values[k - 1]);
    boolean falls = IntStream.range(1, values.length).allMatch(k -> values[k] < values[k - 1]);
    boolean small = Arrays.stream(values).allMatch(x -> Math.abs(x) < 1);
    boolean whole = Arrays.stream(values).allMatch(x -> x == Math.rint(x));
    return (rises && values[0] > 0 && !whole)
        || (falls && small)
        || (values[0] == 1 && kind.equals("lpc"))
        || (small && kind.equals("reflection"));
  }
}
