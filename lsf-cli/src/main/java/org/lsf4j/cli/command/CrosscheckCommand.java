package org.lsf4j.cli.command;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.lsf4j.cli.io.Console;
import org.lsf4j.cli.io.Input;
import org.lsf4j.cli.io.Overwrites;
import org.lsf4j.cli.io.Tally;
import org.lsf4j.cli.option.AnalysisFlags;
import org.lsf4j.cli.option.MethodName;
import org.lsf4j.cli.option.TableFlags;
import org.lsf4j.core.LsfSolver;
import org.lsf4j.frontend.AnalysisSettings;
import org.lsf4j.frontend.LpcAnalyzer;
import org.lsf4j.frontend.audio.AudioOptions;
import org.lsf4j.frontend.audio.AudioSource;
import org.lsf4j.frontend.audio.NotAudioException;
import org.lsf4j.roots.lsf.CrossCheck;
import org.lsf4j.roots.lsf.RootFinder;
import org.lsf4j.tables.Kind;
import org.lsf4j.tables.TableFormat;
import org.lsf4j.tables.TableOptions;
import org.lsf4j.tables.internal.describe.Descriptions;
import org.lsf4j.tables.internal.files.Destination;
import org.lsf4j.tables.internal.files.Failure;
import org.lsf4j.tables.internal.read.Frame;
import org.lsf4j.tables.internal.read.FrameTable;
import org.lsf4j.tables.internal.read.Frames;
import org.lsf4j.tables.internal.read.TableInput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "crosscheck",
    description = {
      "Holds eight other root-finders, newton and grid against exact, frame by frame.",
      "A method that gives up on a frame is counted. One that answers wrongly makes the exit code 1."
    })
public final class CrosscheckCommand implements Callable<Integer> {
  /** Newton's method confirms a cosine to 1e-9, which says less of an angle near 0 or pi. */
  private static final double NEWTON_TOLERANCE = 1e-6;

  /** More than is read to find that an input is not audio. */
  private static final int PEEK_BYTES = 1 << 18;

  private final Console console;
  private final BiFunction<MethodName, Integer, LsfSolver> solvers;

  @Parameters(
      paramLabel = "AUDIO|TABLE",
      description = "A recording or a table of filters; - for standard input.")
  private Path path = Path.of("-");

  @Mixin private AnalysisFlags analysis = new AnalysisFlags();
  @Mixin private TableFlags.WithScale layout = new TableFlags.WithScale();

  public CrosscheckCommand(Console console, BiFunction<MethodName, Integer, LsfSolver> solvers) {
    this.console = console;
    this.solvers = solvers;
  }

  @Override
  public Integer call() {
    Input input = new Input(console, path);
    AudioOptions options = analysis.audioOptions();
    Tally tally = new Tally(input);
    boolean isMatrix = TableFormat.namesATable(path) && !Files.exists(path);
    new Overwrites(console, Destination.STANDARD).protect(path);
    try (InputStream in =
            new BufferedInputStream(isMatrix ? InputStream.nullInputStream() : input.open());
        AudioSource audio = layout.isSptk() || isMatrix ? null : asAudio(input, in, options)) {
      CrossCheck check =
          audio == null ? checkTable(input, in, tally) : checkAudio(input, audio, tally);
      if (tally.frames == 0) {
        throw new IOException("it holds no frame to check");
      }
      print(check, tally);
      return tally.exitCode();
    } catch (IOException e) {
      throw new Failure(input.name(), e);
    }
  }

  /** Returns null, with the stream back at its start, if it is not audio. */
  private static @Nullable AudioSource asAudio(Input input, InputStream in, AudioOptions options)
      throws IOException {
    in.mark(PEEK_BYTES);
    try {
      if (Files.isRegularFile(input.path()) && !input.isStandard()) {
        return input.openAudio(options);
      }
      return AudioSource.open(
          new FilterInputStream(in) {
            @Override
            public void close() {}
          },
          options);
    } catch (NotAudioException e) {
      in.reset();
      return null;
    }
  }

  private CrossCheck checkAudio(Input input, AudioSource audio, Tally tally) throws IOException {
    AnalysisSettings settings = analysis.announced(console, audio.sampleRate());
    CrossCheck check = contestants(settings.order());
    LpcAnalyzer analyzer =
        new LpcAnalyzer(
            settings,
            frame ->
                record(
                    check.check(frame.lpc()),
                    "frame " + frame.index() + " at " + frame.time() + " s",
                    tally));
    try {
      input.play(audio, (samples, count) -> analyzer.push(samples, 0, count));
      analyzer.finish();
    } catch (IOException e) {
      analyzer.finish();
      print(check, tally);
      throw e;
    }
    return check;
  }

  private CrossCheck checkTable(Input input, InputStream in, Tally tally) throws IOException {
    TableOptions options = layout.options(analysis.order, analysis.rate);
    boolean isPipe = input.isStandard() || (Files.exists(path) && !Files.isRegularFile(path));
    try (TableInput table =
        isPipe
            ? TableInput.of(in, options, input::warn)
            : input.openTable(options, new Descriptions())) {
      FrameTable rows = layout.rows(table, Kind.LPC);
      Frames frames = new Frames(table, rows, table.rate(), Kind.LPC, rows.order, LsfSolver::exact);
      CrossCheck check = contestants(rows.order);
      for (Frame frame = frames.next(); frame != null; frame = frames.next()) {
        double[] filter = frame.values();
        record(
            filter == null ? List.of(frame.cause()) : check.check(filter),
            "frame " + tally.frames + ", " + frame.place(),
            tally);
      }
      return check;
    }
  }

  private static void record(List<String> complaints, String place, Tally tally) {
    if (complaints.isEmpty()) {
      tally.succeed();
    } else {
      tally.fail(place, String.join("; ", complaints));
    }
  }

  private CrossCheck contestants(int order) {
    Map<MethodName, Double> tolerances = new LinkedHashMap<>();
    MethodName.FAMILIES.forEach(method -> tolerances.put(method, RootFinder.TOLERANCE));
    tolerances.put(MethodName.NEWTON, NEWTON_TOLERANCE);
    tolerances.put(MethodName.GRID, MethodName.gridResolution(order));
    CrossCheck check = new CrossCheck(order);
    tolerances.forEach(
        (method, tolerance) ->
            check.add(method.toString(), solvers.apply(method, order), tolerance));
    return check;
  }

  private void print(CrossCheck check, Tally tally) {
    console.print(
        "%-21s %10s %10s %9s %9s %10s\n"
            .formatted("method", "worst, rad", "tolerance", "failures", "wrong", "us/frame"));
    for (CrossCheck.Entry entry : check.entries()) {
      console.print(
          String.format(
              Locale.ROOT,
              "%-21s %10.1e %10.1e %9d %9d %10.1f\n",
              entry.name(),
              entry.worstDeviation(),
              entry.tolerance(),
              entry.failures(),
              entry.disagreements(),
              entry.nanosecondsPerFrame() / 1000));
    }
    console.print(
        "\nFrames: "
            + tally.frames
            + ". Unstable or not finite, so checked for their status alone: "
            + check.framesWithoutLsfs()
            + ".\n");
  }
}
