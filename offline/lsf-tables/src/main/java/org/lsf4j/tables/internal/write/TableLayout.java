package org.lsf4j.tables.internal.write;

import org.lsf4j.tables.Kind;
import org.lsf4j.tables.TableFormat;
import org.lsf4j.tables.Unit;
import org.lsf4j.tables.internal.describe.Description;
import org.lsf4j.tables.internal.files.Output;

/**
 * The columns and format of a table that is to be written.
 *
 * @param size as {@link Kind#columns} takes it
 * @param withGain whether rows start with the gain, where the format leaves that open. In CSV they
 *     then have a time too, and else a frame's number.
 */
public record TableLayout(
    Kind kind, int order, int size, Unit unit, TableFormat format, boolean withGain) {
  public TableLayout {
    if (kind == Kind.FORMANTS && format.sptkBytes() > 0) {
      throw new IllegalArgumentException("SPTK has no stream of formants; take csv, npy or kaldi");
    }
  }

  /** Returns the number of values in a row, without the gain. */
  public int width() {
    return kind.columns(size).size();
  }

  public boolean hasGainColumn() {
    return format.sptkBytes() > 0 ? kind != Kind.CEPSTRUM : withGain;
  }

  public Description describe() {
    Description description =
        Description.of(kind, format, order, hasGainColumn()).with("values", width());
    return kind.hasUnit() ? description.with("unit", unit) : description;
  }

  public RowWriter writer(Output out) {
    return switch (format) {
      case CSV -> new CsvWriter(out.stream(), withGain, kind.columns(size));
      case NPY -> new NpyWriter(out, width(), withGain);
      case SPTK3, SPTK4 ->
          new SptkWriter(
              out.stream(), hasGainColumn() ? order : width(), format.sptkBytes(), hasGainColumn());
      case KALDI -> throw new IllegalArgumentException("only analyze writes Kaldi archives");
    };
  }
}
