package org.lsf4j.cli.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lsf4j.cli.io.Console;
import org.lsf4j.cli.io.Input;
import org.lsf4j.cli.io.Overwrites;
import org.lsf4j.cli.io.Tally;
import org.lsf4j.cli.option.KindFlags;
import org.lsf4j.cli.option.SolverFlags;
import org.lsf4j.cli.option.TableFlags;
import org.lsf4j.cli.option.WarpFlags;
import org.lsf4j.tables.Kind;
import org.lsf4j.tables.TableFormat;
import org.lsf4j.tables.Unit;
import org.lsf4j.tables.internal.describe.Descriptions;
import org.lsf4j.tables.internal.files.Destination;
import org.lsf4j.tables.internal.files.Failure;
import org.lsf4j.tables.internal.files.Output;
import org.lsf4j.tables.internal.files.Results;
import org.lsf4j.tables.internal.read.Frame;
import org.lsf4j.tables.internal.read.FrameTable;
import org.lsf4j.tables.internal.read.Frames;
import org.lsf4j.tables.internal.read.TableInput;
import org.lsf4j.tables.internal.write.RowWriter;
import org.lsf4j.tables.internal.write.TableLayout;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "convert",
    description = {
      "Converts a table of filters to LSFs or another kind, or back, one frame a row. --format and --unit hold for the output too.",
      "A filter is 1,a1,...,ap for A(z) = 1 + a1/z + ... + ap/z^p."
    })
public final class ConvertCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(paramLabel = "TABLE", description = "A file, or - for standard input.")
  private Path table = Path.of("-");

  @Mixin private KindFlags columns = new KindFlags();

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
      names = "--rate",
      paramLabel = "HZ",
      description = "The sample rate, for --unit hz and for formants.")
  private @Nullable Double rate;

  @Mixin private TableFlags.WithScale said = new TableFlags.WithScale();
  @Mixin private WarpFlags warp = new WarpFlags();
  @Mixin private SolverFlags solver = new SolverFlags();

  public ConvertCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    solver.solver(1);
    columns.check();
    Input input = new Input(console, table);
    if (said.unit == Unit.HZ && rate == null && !Files.isRegularFile(table)) {
      throw new IllegalArgumentException("--unit hz needs --rate");
    }
    new Overwrites(console, output).protect(table);
    try (TableInput in =
        input.openTable(warp.declare(said.options(order, rate)), new Descriptions())) {
      Kind from = in.description.kind().orElse(columns.kind == Kind.LPC ? Kind.LSF : Kind.LPC);
      Kind to = Objects.requireNonNullElse(columns.kind, from.hasUnit() ? Kind.LPC : Kind.LSF);
      if (from == to && !in.sourceOfKind().isEmpty()) {
        throw new IOException(
            "its " + in.sourceOfKind() + " says that it holds " + from.noun() + " already");
      }
      said.requireFiltersIfSaid(from);
      FrameTable rows = in.rows(from);
      TableFormat format =
          KindFlags.formatOf(output) == TableFormat.NPY
              ? TableFormat.NPY
              : Objects.requireNonNullElse(said.format, TableFormat.CSV);
      Unit unit = to.hasUnit() ? Objects.requireNonNullElse(said.unit, Unit.RAD) : Unit.RAD;
      if (unit == Unit.HZ && !(in.rate() > 0)) {
        throw new IllegalArgumentException("--unit hz needs --rate");
      }
      TableLayout layout =
          new TableLayout(to, rows.order, columns.size(rows.order), unit, format, false);
      return convert(
          input, in, new Frames(in, rows, in.rate(), to, layout.size(), solver::solver), layout);
    } catch (IOException e) {
      throw new Failure(input.name(), e);
    }
  }

  private int convert(Input input, TableInput in, Frames frames, TableLayout layout)
      throws IOException {
    Tally tally = new Tally(input);
    try (Results results = console.results()) {
      Output out = results.open(output);
      out.keepIfInterrupted();
      RowWriter writer = layout.writer(out);
      Descriptions.stage(
          results,
          out,
          () -> layout.describe().with(in.description.analysis()).with("source", input.name()));
      results.transfer(
          out, () -> copy(input, frames, layout, in.rate(), writer, tally), writer::finish);
    }
    if (tally.frames == 0) {
      input.warn("the table has no rows");
    }
    return tally.exitCode(frames);
  }

  private static boolean copy(
      Input input, Frames frames, TableLayout layout, double rate, RowWriter writer, Tally tally)
      throws IOException {
    boolean needsGain = layout.kind() == Kind.CEPSTRUM;
    for (Frame frame = frames.next(); frame != null; frame = frames.next()) {
      double[] values = tally.count(frame);
      if (values != null) {
        layout.unit().fromRadians(values, rate, values);
        if (needsGain && Double.isNaN(frame.gain())) {
          needsGain = false;
          input.warn(frame.place() + " has no gain, so c0 is 0");
        }
      }
      writer.write(tally.frames - 1.0, frame.status(), frame.gain(), values);
      if (!frames.rows.ready()) {
        writer.flush();
      }
    }
    return tally.isResult();
  }
}
