package org.lsf4j.cli.command;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lsf4j.cli.io.Console;
import org.lsf4j.cli.io.Destination;
import org.lsf4j.cli.io.Failure;
import org.lsf4j.cli.io.Input;
import org.lsf4j.cli.io.Output;
import org.lsf4j.cli.io.Overwrites;
import org.lsf4j.cli.io.Tally;
import org.lsf4j.cli.option.EffortFlag;
import org.lsf4j.cli.option.NamedCodebook;
import org.lsf4j.cli.table.CodeTable;
import org.lsf4j.cli.table.CsvWriter;
import org.lsf4j.cli.table.Description;
import org.lsf4j.cli.table.Descriptions;
import org.lsf4j.cli.table.FrameTable;
import org.lsf4j.cli.table.LsfRows;
import org.lsf4j.cli.table.Row;
import org.lsf4j.cli.table.TableInput;
import org.lsf4j.cli.table.TableOptions;
import org.lsf4j.cli.table.Unit;
import org.lsf4j.core.LsfStatus;
import org.lsf4j.quantizer.LsfCodebook;
import org.lsf4j.quantizer.VectorDecoder;
import org.lsf4j.quantizer.VectorQuantizer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "quantize",
    description = {
      "Codes a table of LSFs, and prints CSV: frame,status,code,lsf1,...",
      "The LSFs printed are the decoder's. The shipped codebooks expect a frame every 20 ms."
    })
public final class QuantizeCommand implements Callable<Integer> {
  /** The time from frame to frame that codebooks are trained for. */
  static final int HOP_MILLISECONDS = 20;

  /**
   * Tables may round their LSFs, but another codebook is much further off than this, in radians.
   */
  private static final double SAME_LSF = 0.02;

  private final Console console;

  @Parameters(paramLabel = "TABLE", description = "A file, or - for standard input.")
  private Path table = Destination.STANDARD;

  @Option(
      names = "--codebook",
      paramLabel = "NAME|FILE",
      required = true,
      description = NamedCodebook.CHOICES)
  private String name = "";

  @Option(
      names = "--decode",
      description =
          "Read the column named code, and print the same LSFs. A frame whose code is empty or whose row is missing is concealed.")
  private boolean decode;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write here.")
  private Path output = Destination.STANDARD;

  @Option(
      names = "--unit",
      paramLabel = "U",
      description = "Of the LSFs read and written: rad (default), hz, cycles or cos.")
  private @Nullable Unit unit;

  @Option(
      names = "--rate",
      paramLabel = "HZ",
      description = "The table's sample rate, to have a codebook of another refused.")
  private @Nullable Integer rate;

  @Mixin private EffortFlag effort = new EffortFlag();

