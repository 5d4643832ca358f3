package org.lsf4j.cli.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lsf4j.cli.analysis.BatchAnalysis;
import org.lsf4j.cli.analysis.Recipe;
import org.lsf4j.cli.analysis.SideOutput;
import org.lsf4j.cli.analysis.Tabulator;
import org.lsf4j.cli.io.Console;
import org.lsf4j.cli.io.Input;
import org.lsf4j.cli.io.Overwrites;
import org.lsf4j.cli.option.AnalysisFlags;
import org.lsf4j.cli.option.ListFlags;
import org.lsf4j.cli.option.RowFlags;
import org.lsf4j.cli.option.SolverFlags;
import org.lsf4j.cli.option.ThreadsFlag;
import org.lsf4j.cli.plot.Fonts;
import org.lsf4j.cli.plot.TrackPlot;
import org.lsf4j.core.Warp;
import org.lsf4j.frontend.audio.AudioOptions;
import org.lsf4j.frontend.audio.AudioSource;
import org.lsf4j.tables.Kind;
import org.lsf4j.tables.TableFormat;
import org.lsf4j.tables.internal.describe.Descriptions;
import org.lsf4j.tables.internal.files.Destination;
import org.lsf4j.tables.internal.files.Failure;
import org.lsf4j.tables.internal.files.Output;
import org.lsf4j.tables.internal.files.Results;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "analyze",
    description = {
      "Prints the LSFs of a recording as CSV: time,status,gain,lsf1,...",
      "Time is the start of the frame in seconds, or its centre with --center. Gain is the RMS of the residual; full scale is 1."
    })
public final class AnalyzeCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(
      paramLabel = "AUDIO",
      arity = "0..*",
      description =
          "WAV, AIFF, AU, FLAC, SPHERE, MP3, Ogg Vorbis, and most else if ffmpeg is installed; - for standard input. With --output-dir or an archive, any number of files and folders.")
  private List<Path> paths = List.of();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "Write here. A name ending in .npy gives a NumPy array, and one in .ark a Kaldi archive.")
  private @Nullable Path output;

  @Option(
      names = "--output-dir",
      paramLabel = "DIR",
      description = "Write a file for each recording, mirroring each folder's tree below DIR.")
  private @Nullable Path folder;

  @Option(
      names = "--plot",
      paramLabel = "PNG",
      description = "Also draw the LSFs or formants over a spectrogram.")
  private @Nullable Path plot;

  @Option(
      names = "--residual",
      paramLabel = "WAV",
      description =
          "Also write the prediction residual as float WAV, from which synthesize makes the recording again.")
  private @Nullable Path residual;

  @Option(
      names = "--resume",
      description =
          "With --output-dir, skip each recording whose table is complete and of the same source and settings.")
  private boolean resume;

  @Option(
      names = "--overwrite",
      description =
          "Replace even a file that lsf has no record of writing, in --output-dir or as an archive's index.")
  private boolean overwrite;

  @Mixin private ListFlags list = new ListFlags();
  @Mixin private ThreadsFlag threads = new ThreadsFlag();
  @Mixin private RowFlags rows = new RowFlags();
  @Mixin private SolverFlags solver = new SolverFlags();
  @Mixin private AnalysisFlags analysis = new AnalysisFlags();

  public AnalyzeCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws InterruptedException {
    AudioOptions options = analysis.audioOptions();
    solver.solver(1);
    rows.settle(output);
    list.check(paths);
    checkOutputs();
    Recipe recipe = new Recipe(console, analysis, solver, rows);
    int threadCount = threads.count();
    if (folder != null) {
      return new BatchAnalysis(recipe, paths, list, threadCount)
          .intoFolder(folder, resume, overwrite);
    } else if (isArchive()) {
      return new BatchAnalysis(recipe, paths, list, threadCount)
          .intoArchive(Objects.requireNonNull(output), overwrite);
    }
    Input input = new Input(console, paths.get(0));
    if (!input.isStandard() && Files.isDirectory(input.path())) {
      throw new Failure(
          input.name(), "a folder, not a file; --output-dir analyses all that is in it");
    }
    new Overwrites(
            console, Objects.requireNonNullElse(output, Destination.STANDARD), plot, residual)
        .protect(input.path());
    if (plot != null) {
      Fonts.require(plot);
    }
    try (AudioSource source = input.openAudio(options)) {
      return analyze(recipe, input, source);
    } catch (IOException e) {
      throw new Failure(input.name(), e);
    }
  }

  private void checkOutputs() {
    require(
        rows.kind().holdsFilter()
            || analysis
                .settings(Objects.requireNonNullElse(analysis.rate, 16_000))
                .warp()
                .equals(Warp.NONE),
        rows.kind().noun() + " are taken only of plain filters, without --warp and --gamma");
    require(residual == null || rows.kind() == Kind.LSF, "--residual needs --to lsf");
    require(
        plot == null || rows.kind() == Kind.LSF || rows.kind() == Kind.FORMANTS,
        "--plot needs --to lsf or --to formants");
    require(
        folder == null || (output == null && plot == null && residual == null),
        "--output-dir goes with none of -o, --plot and --residual");
    require(
        !isArchive() || (output != null && plot == null && residual == null),
        "a Kaldi archive needs -o FILE, and goes with neither --plot nor --residual");
    require(
        !resume || !isArchive(),
        "--resume cannot add to an archive; split the list and write an archive for each part, or use --output-dir");
    require(!resume || folder != null, "--resume needs --output-dir");
    require(
        paths.size() == 1 || folder != null || isArchive(),
        "more than one recording, or a list, needs --output-dir or -o FILE.ark");
  }

  private boolean isArchive() {
    return rows.format() == TableFormat.KALDI;
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new IllegalArgumentException(message);
    }
  }

  private int analyze(Recipe recipe, Input input, AudioSource source) throws IOException {
    Tabulator tabulator = recipe.tabulator(source.sampleRate());
    try (Results results = console.results()) {
      Output out = results.open(output);
      List<SideOutput> sides = new ArrayList<>();
      if (plot != null) {
        sides.add(
            new SideOutput.Picture(
                new TrackPlot(tabulator.settings, rows.kind() == Kind.FORMANTS),
                results.open(plot)));
      }
      if (residual != null) {
        sides.add(new SideOutput.Residual(tabulator.settings, results.open(residual)));
      }
      if (!sides.isEmpty()) {
        out.outliveReader();
      }
      out.keepIfInterrupted();
      Descriptions.stage(
          results, out, () -> recipe.describe(source.sampleRate()).with("source", input.name()));
      return tabulator.run(input, source, results, out, sides);
    }
  }
}
