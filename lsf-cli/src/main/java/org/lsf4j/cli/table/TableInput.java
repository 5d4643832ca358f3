package org.lsf4j.cli.table;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lsf4j.cli.io.Input;
import org.lsf4j.core.LsfSolver;

/**
 * A table opened for reading, with what its description and the user's flags say of it held against
 * each other.
 */
public final class TableInput implements Closeable {
  /** The top LSF of speech lies well above this in radians, and never does in cycles. */
  private static final double MOST_CYCLES = 0.5;

  public final Input input;
  public final Description description;

  private final Descriptions.Found found;
  private final TableOptions options;
  private final InputStream in;
  private final RowReader reader;
  private long frame = -1;

  /**
   * Opens a table.
   *
   * @throws IllegalArgumentException if a flag contradicts its description
   */
  public TableInput(Input input, TableOptions options, Descriptions descriptions)
      throws IOException {
    this(input, null, options, descriptions);
  }

  /** The same for an input that is open already, at its start. */
  public TableInput(
      Input input, @Nullable InputStream open, TableOptions options, Descriptions descriptions)
      throws IOException {
    this.input = input;
    this.options = options;
    Integer order = options.order();
    if (order != null && (order < 1 || order > LsfSolver.MAX_ORDER)) {
      throw new IllegalArgumentException("the order must be 1 to 128, not " + order);
    }
    found = descriptions.find(input);
    description = found.description();
    checkFlags();
    in = open == null ? input.open() : open;
    try {
      reader =
          sptkBytes() == 0
              ? RowReader.open(in)
              : RowReader.binary(in, sptkOrder() + 1, sptkBytes());
    } catch (IOException | IllegalArgumentException e) {
      in.close();
      throw e;
    }
  }

  private void checkFlags() throws IOException {
    if (!found.isPresent()) {
      return;
    }
    String format = description.text("fileFormat");
    if (format.equals("kaldi") || describedContent() == RowReader.Content.UNKNOWN) {
      throw new IOException(
          (format.equals("kaldi")
                  ? "it is a Kaldi archive"
                  : "it holds " + description.text("kind"))
              + ", as "
              + found.file()
              + " says, and not a table of filters or LSFs");
    }
    Integer bytes = options.sptkBytes();
    contradiction(bytes != null && bytes != sptkBytes(), "--format", "its format is " + format);
    contradiction(
        options.gainFirst() && !description.flag("gainColumn"),
        "--gain-first",
        "it has no gain column");
    contradiction(
        options.noLeadingOne() && sptkBytes() == 0,
        "--no-leading-one",
        "it holds " + describedContent().noun + " as lsf writes them");
    contradiction(
        options.negate(),
        "--negate",
        "it holds " + describedContent().noun + " as lsf writes them");
    Integer order = options.order();
    contradiction(
        order != null && order != description.count("order").orElse(order),
        "--order " + order,
        "its order is " + description.text("order"));
    Double rate = options.rate();
    contradiction(
        rate != null
            && description.count("sampleRate").isPresent()
            && rate != description.number("sampleRate"),
        "--rate " + String.valueOf(rate).replaceFirst("\\.0$", ""),
        "it is of audio at " + description.text("sampleRate") + " Hz");
    Unit unit = options.unit();
    contradiction(
        unit != null && unit != describedUnit().orElse(unit),
        "--unit " + String.valueOf(unit).toLowerCase(Locale.ROOT),
        "its unit is " + description.text("unit"));
  }

  /** Refuses a flag, naming it and what the description says. */
  public void contradiction(boolean contradicts, String flag, String fact) {
    if (contradicts) {
      throw new IllegalArgumentException(
          input.name()
              + ": "
              + flag
              + " contradicts "
              + found.file()
              + ", which says that "
              + fact);
    }
  }

  public boolean isDescribed() {
    return found.isPresent();
  }

  private RowReader.Content describedContent() {
    return switch (description.text("kind")) {
      case "lsf", "codes" -> RowReader.Content.LSF;
      case "isf" -> RowReader.Content.ISF;
      case "reflection" -> RowReader.Content.REFLECTION;
      case "lpc" -> RowReader.Content.LPC_FROM_A0;
      default -> RowReader.Content.UNKNOWN;
    };
  }