  public QuantizeCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    if (output.toString().toLowerCase(Locale.ROOT).endsWith(".npy")) {
      throw new IllegalArgumentException(
          "quantize writes CSV, since an array of float64 cannot hold every code");
    }
    NamedCodebook named =
        NamedCodebook.load(console, name, new Overwrites(console, output).protect(table));
    named.require(null, rate);
    Input input = new Input(console, table);
    try (Output out = new Output(console, output)) {
      Coding coding = new Coding(named, input, out);
      out.keepIfInterrupted();
      try {
        if (decode) {
          decodeTable(coding, input, out);
        } else {
          encodeTable(coding, input, out);
        }
      } finally {
        Descriptions.store(console, out, coding.describe());
      }
      if (coding.tally.frames == 0) {
        input.warn("the table has no rows");
      }
      if (coding.concealed > 0) {
        input.warn(
            coding.concealed
                + " of "
                + coding.tally.frames
                + " frames had no code or no row, and were concealed; the first is frame "
                + coding.firstConcealed);
      }
      if (coding.guessed) {
        named.warnIfNotForLoss(console);
      }
      return coding.tally.exitCode();
    } catch (IOException e) {
      throw new Failure(input.name(), e);
    }
  }

  private void encodeTable(Coding coding, Input input, Output out) throws IOException {
    try (TableInput lsfs =
        new TableInput(input, TableOptions.of(null, rate, unit), new Descriptions())) {
      FrameTable frames = lsfs.lsfs();
      if (frames.order() != coding.codebook.order()) {
        throw new IOException("its rows have order " + frames.order() + ", and " + coding.named);
      } else if (Double.isFinite(lsfs.rate()) && lsfs.rate() != coding.sampleRate) {
        throw new IOException(
            "it is of audio at " + Math.round(lsfs.rate()) + " Hz, and " + coding.named);
      }
      coding.framing = lsfs.description.framing();
      out.transfer(() -> coding.encode(lsfs, frames), coding.writer::finish);
    }
  }

  private void decodeTable(Coding coding, Input input, Output out) throws IOException {
    Descriptions.Found found = new Descriptions().find(input);
    String encoders = found.description().text("codebook");
    if (!encoders.isEmpty() && !encoders.equals(coding.codebook.id())) {
      throw new IOException(
          "its codes were made with "
              + found.description().text("codebookName")
              + " ("
              + encoders
              + "), as "
              + found.file()
              + " says, and cannot be decoded with "
              + coding.named.name()
              + " ("
              + coding.codebook.id()
              + ")");
    }
    coding.framing = found.description().framing();
    try (InputStream in = input.open()) {
      CodeTable codes = new CodeTable(in, coding.codebook.bits());
      CodeTable.Entry first = codes.next();
      if (encoders.isEmpty() && first != null) {
        requireSameCodebook(coding.named, first, codes.lsfsOfLastRow());
      }
      out.transfer(() -> coding.decode(first, codes), coding.writer::finish);
    }
  }

  /**
   * Checks a table that has no description by the LSFs beside its first code. Only frame 0 can
   * tell, since every later one depends on codes that may have been lost.
   */
  private static void requireSameCodebook(
      NamedCodebook named, CodeTable.Entry first, double[] stored) throws IOException {
    if (first.kind() != CodeTable.Kind.CODE || first.frame() != 0 || stored.length == 0) {
      return;
    }
    double[] decoded = new double[named.codebook().order()];
    new VectorDecoder(named.codebook()).decode(first.code(), decoded);
    for (Unit anyUnit : Unit.values()) {
      double[] radians = stored.clone();
      anyUnit.toRadians(radians, named.codebook().sampleRate());
      if (radians.length == decoded.length
          && IntStream.range(0, decoded.length)
              .allMatch(k -> Math.abs(radians[k] - decoded[k]) <= SAME_LSF)) {
        return;
      }
    }
    throw new IOException(
        first.place()
            + ": its LSFs are not what its code gives with "
            + named.name()
            + ", so the encoder had another codebook; if you changed the codes on purpose, remove the lsf columns");
  }

  /** One run. A frame that fails gets no code and changes no state; its row tells a decoder so. */
  private final class Coding {
    private final NamedCodebook named;
    private final LsfCodebook codebook;
    private final Input input;
    private final VectorQuantizer quantizer;
    private final int sampleRate;
    private final Unit writtenUnit = Objects.requireNonNullElse(unit, Unit.RAD);
    private final Tally tally;
    private final CsvWriter writer;
    private final double[] lsf;
    private Description framing = Description.NONE;
    private boolean guessed;
    private long concealed;
    private long firstConcealed;

    Coding(NamedCodebook named, Input input, Output out) {
      this.named = named;
      this.input = input;
      codebook = named.codebook();
      quantizer = effort.quantizer(codebook);
      sampleRate = codebook.sampleRate();
      tally = new Tally(input);
      writer = CsvWriter.coded(out.stream(), Unit.names("lsf", 1, codebook.order()));
      lsf = new double[codebook.order()];
    }

    Description describe() {
      return Description.of("codes", "csv", codebook.order(), false)
          .with("unit", writtenUnit)
          .with("sampleRate", sampleRate)
          .with(framing)
          .with("codebook", codebook.id())
          .with("codebookName", named.name())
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

    boolean encode(TableInput table, FrameTable frames) throws IOException {
      double lastTime = Double.NaN;
      for (Row row = frames.next(); row != null; row = frames.next()) {
        double time = table.timeOf(row, table.description);
        if (tally.frames == 1) {
          noteHop(time - lastTime);
        }
        lastTime = time;
        LsfStatus status = LsfRows.radians(row, table.unit(), sampleRate, tally);
        if (status == LsfStatus.OK) {
          write(
              tally.frames - 1,
              "OK",
              OptionalLong.of(quantizer.encode(((Row.Values) row).values(), lsf)));
        } else {
          writeFailed(
              tally.frames - 1, row instanceof Row.Failed failed ? failed.status() : status.name());
        }
        if (!frames.ready()) {
          writer.flush();
        }
      }
      return tally.anyGood();
    }

    boolean decode(CodeTable.@Nullable Entry first, CodeTable codes) throws IOException {
      for (CodeTable.Entry entry = first; entry != null; entry = codes.next()) {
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
      return tally.frames > tally.failed + concealed;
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
      writer.writeCoded(frame, status, code, lsf);
    }

    private void writeFailed(long frame, String status) {
      writer.writeCoded(frame, status, OptionalLong.empty(), null);
    }
  }
}
