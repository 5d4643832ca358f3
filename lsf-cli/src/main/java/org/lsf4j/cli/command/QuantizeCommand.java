package org.lsf4j.cli.command;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lsf4j.cli.io.Console;
import org.lsf4j.cli.io.Input;
import org.lsf4j.cli.io.Overwrites;
import org.lsf4j.cli.io.Tally;
import org.lsf4j.cli.option.EffortFlag;
import org.lsf4j.cli.option.NamedCodebook;
import org.lsf4j.cli.option.TableFlags;
import org.lsf4j.quantizer.LsfCodebook;
import org.lsf4j.quantizer.VectorQuantizer;
import org.lsf4j.tables.Kind;
import org.lsf4j.tables.TableFormat;
import org.lsf4j.tables.Unit;
import org.lsf4j.tables.internal.describe.Description;
import org.lsf4j.tables.internal.describe.Descriptions;
import org.lsf4j.tables.internal.files.Destination;
import org.lsf4j.tables.internal.files.Failure;
import org.lsf4j.tables.internal.files.Output;
import org.lsf4j.tables.internal.files.Results;
import org.lsf4j.tables.internal.read.CodeTable;
import org.lsf4j.tables.internal.read.Frame;
import org.lsf4j.tables.internal.read.Frames;
import org.lsf4j.tables.internal.read.TableInput;
import org.lsf4j.tables.internal.write.CsvWriter;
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
      names = "--order",
      paramLabel = "N",
      description = "The table's order. Default: the codebook's.")
  private @Nullable Integer order;

  @Mixin private TableFlags.WithScale said = new TableFlags.WithScale();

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
    named.require(order, rate);
    Input input = new Input(console, table);
    try (Results results = console.results()) {
      Output out = results.open(output);
      Coding coding = new Coding(named, input, out);
      out.keepIfInterrupted();
      Descriptions.stage(results, out, coding::describe);
      if (decode) {
        decodeTable(coding, input, results, out);
      } else {
        encodeTable(coding, input, results, out);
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
      return Math.max(coding.tally.exitCode(), results.isInPlace() ? 0 : 1);
    } catch (IOException e) {
      throw new Failure(input.name(), e);
    }
  }

  private void encodeTable(Coding coding, Input input, Results results, Output out)
      throws IOException {
    Integer known =
        order == null && said.isSptk() ? Integer.valueOf(coding.codebook.order()) : order;
    try (TableInput lsfs = input.openTable(said.options(known, rate), new Descriptions())) {
      Frames frames = new Frames(lsfs, said.rows(lsfs, Kind.LSF), coding.sampleRate);
      if (frames.rows.order != coding.codebook.order()) {
        throw new IOException("its rows have order " + frames.rows.order + ", and " + coding.named);
      } else if (Double.isFinite(lsfs.rate()) && lsfs.rate() != coding.sampleRate) {
        throw new IOException(
            "it is of audio at " + Math.round(lsfs.rate()) + " Hz, and " + coding.named);
      }
      coding.framing = lsfs.description.analysis();
      results.transfer(out, () -> coding.encode(frames), coding.writer::finish);
    }
  }

  private void decodeTable(Coding coding, Input input, Results results, Output out)
      throws IOException {
    Descriptions.Found found =
        input.isStandard()
            ? Descriptions.Found.NOTHING
            : new Descriptions().find(input.path(), input::warn);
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
    coding.framing = found.description().analysis();
    try (InputStream in = input.open()) {
      CodeTable codes = new CodeTable(in, coding.codebook.bits());
      List<CodeTable.Entry> first = codes.firstRows(CodebookCheck.ROWS);
      if (encoders.isEmpty() && !CodebookCheck.require(coding.named, first)) {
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
      results.transfer(out, () -> coding.decode(codes), coding.writer::finish);
    }
  }

  /** One run. A frame that fails gets no code and changes no state; its row tells a decoder so. */
  private final class Coding {
    private final NamedCodebook named;
    private final LsfCodebook codebook;
    private final Input input;
    private final VectorQuantizer quantizer;
    private final int sampleRate;
    private final Unit writtenUnit = Objects.requireNonNullElse(said.unit, Unit.RAD);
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
      writer = CsvWriter.coded(out.stream(), Kind.LSF.columns(codebook.order()));
      lsf = new double[codebook.order()];
    }

    Description describe() {
      return Description.of(Kind.LSF, TableFormat.CSV, codebook.order(), false)
          .with("kind", Description.CODES)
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

    boolean encode(Frames frames) throws IOException {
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

    boolean decode(CodeTable codes) throws IOException {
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
      writer.writeCoded(frame, status, code, lsf);
    }

    private void writeFailed(long frame, String status) {
      writer.writeCoded(frame, status, OptionalLong.empty(), null);
    }
  }
}
