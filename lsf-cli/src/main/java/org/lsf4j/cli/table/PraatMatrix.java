package org.lsf4j.cli.table;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Praat's Matrix in its three text forms. Each is ten numbers that describe the two axes, and then
 * the values row by row. "Down to Matrix (lpc)" makes a column of a1..ap for each frame.
 */
final class PraatMatrix {
  private static final Pattern NUMBER =
      Pattern.compile("(?<!\\S)(?:[-+]?[\\d.][\\d.eE+-]*|--undefined--)(?!\\S)");

  private final Lines lines;
  private Matcher numbers = NUMBER.matcher("");

  private PraatMatrix(Lines lines) {
    this.lines = lines;
  }

  static boolean starts(String line) {
    return line.matches("(File type = )?\"ooTextFile( short)?\"\\s*");
  }

  /** Reads on from the second line. */
  static RowReader reader(Lines lines) throws IOException {
    lines.breakAtSpaces();
    if (!String.valueOf(lines.next()).matches("(Object class = )?\"Matrix( \\d)?\"\\s*")) {
      throw new IOException(
          "line 2: a Praat object that is no Matrix; in Praat, choose Down to Matrix and save that");
    }
    return new PraatMatrix(lines).read();
  }

  private RowReader read() throws IOException {
    double[] axes = new double[10];
    for (int i = 0; i < axes.length; i++) {
      axes[i] = next().orElseThrow(() -> new IOException("the Praat header is cut short"));
    }
    long columns = (long) axes[2];
    long rows = (long) axes[7];
    FileChannel spool = Spool.open();
    DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(spool)));
    long count = 0;
    boolean topIsOne = true;
    boolean leftIsOne = true;
    for (OptionalDouble value = next(); value.isPresent() && columns > 0; value = next(), count++) {
      out.writeDouble(value.getAsDouble());
      topIsOne &= count >= columns || value.getAsDouble() == 1;
      leftIsOne &= count % columns != 0 || value.getAsDouble() == 1;
    }
    out.flush();
    boolean timeAcross = axes[3] != 1 && axes[8] == 1;
    boolean turned = topIsOne == leftIsOne ? timeAcross : topIsOne;
    long width = turned ? rows : columns;
    if (width < 1
        || width > Cells.MAX_COUNT
        || count / width != (turned ? columns : rows)
        || count % width != 0) {
      throw new IOException(
          "it holds "
              + count
              + " values as "
              + rows
              + " rows of "
              + columns
              + ", which is no whole table of frames");
    }
    InputStream values =
        turned
            ? new ColumnMajor(spool, columns, (int) rows, Double.BYTES)
            : new BufferedInputStream(Channels.newInputStream(spool.position(0)));
    RowReader.Content content =
        turned && !topIsOne ? RowReader.Content.NO_LEADING_ONE : RowReader.Content.UNKNOWN;
    return new BinaryReader(
        values, (int) width, Double.BYTES, ByteOrder.BIG_ENDIAN, count / width) {
      @Override
      public Content content() {
        return content;
      }
    };
  }

  private OptionalDouble next() throws IOException {
    while (!numbers.find()) {
      String line = lines.next();
      if (line == null) {
        return OptionalDouble.empty();
      }
      numbers = NUMBER.matcher(line.split("!", 2)[0]);
    }
    return OptionalDouble.of(Cells.number(numbers.group()).orElse(Double.NaN));
  }
}
