package org.lsf4j.tables.internal.read;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lsf4j.core.LsfSolver;
import org.lsf4j.core.Warp;
import org.lsf4j.tables.Kind;
import org.lsf4j.tables.TableFormat;
import org.lsf4j.tables.TableOptions;
import org.lsf4j.tables.TableOptions.Setting;
import org.lsf4j.tables.TableProblem;
import org.lsf4j.tables.TableProblem.Reason;
import org.lsf4j.tables.Unit;
import org.lsf4j.tables.internal.describe.Description;
import org.lsf4j.tables.internal.describe.Descriptions;
import org.lsf4j.tables.internal.files.InputFiles;

/**
 * An open table and its one description. That comes from our record of the table, its own header
 * and the caller, and these may not contradict each other.
 */
public final class TableInput implements Closeable {
  public final Description description;
  public final Warp warp;

  /** False if the table is only taken to have no warp. */
  public final boolean statesWarp;

  final Consumer<TableProblem> warnings;

  /** Whether our own record tells all of its layout, so that nothing is guessed. */
  final boolean isOnRecord;

  private final Descriptions.Found record;
  private final InputStream in;
  private final RowReader reader;

  /** Takes a file, or a matrix as Kaldi names it. */
  public static TableInput open(
      Path file, TableOptions options, Descriptions descriptions, Consumer<TableProblem> warnings)
      throws IOException {
    Optional<KaldiMatrices.Place> matrix = KaldiMatrices.Place.of(file);
    Descriptions.Found record =
        descriptions.find(
            matrix.map(KaldiMatrices.Place::archive).orElse(file),
            text -> warnings.accept(new TableProblem(Reason.SUSPECT, text)));
    if (matrix.isEmpty() && KaldiMatrices.isArchive(file)) {
      throw new IOException(
          "it is a Kaldi archive, which holds many tables; name one as the archive's index does, FILE:OFFSET");
    }
    return new TableInput(
        matrix.isPresent() ? matrix.get().open() : InputFiles.open(file),
        matrix.isPresent(),
        record,
        options,
        warnings);
  }

  /** Takes a stream at its start, which has no record. */
  public static TableInput of(InputStream in, TableOptions options, Consumer<TableProblem> warnings)
      throws IOException {
    return new TableInput(in, false, Descriptions.Found.NOTHING, options, warnings);
  }