  private Optional<Unit> describedUnit() {
    return Stream.of(Unit.values())
        .filter(unit -> unit.name().equalsIgnoreCase(description.text("unit")))
        .findFirst();
  }

  private int sptkBytes() {
    String format = description.text("fileFormat");
    return !found.isPresent()
        ? Objects.requireNonNullElse(options.sptkBytes(), 0)
        : format.equals("sptk3") ? Float.BYTES : format.equals("sptk4") ? Double.BYTES : 0;
  }

  private OptionalInt order() {
    Integer given = options.order();
    return given == null ? description.count("order") : OptionalInt.of(given);
  }

  private int sptkOrder() {
    return Math.min(
        LsfSolver.MAX_ORDER,
        order()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "an SPTK stream does not state its order: give --order")));
  }

  /** Returns what the description or else the header says that the numbers are. */
  public RowReader.Content content() {
    return found.isPresent() ? describedContent() : reader.content();
  }

  public boolean hasColumn(String name) {
    return reader.hasColumn(name);
  }

  /** Returns the unit of its LSFs or ISFs. */
  public Unit unit() {
    return describedUnit().orElse(Objects.requireNonNullElse(options.unit(), Unit.RAD));
  }

  /** Returns the sample rate, or NaN. */
  public double rate() {
    return Objects.requireNonNullElse(options.rate(), description.number("sampleRate"));
  }

  /** Starts reading rows of p values each, or else of filters. */
  public FrameTable frames(boolean holdsLsf) throws IOException {
    boolean gainFirst = found.isPresent() ? description.flag("gainColumn") : options.gainFirst();
    return new FrameTable(
        reader,
        new Conventions(
            holdsLsf,
            options.negate(),
            options.noLeadingOne(),
            gainFirst,
            sptkBytes() > 0,
            found.isPresent(),
            order()),
        input::warn);
  }

  /** Starts reading rows of LSFs of speech, and refuses a table that holds something else. */
  public FrameTable lsfs() throws IOException {
    RowReader.Content content = content();
    if (!List.of(RowReader.Content.LSF, RowReader.Content.UNKNOWN, RowReader.Content.NO_LEADING_ONE)
        .contains(content)) {
      throw new IOException("it holds " + content.noun + ", not LSFs; convert --to lsf makes them");
    }
    FrameTable frames = frames(true);
    if (options.unit() == null && !found.isPresent()) {
      requireRadians(
          frames.firstLsfs().stream()
              .filter(row -> Arrays.stream(row).allMatch(Double::isFinite))
              .toList());
    }
    return frames;
  }

  private static void requireRadians(List<double[]> rows) throws IOException {
    Map<String, Predicate<double[]>> signs = new LinkedHashMap<>();
    signs.put("hz", row -> rises(row, 1) && row[0] > Math.PI);
    signs.put(
        "cycles",
        row -> rises(row, 1) && row.length > 2 && row[0] > 0 && row[row.length - 1] <= MOST_CYCLES);
    signs.put(
        "cos",
        row ->
            rises(row, -1) && row[0] <= 1 && row[row.length - 1] < 0 && row[row.length - 1] >= -1);
    for (Map.Entry<String, Predicate<double[]>> sign : signs.entrySet()) {
      if (!rows.isEmpty() && rows.stream().allMatch(sign.getValue())) {
        throw new IOException(
            "its values cannot be LSFs of speech in radians, and nothing says their unit; give --unit, which looks like "
                + sign.getKey());
      }
    }
  }

  private static boolean rises(double[] row, int direction) {
    return IntStream.range(1, row.length).allMatch(k -> direction * (row[k] - row[k - 1]) > 0);
  }

  /**
   * Returns a row's time, from its own column or else from the given framing, or NaN. Call it once
   * for each row.
   */
  public double timeOf(Row row, Description framing) {
    frame =
        row instanceof Row.Values values && Double.isFinite(values.frame())
            ? (long) values.frame()
            : frame + 1;
    return hasColumn("time") ? row.time() : framing.timeOf(frame);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
