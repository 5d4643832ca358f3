package org.lsf4j.cli.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lsf4j.cli.io.Console;
import org.lsf4j.cli.io.Destination;
import org.lsf4j.cli.io.Failure;
import org.lsf4j.cli.io.Input;
import org.lsf4j.cli.io.Output;
import org.lsf4j.cli.io.Overwrites;
import org.lsf4j.cli.io.Tally;
import org.lsf4j.cli.option.SolverFlags;
import org.lsf4j.cli.option.TableFlags;
import org.lsf4j.cli.table.CsvWriter;
import org.lsf4j.cli.table.Description;
import org.lsf4j.cli.table.Descriptions;
import org.lsf4j.cli.table.FrameTable;
import org.lsf4j.cli.table.NpyWriter;
import org.lsf4j.cli.table.Row;
import org.lsf4j.cli.table.RowReader;
import org.lsf4j.cli.table.RowWriter;
import org.lsf4j.cli.table.SptkWriter;
import org.lsf4j.cli.table.TableInput;
import org.lsf4j.cli.table.Unit;
import org.lsf4j.core.LsfStatus;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "convert",
    description = {
      "Converts a table of filters to LSFs, or back, one frame a row.",
      "A filter is 1,a1,...,ap for A(z) = 1 + a1/z + ... + ap/z^p."
    })
public final class ConvertCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(paramLabel = "TABLE", description = "A file, or - for standard input.")
  private Path table = Path.of("-");

  @Option(
      names = "--to",
      paramLabel = "lsf|lpc|isf",
      description =
          "Default: lsf, or lpc if the header or description names LSFs or ISFs. ISFs are AMR-WB's.")
  private Conversion.@Nullable Target target;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write here. A name ending in .npy gives a NumPy array.")
  private Path output = Destination.STANDARD;

  @Option(
      names = "--order",
      paramLabel = "N",
      description = "1 to 128. Default: from the width of the table.")
  private @Nullable Integer order;

  @Option(
      names = "--unit",
      paramLabel = "U",
      description = "Of the LSFs read or written: rad (default), hz, cycles or cos.")
  private @Nullable Unit unit;

  @Option(names = "--rate", paramLabel = "HZ", description = "The sample rate, for --unit hz.")
  private @Nullable Double rate;

  @Mixin private TableFlags layout = new TableFlags();
  @Mixin private SolverFlags solver = new SolverFlags();

  public ConvertCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    solver.solver(1);
    Input input = new Input(console, table);
    if (unit == Unit.HZ && (rate == null ? !Files.isRegularFile(table) : !(rate > 0))) {
      throw new IllegalArgumentException("--unit hz needs a positive --rate");
    }
    new Overwrites(console, output).protect(table);
    try (TableInput in =
        new TableInput(input, layout.options(order, rate, unit), new Descriptions())) {
      if ((unit == Unit.HZ || in.unit() == Unit.HZ) && !(in.rate() > 0)) {
        throw new IllegalArgumentException("--unit hz needs a positive --rate");
      }
      RowReader.Content content = in.content();
      Conversion.Target to =
          target != null
              ? target
              : content == RowReader.Content.LSF || content == RowReader.Content.ISF
                  ? Conversion.Target.LPC
                  : Conversion.Target.LSF;
      if (content.name().equals(to.name())
          || (in.isDescribed() && !content.isDerived() && to == Conversion.Target.LPC)) {
        throw new IOException(
            "its "
                + (in.isDescribed() ? "description" : "header")
                + " says that it holds "
                + content.noun
                + " already");
      }
      boolean derived = content.isDerived() || to == Conversion.Target.LPC;
      if (derived && (layout.negate || layout.noLeadingOne)) {
        throw new IllegalArgumentException("--negate and --no-leading-one describe LPC input only");
      }
      FrameTable frames = in.frames(derived);
      return convert(
          in,
          frames,
          Conversion.between(
              content, to, frames.order(), solver::solver, in.unit(), writtenUnit(), in.rate()),
          to);
    } catch (IOException e) {
      throw new Failure(input.name(), e);
    }
  }

  private Unit writtenUnit() {
    return Objects.requireNonNullElse(unit, Unit.RAD);
  }

  private int convert(TableInput in, FrameTable frames, Conversion conversion, Conversion.Target to)
      throws IOException {
    Input input = in.input;
    int p = frames.order();
    List<String> names =
        to == Conversion.Target.LPC
            ? Unit.names("a", 0, p)
            : Unit.names(to == Conversion.Target.ISF ? "isf" : "lsf", 1, p);
    double[] result = new double[names.size()];
    Tally tally = new Tally(input);
    try (Output out = new Output(console, output)) {
      RowWriter writer;
      boolean npy = output.toString().toLowerCase(Locale.ROOT).endsWith(".npy");
      if (npy) {
        writer = new NpyWriter(out, names.size(), false);
      } else {
        writer =
            layout.format() == TableFlags.Format.CSV
                ? new CsvWriter(out.stream(), false, names)
                : new SptkWriter(out.stream(), p, layout.format().bytes, true);
      }
      out.keepIfInterrupted();
      String format = npy ? "npy" : layout.format().name().toLowerCase(Locale.ROOT);
      Description description =
          Description.of(to.name().toLowerCase(Locale.ROOT), format, p, format.startsWith("sptk"))
              .with(
                  to == Conversion.Target.LPC
                      ? Description.NONE
                      : Description.NONE.with("unit", writtenUnit()))
              .with(
                  in.rate() == Math.rint(in.rate())
                      ? Description.NONE.with("sampleRate", (long) in.rate())
                      : Description.NONE)
              .with(in.description.framing())
              .with("source", input.name());
      try {
        out.transfer(
            () -> {
              for (Row row = frames.next(); row != null; row = frames.next()) {
                double index = (double) tally.frames;
                String status = convert(row, conversion, result, tally);
                writer.write(
                    index,
                    status,
                    row instanceof Row.Values values ? values.gain() : Double.NaN,
                    status.equals("OK") ? result : null);
                if (!frames.ready()) {
                  writer.flush();
                }
              }
              return tally.anyGood();
            },
            writer::finish);
      } finally {
        Descriptions.store(console, out, description);
      }
    }
    if (tally.frames == 0) {
      input.warn("the table has no rows");
    }
    int code = tally.exitCode();
    conversion.hint(tally.frames).ifPresent(hint -> console.say(input.name() + ": " + hint));
    return code;
  }

  private static String convert(Row row, Conversion conversion, double[] result, Tally tally) {
    if (row instanceof Row.Failed failed) {
      tally.fail(row.place(), failed.cause());
      return failed.status();
    }
    LsfStatus status = conversion.apply(((Row.Values) row).values(), result);
    if (status == LsfStatus.OK) {
      tally.succeed();
    } else {
      tally.fail(row.place(), conversion.explain(status));
    }
    return status.name();
  }
}
