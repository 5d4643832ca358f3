package org.lsf4j.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import org.jspecify.annotations.Nullable;
import org.lsf4j.cli.io.Console;
import org.lsf4j.cli.io.Destination;
import org.lsf4j.cli.io.Failure;
import org.lsf4j.cli.io.Input;
import org.lsf4j.cli.io.Output;
import org.lsf4j.cli.io.Overwrites;
import org.lsf4j.cli.option.AnalysisFlags;
import org.lsf4j.cli.option.SolverFlags;
import org.lsf4j.cli.option.Unit;
import org.lsf4j.cli.plot.Fonts;
import org.lsf4j.cli.plot.TrackPlot;
import org.lsf4j.cli.table.CsvWriter;
import org.lsf4j.cli.table.NpyWriter;
import org.lsf4j.cli.table.RowWriter;
import org.lsf4j.core.LsfStatus;
import org.lsf4j.frontend.AnalysisSettings;
import org.lsf4j.frontend.LsfAnalyzer;
import org.lsf4j.frontend.LsfFrame;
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
      "Time is the start of the frame in seconds. Gain is the RMS of the residual; full scale is 1."
    })
public final class AnalyzeCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(
      paramLabel = "AUDIO",
      description =
          "WAV, AIFF, AU, FLAC, SPHERE, MP3, Ogg Vorbis, and most else if ffmpeg is installed; - for standard input.")
  private Path audio = Path.of("-");

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write here. A name ending in .npy gives a NumPy array of the LSFs.")
  private Path output = Destination.STANDARD;

  @Option(names = "--unit", paramLabel = "U", description = "rad (default), hz, cycles or cos.")
  private Unit unit = Unit.RAD;

  @Option(
      names = "--plot",
      paramLabel = "PNG",
      description = "Also draw the LSFs over a spectrogram.")
  private @Nullable Path plot;

  @Mixin private SolverFlags solver = new SolverFlags();
  @Mixin private AnalysisFlags analysis = new AnalysisFlags();

  public AnalyzeCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Input input = new Input(console, audio);
    AudioOptions options = analysis.audioOptions();
    solver.solver(1);
    new Overwrites(console, output, plot).protect(audio);
    if (plot != null) {
      Fonts.require(plot);
    }
    try (AudioSource source = input.openAudio(options)) {
      return analyze(input, source);
    } catch (IOException e) {
      throw new Failure(input.name(), e);
    }
  }

  private int analyze(Input input, AudioSource source) throws IOException {
    AnalysisSettings settings = analysis.settings(source.sampleRate());
    Tally tally = new Tally(input);
    TrackPlot tracks = plot == null ? null : new TrackPlot(settings);
    try (Output out = new Output(console, output);
        Output picture = new Output(console, plot)) {
      if (tracks != null) {
        out.outliveReader();
      }
      RowWriter writer =
          output.toString().toLowerCase(Locale.ROOT).endsWith(".npy")
              ? new NpyWriter(out, settings.order())
              : new CsvWriter(out.stream(), true, Unit.names("lsf", 1, settings.order()));
      out.keepIfInterrupted();
      Consumer<LsfFrame> listener = printer(settings, writer, tally);
      LsfAnalyzer analyzer =
          new LsfAnalyzer(
              settings,
              solver.solver(settings.order()),
              tracks == null ? listener : listener.andThen(tracks::add));
      try {
        out.transfer(
            () -> {
              input.play(
                  source,
                  (samples, count) -> {
                    if (tracks != null) {
                      tracks.push(samples, count);
                    }
                    analyzer.push(samples, 0, count);
                    writer.flush();
                  });
              return tally.anyGood();
            },
            writer::finish);
      } catch (IOException e) {
        draw(tracks, picture, false);
        throw e;
      }
      draw(tracks, picture, true);
    }
    if (tally.frames == 0) {
      input.warn("the audio is shorter than one frame of " + settings.frameLength() + " samples");
    }
    return tally.exitCode();
  }

  private static void draw(@Nullable TrackPlot tracks, Output picture, boolean complete) {
    if (tracks != null) {
      picture.write(png -> ImageIO.write(tracks.draw(), "png", png), complete);
    }
  }

  private Consumer<LsfFrame> printer(AnalysisSettings settings, RowWriter writer, Tally tally) {
    double[] values = new double[settings.order()];
    return frame -> {
      boolean ok = frame.status() == LsfStatus.OK;
      if (ok) {
        tally.succeed();
        unit.fromRadians(frame.lsf(), settings.sampleRate(), values);
      } else {
        tally.failInRun("at " + frame.time() + " s", Tally.explain(frame.status()));
      }
      writer.write(frame.time(), frame.status().name(), frame.gain(), ok ? values : null);
    };
  }
}
