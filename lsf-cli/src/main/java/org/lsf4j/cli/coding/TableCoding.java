package org.lsf4j.cli.coding;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.lsf4j.cli.io.Input;
import org.lsf4j.cli.io.Tally;
import org.lsf4j.cli.option.NamedCodebook;
import org.lsf4j.quantizer.LsfCodebook;
import org.lsf4j.quantizer.VectorQuantizer;
import org.lsf4j.tables.Kind;
import org.lsf4j.tables.TableFormat;
import org.lsf4j.tables.Unit;
import org.lsf4j.tables.internal.describe.Description;
import org.lsf4j.tables.internal.describe.Descriptions;
import org.lsf4j.tables.internal.files.Output;
import org.lsf4j.tables.internal.files.Results;
import org.lsf4j.tables.internal.read.CodeTable;
import org.lsf4j.tables.internal.read.Frame;
import org.lsf4j.tables.internal.read.Frames;
import org.lsf4j.tables.internal.read.TableInput;
import org.lsf4j.tables.internal.write.CsvWriter;
import org.lsf4j.tables.internal.write.RowWriter;
import org.lsf4j.tables.internal.write.TableLayout;

/**
 * Codes or decodes one table. A frame that fails gets no code and changes no state; its row tells a
 * decoder so.
 */
public final class TableCoding {
  /** The time from frame to frame that codebooks are trained for. */
  public static final int HOP_MILLISECONDS = 20;

  private final CodingRecipe recipe;
  private final Output out;
  private final NamedCodebook named;
  private final LsfCodebook codebook;
  private final Input input;
  private final VectorQuantizer quantizer;
  private final int sampleRate;
  private final Unit writtenUnit;
  private final TableLayout layout;
  private final Tally tally;
  private final RowWriter writer;
  private final double[] lsf;
  private Description framing = Description.NONE;
  private boolean guessed;
  private long concealed;
  private long firstConcealed;

  public TableCoding(CodingRecipe recipe, Input input, Output out) {
    this.recipe = recipe;
    this.out = out;
    named = recipe.named();
    writtenUnit = Objects.requireNonNullElse(recipe.said().unit, Unit.RAD);
    this.input = input;
    codebook = named.codebook();
    quantizer = new VectorQuantizer(codebook, recipe.effort());
    sampleRate = codebook.sampleRate();
    tally = new Tally(input);
    layout =
        new TableLayout(
            Kind.LSF, codebook.order(), codebook.order(), writtenUnit, recipe.format(), false);
    writer =
        recipe.format() == TableFormat.CSV
            ? CsvWriter.coded(out.stream(), Kind.LSF.columns(codebook.order()))
            : layout.writer(out);
    lsf = new double[codebook.order()];
  }

  /** Returns the exit code. */
  public int run(Results results, Descriptions descriptions) throws IOException {
    if (recipe.decode()) {
      decodeTable(results, descriptions);
    } else {
      encodeTable(results, descriptions);
    }
    if (tally.frames == 0) {
      input.warn("the table has no rows");
    }
    if (concealed > 0) {
      input.warn(
          concealed
              + " of "
              + tally.frames
              + " frames had no code or no row, and were concealed; the first is frame "
              + firstConcealed);
    }
    if (guessed) {
      named.warnIfNotForLoss(input.console());
    }
    return Math.max(tally.exitCode(), results.isInPlace() ? 0 : 1);
  }

  public Description describe() {
    return (recipe.format() == TableFormat.CSV
            ? Description.of(Kind.LSF, TableFormat.CSV, codebook.order(), false)
                .with("kind", Description.CODES)
                .with("unit", writtenUnit)
            : layout.describe())
        .with("sampleRate", sampleRate)
        .with(framing)
        .withWarp(codebook.warp())
        .with("codebook", codebook.id())
        .with("codebookName", named.name())
        .with("bits", codebook.bits())
        .with("source", input.name());
  }

  /** Takes the time between the first two rows, which may be NaN. */
  private void noteHop(double seconds) {
    if (!(seconds > 0)) {
      return;
    }
    if (framing.count("hop").isEmpty()) {
      framing = framing.with("hop", Math.round(seconds * sampleRate));
    }
    if (Math.abs(seconds * 1000 - HOP_MILLISECONDS) > 1) {
      input.warn(
          String.format(
              Locale.ROOT,
              "its hop is %.0f ms, and the codebook expects %d; analyze with --hop-ms %2$d",
              seconds * 1000,
              HOP_MILLISECONDS));
    }
  }

