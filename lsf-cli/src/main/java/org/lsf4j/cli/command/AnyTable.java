package org.lsf4j.cli.command;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lsf4j.cli.io.Input;
import org.lsf4j.cli.option.TableFlags;
import org.lsf4j.cli.option.Unit;
import org.lsf4j.cli.table.FrameTable;
import org.lsf4j.cli.table.Row;
import org.lsf4j.cli.table.RowReader;
import org.lsf4j.core.LsfSolver;
import org.lsf4j.core.LsfStatus;
import org.lsf4j.eval.LsfTable;

/** A table of filters in any form, read as LSFs. */
final class AnyTable implements LsfTable {
  /** An index and a time may stand before a filter's leading 1. */
  private static final int LEADING_CELLS = 3;

  private final InputStream in;
  private final FrameTable frames;
  private final Conversion.Step toLsf;
  private double time = Double.NaN;

  /** What the numbers are if no header says so. */
  enum Kind {
    LSF,
    LPC
  }

  private AnyTable(InputStream in, FrameTable frames, Conversion.Step toLsf) {
    this.in = in;
    this.frames = frames;
    this.toLsf = toLsf;
  }

  static AnyTable open(
      Input input,
      TableFlags layout,
      @Nullable Integer order,
      @Nullable Kind kind,
      Unit unit,
      int rate)
      throws IOException {
    InputStream in = input.open();
    try {
      RowReader reader = layout.open(in, order);
      RowReader.Content content = reader.content();
      if (content == RowReader.Content.UNKNOWN || content == RowReader.Content.NO_LEADING_ONE) {
        content =
            (kind == null ? guess(input, layout) : kind) == Kind.LSF
                ? RowReader.Content.LSF
                : content;
      }
      FrameTable frames = layout.frames(input, reader, content.isDerived(), order);
      if (content != RowReader.Content.LSF) {
        return new AnyTable(
            in,
            frames,
            Conversion.between(
                    content,
                    Conversion.Target.LSF,
                    frames.order(),
                    LsfSolver::exact,
                    Unit.RAD,
                    rate)
                ::apply);
      }
      return new AnyTable(
          in,
          frames,
          (values, lsf) -> {
            System.arraycopy(values, 0, lsf, 0, lsf.length);
            unit.toRadians(lsf, rate);
            return LsfStatus.OK;
          });
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  private static Kind guess(Input input, TableFlags layout) throws IOException {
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
      return leads || layout.negate || layout.noLeadingOne ? Kind.LPC : Kind.LSF;
    }
  }

  @Override
  public int order() {
    return frames.order();
  }

  @Override
  public boolean next(double[] lsf) throws IOException {
    Row row = frames.next();
    time = row == null ? Double.NaN : row.time();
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
    in.close();
  }
}
