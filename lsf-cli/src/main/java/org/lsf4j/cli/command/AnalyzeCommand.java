package org.lsf4j.cli.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lsf4j.cli.io.Console;
import org.lsf4j.cli.io.Destination;
import org.lsf4j.cli.io.Failure;
import org.lsf4j.cli.io.Input;
import org.lsf4j.cli.io.Output;
import org.lsf4j.cli.io.Overwrites;
import org.lsf4j.cli.option.AnalysisFlags;
import org.lsf4j.cli.option.RowFlags;
import org.lsf4j.cli.option.SolverFlags;
import org.lsf4j.cli.plot.Fonts;
import org.lsf4j.cli.plot.TrackPlot;
import org.lsf4j.frontend.audio.AudioOptions;
import org.lsf4j.frontend.audio.AudioSource;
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
      arity = "1..*",
      description =
          "WAV, AIFF, AU, FLAC, SPHERE, MP3, Ogg Vorbis, and most else if ffmpeg is installed; - for standard input. With --output-dir, any number of files and folders.")
  private List<Path> paths = List.of();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write here. A name ending in .npy gives a NumPy array of the LSFs.")
  private @Nullable Path output;

  @Option(
      names = "--output-dir",
      paramLabel = "DIR",
      description =
          "Write a file for each recording, on all cores, mirroring each folder's tree below DIR.")
  private @Nullable Path folder;

  @Option(
      names = "--plot",
      paramLabel = "PNG",
      description = "Also draw the LSFs over a spectrogram.")
  private @Nullable Path plot;

  @Option(
      names = "--residual",
      paramLabel = "WAV",
      description =
          "Also write the prediction residual as float WAV, from which synthesize makes the recording again.")
  private @Nullable Path residual;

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
    if ((plot != null || residual != null) && rows.target != RowFlags.Target.LSF) {
      throw new IllegalArgumentException("--plot and --residual need --to lsf");
    }
    if (folder != null) {
      if (output != null || plot != null || residual != null) {
        throw new IllegalArgumentException(
            "--output-dir goes with none of -o, --plot and --residual");
      }
      return new FolderAnalysis(console, paths, folder, rows.extension(), options)
          .run(this::tabulator);
    }
    if (paths.size() > 1) {
      throw new IllegalArgumentException("more than one recording needs --output-dir");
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
      return analyze(input, source);
    } catch (IOException e) {
      throw new Failure(input.name(), e);
    }
  }

  private Tabulator tabulator(int rate) {
    return new Tabulator(analysis.announced(console, rate), solver, rows);
  }

  private int analyze(Input input, AudioSource source) throws IOException {
    Tabulator tabulator = tabulator(source.sampleRate());
    try (Output out = new Output(console, output);
        Output picture = new Output(console, plot);
        Output sound = new Output(console, residual)) {
      List<SideOutput> sides = new ArrayList<>();
      if (plot != null) {
        sides.add(new SideOutput.Picture(new TrackPlot(tabulator.settings), picture));
      }
      if (residual != null) {
        sides.add(new SideOutput.Residual(tabulator.settings, sound));
      }
      if (!sides.isEmpty()) {
        out.outliveReader();
      }
      return tabulator.run(input, source, out, sides);
    }
  }
}
