package org.lsf4j.cli.command;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lsf4j.cli.io.Console;
import org.lsf4j.cli.io.Destination;
import org.lsf4j.cli.io.Failure;
import org.lsf4j.cli.io.Input;
import org.lsf4j.cli.io.Output;
import org.lsf4j.cli.io.Overwrites;
import org.lsf4j.cli.option.EffortFlag;
import org.lsf4j.cli.option.NamedCodebook;
import org.lsf4j.cli.option.Unit;
import org.lsf4j.cli.table.CodeTable;
import org.lsf4j.cli.table.CsvWriter;
import org.lsf4j.cli.table.FrameTable;
import org.lsf4j.cli.table.Row;
import org.lsf4j.core.LsfStatus;
import org.lsf4j.quantizer.LsfCodebook;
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
  private Unit unit = Unit.RAD;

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
    try (InputStream in = input.open();
        Output out = new Output(console, output)) {
      Coding coding = new Coding(named.codebook(), input, out);
      out.keepIfInterrupted();
      if (decode) {
        CodeTable codes = new CodeTable(in, named.codebook().bits());
        out.transfer(() -> coding.decode(codes), coding.writer::finish);
      } else {
        FrameTable frames = LsfRows.open(input, in);
        if (frames.order() != named.codebook().order()) {
          throw new IOException("its rows have order " + frames.order() + ", and " + named);
        }
        out.transfer(() -> coding.encode(frames), coding.writer::finish);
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
      return coding.tally.exitCode();
    } catch (IOException e) {
      throw new Failure(input.name(), e);
    }
  }

  /** One run. A frame that fails gets no code and changes no state; its row tells a decoder so. */
  private final class Coding {
    private final VectorQuantizer quantizer;
    private final int sampleRate;
    private final Tally tally;
    private final CsvWriter writer;
    private final double[] lsf;
    private long concealed;
    private long firstConcealed;

    Coding(LsfCodebook codebook, Input input, Output out) {
      quantizer = effort.quantizer(codebook);
      sampleRate = codebook.sampleRate();
      tally = new Tally(input);
      writer = CsvWriter.coded(out.stream(), Unit.names("lsf", 1, codebook.order()));
      lsf = new double[codebook.order()];
    }

    boolean encode(FrameTable frames) throws IOException {
      for (Row row = frames.next(); row != null; row = frames.next()) {
        LsfStatus status = LsfRows.radians(row, unit, sampleRate, tally);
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
      tally.succeed();
      write(frame, CodeTable.CONCEALED, OptionalLong.empty());
    }

    private void write(long frame, String status, OptionalLong code) {
      unit.fromRadians(lsf, sampleRate, lsf);
      writer.writeCoded(frame, status, code, lsf);
    }

    private void writeFailed(long frame, String status) {
      writer.writeCoded(frame, status, OptionalLong.empty(), null);
    }
  }
}
