package org.lsf4j.cli.command;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lsf4j.cli.io.Input;
import org.lsf4j.cli.table.Descriptions;
import org.lsf4j.cli.table.FrameTable;
import org.lsf4j.cli.table.Row;
import org.lsf4j.cli.table.RowReader;
import org.lsf4j.cli.table.TableInput;
import org.lsf4j.cli.table.TableOptions;
import org.lsf4j.cli.table.Unit;
import org.lsf4j.core.LsfSolver;
import org.lsf4j.core.LsfStatus;
import org.lsf4j.eval.LsfTable;

/** A table of filters in any form, read as LSFs. */
final class AnyTable implements LsfTable {
  /** An index and a time may stand before a filter's leading 1. */
  private static final int LEADING_CELLS = 3;

  private final TableInput table;
  private final FrameTable frames;
  private final Conversion.Step toLsf;
  private double time = Double.NaN;

  /** What the numbers are if no header says so. */
  enum Kind {
    LSF,
    LPC
  }

  private AnyTable(TableInput table, FrameTable frames, Conversion.Step toLsf) {
    this.table = table;
    this.frames = frames;
    this.toLsf = toLsf;
  }

  static AnyTable open(
      Input input, TableOptions options, @Nullable Kind kind, Descriptions descriptions)
      throws IOException {
    TableInput table = new TableInput(input, options, descriptions);
    try {
      RowReader.Content content = table.content();
      table.contradiction(
          table.isDescribed()
              && kind != null
              && (kind == Kind.LSF ? content != RowReader.Content.LSF : content.isDerived()),
          "--from " + String.valueOf(kind).toLowerCase(Locale.ROOT),
          "it holds " + content.noun);
      if (content == RowReader.Content.UNKNOWN || content == RowReader.Content.NO_LEADING_ONE) {
        content =
            (kind == null ? guess(input, options) : kind) == Kind.LSF
                ? RowReader.Content.LSF
                : content;
      }
      if (content.isDerived() && table.unit() == Unit.HZ && !(table.rate() > 0)) {
        throw new IllegalArgumentException("--unit hz needs --rate");
      }
      if (content != RowReader.Content.LSF) {
        FrameTable frames = table.frames(content.isDerived());
        Unit unit = content == RowReader.Content.ISF ? table.unit() : Unit.RAD;
        return new AnyTable(
            table,
            frames,
            Conversion.between(
                    content,
                    Conversion.Target.LSF,
                    frames.order(),
                    LsfSolver::exact,
                    unit,
                    Unit.RAD,
                    table.rate())
                ::apply);
      }
      return new AnyTable(
          table,
          table.lsfs(),
          (values, lsf) -> {
            System.arraycopy(values, 0, lsf, 0, lsf.length);
            table.unit().toRadians(lsf, table.rate());
            return LsfStatus.OK;
          });
    } catch (IOException | IllegalArgumentException e) {
      table.close();
      throw e;
    }
  }

  private static Kind guess(Input input, TableOptions options) throws IOException {
    if (Objects.requireNonNullElse(options.sptkBytes(), 0) > 0) {
      throw new IllegalArgumentException(
          "an SPTK stream does not say what it holds: give --from and --order");
    }
    try (InputStream in = input.open()) {
      RowReader reader = RowReader.open(in);
      List<double[]> rows = new ArrayList<>();
      for (Row row = reader.next(); row != null && rows.size() < 2; row = reader.next()) {
        if (row instanceof Row.Values values
            && Arrays.stream(values.values()).allMatch(Double::isFinite)) {
          rows.add(values.values());
        }
      }
      boolean leads =
          IntStream.range(0, Math.min(LEADING_CELLS, reader.width()))
              .anyMatch(column -> rows.stream().allMatch(row -> row[column] == 1));
      return leads || options.negate() || options.noLeadingOne() ? Kind.LPC : Kind.LSF;
    }
  }

  @Override
  public int order() {
    return frames.order();
  }

  @Override
  public boolean next(double[] lsf) throws IOException {
    Row row = frames.next();
    time = row == null ? Double.NaN : table.timeOf(row, table.description);
    if (!(row instanceof Row.Values values) || toLsf.apply(values.values(), lsf) != LsfStatus.OK) {
      Arrays.fill(lsf, Double.NaN);
    }
    return row != null;
  }

  @Override
  public double time() {
    return time;
  }

  @Override
  public void close() throws IOException {
    table.close();
  }

  @Override
  public OptionalInt sampleRate() {
    return table.description.count("sampleRate");
  }
}