  private boolean encode(Frames frames) throws IOException {
    double lastTime = Double.NaN;
    for (Frame frame = frames.next(); frame != null; frame = frames.next()) {
      double time = frame.time();
      if (tally.frames == 1) {
        noteHop(time - lastTime);
      }
      lastTime = time;
      double[] values = tally.count(frame);
      if (values == null) {
        writeFailed(tally.frames - 1, frame.status());
      } else {
        write(tally.frames - 1, "OK", OptionalLong.of(quantizer.encode(values, lsf)));
      }
      if (!frames.rows.ready()) {
        writer.flush();
      }
    }
    frames.hint().ifPresent(input::warn);
    return tally.isResult();
  }

  private boolean decode(CodeTable codes) throws IOException {
    for (CodeTable.Entry entry = codes.next(); entry != null; entry = codes.next()) {
      for (long frame = entry.frame() - entry.missingBefore(); frame < entry.frame(); frame++) {
        conceal(frame);
      }
      switch (entry.kind()) {
        case CODE -> {
          quantizer.decode(entry.code(), lsf);
          tally.succeed();
          write(entry.frame(), entry.status(), OptionalLong.of(entry.code()));
        }
        case LOST -> conceal(entry.frame());
        case DAMAGED, NEVER_SENT -> {
          if (entry.kind() == CodeTable.Kind.DAMAGED) {
            quantizer.conceal(lsf);
            guessed = true;
          }
          tally.fail(entry.place(), entry.cause());
          writeFailed(entry.frame(), entry.status());
        }
      }
      if (!codes.ready()) {
        writer.flush();
      }
    }
    return tally.frames == 0 || tally.frames > tally.failed + concealed;
  }

  private void conceal(long frame) {
    firstConcealed = concealed++ == 0 ? frame : firstConcealed;
    quantizer.conceal(lsf);
    guessed = true;
    tally.succeed();
    write(frame, CodeTable.CONCEALED, OptionalLong.empty());
  }

  private void write(long frame, String status, OptionalLong code) {
    writtenUnit.fromRadians(lsf, sampleRate, lsf);
    writeRow(frame, status, code, lsf);
  }

  private void writeFailed(long frame, String status) {
    writeRow(frame, status, OptionalLong.empty(), null);
  }

  private void writeRow(long frame, String status, OptionalLong code, double @Nullable [] values) {
    if (writer instanceof CsvWriter csv) {
      csv.writeCoded(frame, status, code, values);
    } else {
      writer.write((double) frame, status, Double.NaN, values);
    }
  }

  private void encodeTable(Results results, Descriptions descriptions) throws IOException {
    try (TableInput lsfs = input.openTable(recipe.options(), descriptions)) {
      Frames frames = new Frames(lsfs, recipe.said().rows(lsfs, Kind.LSF), sampleRate);
      if (frames.rows.order != codebook.order()) {
        throw new IOException("its rows have order " + frames.rows.order + ", and " + named);
      } else if (Double.isFinite(lsfs.rate()) && lsfs.rate() != sampleRate) {
        throw new IOException("it is of audio at " + Math.round(lsfs.rate()) + " Hz, and " + named);
      }
      if (!lsfs.warp.equals(codebook.warp())) {
        throw new IOException(
            (lsfs.statesWarp
                    ? "it has " + lsfs.warp
                    : "nothing states its warp, as --warp and --gamma would")
                + ", and "
                + named.name()
                + " has "
                + codebook.warp());
      }
      framing = lsfs.description.analysis();
      results.transfer(out, () -> encode(frames), writer::finish);
    }
  }

  private void decodeTable(Results results, Descriptions descriptions) throws IOException {
    Descriptions.Found found =
        input.isStandard()
            ? Descriptions.Found.NOTHING
            : descriptions.find(input.path(), input::warn);
    String encoders = found.description().text("codebook");
    if (!encoders.isEmpty() && !encoders.equals(codebook.id())) {
      throw new IOException(
          "its codes were made with "
              + found.description().text("codebookName")
              + " ("
              + encoders
              + "), as "
              + found.file()
              + " says, and cannot be decoded with "
              + named.name()
              + " ("
              + codebook.id()
              + ")");
    }
    framing = found.description().analysis();
    try (InputStream in = input.open()) {
      CodeTable codes = new CodeTable(in, codebook.bits());
      List<CodeTable.Entry> first = codes.firstRows(CodebookCheck.ROWS);
      if (encoders.isEmpty() && !CodebookCheck.require(named, first)) {
        input.warn("it has too few LSFs to check the codebook by");
      }
      if (!first.isEmpty() && first.get(0).frame() > 0) {
        input.warn(
            "it starts at frame "
                + first.get(0).frame()
                + ", so frames 0 to "
                + (first.get(0).frame() - 1)
                + " are missing, and the first few after them are off");
      }
      results.transfer(out, () -> decode(codes), writer::finish);
    }
  }
}