  private TableInput(
      InputStream in,
      boolean isMatrix,
      Descriptions.Found record,
      TableOptions options,
      Consumer<TableProblem> warnings)
      throws IOException {
    this.in = in;
    this.record = record;
    this.warnings = warnings;
    isOnRecord = record.description().has("gainColumn");
    try {
      Description stated = record.description();
      requireFilters(stated, ", as " + record.file() + " says");
      requireAgreement(options, stated, record.file());
      Description said = Description.of(options);
      reader = isMatrix ? KaldiMatrices.reader(in, stated) : openReader(said.with(stated));
      Description header = reader.header();
      requireFilters(header, "");
      // A kind is said only of tables that do not name their own.
      requireAgreement(options, header.only(field -> !field.equals("kind")), "its header");
      Description whole = said.with(header).with(stated);
      warp = warp(said, stated, whole.number("sampleRate"));
      statesWarp = whole.statesWarp();
      description = whole.withWarp(warp);
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  private Warp warp(Description said, Description stated, double rate) throws IOException {
    boolean isMel = said.text("warp").equals("mel");
    if (isMel && Double.isNaN(rate)) {
      throw new TableProblem(Reason.NOT_SAID, Setting.WARP, " mel needs ", Setting.RATE);
    }
    Warp declared = (isMel ? said.with("warp", Warp.melAlpha(rate)) : said).warp();
    Warp recorded;
    try {
      recorded = stated.warp();
    } catch (IllegalArgumentException e) {
      throw new IOException(record.file() + " is damaged: " + e.getMessage(), e);
    }
    boolean alphaDiffers = said.has("warp") && declared.alpha() != recorded.alpha();
    if (stated.statesWarp()
        && (alphaDiffers || (said.has("gamma") && declared.power() != recorded.power()))) {
      throw new TableProblem(
          Reason.CONTRADICTED,
          alphaDiffers ? Setting.WARP : Setting.GAMMA,
          " contradicts " + record.file() + ", which says that it has " + recorded);
    }
    return stated.statesWarp() ? recorded : declared;
  }

  private static void requireFilters(Description stated, String source) throws IOException {
    if (stated.has("kind") && stated.kind().filter(Kind::holdsFilter).isEmpty()) {
      throw new IOException(
          "it holds "
              + stated.kind().map(Kind::noun).orElse(stated.text("kind"))
              + source
              + ", not filters or LSFs");
    }
  }

  private void requireAgreement(TableOptions options, Description stated, String source)
      throws TableProblem {
    boolean ours = isOnRecord && stated.has("gainColumn");
    String holds = "it holds " + stated.kind().orElse(Kind.LSF).noun();
    for (Map.Entry<Setting, Object> given : options.values().entrySet()) {
      Object value = given.getValue();
      String field = Description.fieldOf(given.getKey());
      boolean differs = stated.has(field) && !stated.includes(Description.NONE.with(field, value));
      String fact =
          switch (given.getKey()) {
            case FORMAT ->
                differs && ((TableFormat) value).sptkBytes() != stated.format().sptkBytes()
                    ? "its format is " + stated.text(field)
                    : "";
            case KIND -> differs && !stated.kind().equals(Optional.of(value)) ? holds : "";
            case RATE ->
                differs && stated.number(field) != (Double) value
                    ? "it is of audio at " + stated.text(field) + " Hz"
                    : "";
            case WARP, GAMMA -> "";
            case GAIN_FIRST -> differs ? "it has no gain column" : "";
            case NO_LEADING_ONE ->
                ours && stated.format().sptkBytes() == 0 ? holds + " as lsf writes them" : "";
            case NEGATED, SCALE -> ours ? holds + " as lsf writes them" : "";
            default -> differs ? "its " + field + " is " + stated.text(field) : "";
          };
      if (!fact.isEmpty()) {
        String shown =
            value instanceof Boolean ? "" : " " + value.toString().replaceFirst("\\.0$", "");
        throw new TableProblem(
            Reason.CONTRADICTED,
            given.getKey(),
            shown + " contradicts " + source + ", which says that " + fact);
      }
    }
  }

  private RowReader openReader(Description known) throws IOException {
    int bytes = known.format().sptkBytes();
    if (bytes == 0) {
      return RowReader.open(in);
    }
    int order =
        known
            .count("order")
            .orElseThrow(
                () ->
                    new TableProblem(
                        Reason.NOT_SAID,
                        "an SPTK stream does not state its order: give ",
                        Setting.ORDER));
    return RowReader.binary(in, Math.min(LsfSolver.MAX_ORDER, order) + 1, bytes);
  }

  /** Returns what states the table's kind: "description", "header", or nothing. */
  public String sourceOfKind() {
    return record.isPresent() ? "description" : reader.header().has("kind") ? "header" : "";
  }

  public boolean hasColumn(String name) {
    return reader.hasColumn(name);
  }

  /** Returns the unit of its LSFs or ISFs. */
  public Unit unit() {
    return description.choice("unit", Unit.class).orElse(Unit.RAD);
  }

  /** Returns the sample rate, or NaN. */
  public double rate() {
    return description.number("sampleRate");
  }

  /**
   * Starts reading. If nothing states the kind it is the one assumed, or with null the rows tell.
   */
  public FrameTable rows(@Nullable Kind assumed) throws IOException {
    return new FrameTable(reader, this, description.kind().orElse(assumed));
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
