package org.lsf4j.tables.internal.read;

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
import org.lsf4j.core.LsfSolver;
import org.lsf4j.tables.Kind;
import org.lsf4j.tables.Unit;
import org.lsf4j.tables.internal.describe.Description;
import org.lsf4j.tables.internal.files.Spool;

/**
 * Praat's Matrix, LPC and LineSpectralFrequencies in their three text forms. A Matrix is ten
 * numbers that describe the two axes, and then the values row by row; "Down to Matrix (lpc)" makes
 * a column of a1..ap for each frame. The other two are seven numbers, and then each frame as a
 * count and its values, with a gain after those of an LPC.
 */
final class PraatText {
  private static final Pattern NUMBER =
      Pattern.compile("(?<!\\S)(?:[-+]?[\\d.][\\d.eE+-]*|--undefined--)(?!\\S)");

  private static final Pattern TYPE =
      Pattern.compile("(?:Object class = )?\"(Matrix|LPC|LineSpectralFrequencies)(?: \\d)?\"\\s*");

  private static final Description WITHOUT_LEAD = Description.NONE.with(RowReader.LEAD, "absent");

  private final Lines lines;
  private Matcher numbers = NUMBER.matcher("");

  private PraatText(Lines lines) {
    this.lines = lines;
  }

  static boolean starts(String line) {
    return line.matches("(File type = )?\"ooTextFile( short)?\"\\s*");
  }

  /** Reads on from the second line. */
  static RowReader reader(Lines lines) throws IOException {
    lines.breakAtSpaces();
    Matcher type = TYPE.matcher(String.valueOf(lines.next()));
    if (!type.matches()) {
      throw new IOException(
          "line 2: a Praat object that is no Matrix, LPC or LineSpectralFrequencies");
    }
    PraatText text = new PraatText(lines);
    return type.group(1).equals("Matrix")
        ? text.matrix()
        : text.frames(type.group(1).equals("LPC"));
  }

  private double[] header(int length) throws IOException {
    double[] header = new double[length];
    for (int i = 0; i < length; i++) {
      header[i] = next().orElseThrow(() -> new IOException("the Praat header is cut short"));
    }
    return header;
  }

  /**
   * An LPC frame that Praat stopped early is a filter of lower order. LSFs that it did not find are
   * NaN.
   */
  private RowReader frames(boolean filters) throws IOException {
    double[] header = header(7);
    long frames = (long) header[2];
    int order = (int) header[6];
    if (order < 1 || order > LsfSolver.MAX_ORDER) {
      throw new IOException("the order must be 1 to 128, not " + order);
    }
    FileChannel spool = Spool.open();
    DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(spool)));
    for (long frame = 1; frame <= frames; frame++) {
      String damaged = "frame " + frame + " of " + frames + " is cut short or damaged";
      double count = next().orElse(-1);
      if (!(count >= 0 && count <= order && count == Math.rint(count))) {
        throw new IOException(damaged);
      }
      for (int k = 0; k < order; k++) {
        out.writeDouble(
            k < count
                ? next().orElseThrow(() -> new IOException(damaged))
                : filters ? 0 : Double.NaN);
      }
      if (filters && next().isEmpty()) {
        throw new IOException(damaged);
      }
    }
    out.flush();
    // The header has the sampling period of an LPC, and the highest frequency of LSFs.
    double rate = filters ? 1 / header[5] : 2 * header[5];
    Description stated =
        filters
            ? WITHOUT_LEAD.with("kind", Kind.LPC)
            : Description.NONE.with("kind", Kind.LSF).with("unit", Unit.HZ);
    return rows(
        new BufferedInputStream(Channels.newInputStream(spool.position(0))),
        order,
        frames,
        stated.withRate(Math.rint(rate * 1000) / 1000));
  }

  private RowReader matrix() throws IOException {
    double[] axes = header(10);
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
    // Some versions of Praat number the frames of an LPC, with dx = 1. Then the shape must tell:
    // speech has more frames than coefficients.
    boolean timeAcross = axes[8] == 1 && (axes[3] != 1 || (columns > rows && rows > 1));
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
    Description content = turned && !topIsOne ? WITHOUT_LEAD : Description.NONE;
    return rows(values, (int) width, count / width, content);
  }

  private static RowReader rows(InputStream values, int width, long count, Description content)
      throws IOException {
    return new BinaryReader(values, width, Double.BYTES, ByteOrder.BIG_ENDIAN, count) {
      @Override
      public Description header() {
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
