package org.lsf4j.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import org.jspecify.annotations.Nullable;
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
final class AnalyzeCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(
      paramLabel = "AUDIO",
      description = "WAV, AIFF, AU, FLAC, SPHERE, MP3 or Ogg Vorbis; - for standard input.")
  private Path audio = Path.of("-");

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write here. A name ending in .npy gives a NumPy array of the LSFs.")
  private @Nullable Path output;

  @Option(names = "--unit", paramLabel = "U", description = "rad (default), hz, cycles or cos.")
  private Unit unit = Unit.RAD;

  @Option(
      names = "--plot",
      paramLabel = "PNG",
      description = "Also draw the LSFs over a spectrogram.")
  private @Nullable Path plot;

  @Mixin private SolverFlags solver = new SolverFlags();
  @Mixin private AnalysisFlags analysis = new AnalysisFlags();

  AnalyzeCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Input input = new Input(console, audio);
    AudioOptions options = analysis.audioOptions();
    solver.solver(1);
    if (plot != null && plot.equals(Objects.requireNonNullElse(output, Path.of("-")))) {
      throw new IllegalArgumentException("the plot and the rows need different outputs");
    }
    if (plot != null) {
      Fonts.require(plot);
    }
    try (AudioSource source = AudioSource.open(input.open(), options)) {
      input.protectFrom(output);
      input.protectFrom(plot);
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
      RowWriter writer = out.rows(true, Unit.names("lsf", 1, settings.order()));
      Consumer<LsfFrame> listener = printer(settings, writer, tally);
      LsfAnalyzer analyzer =
          new LsfAnalyzer(
              settings,
              solver.solver(settings.order()),
              tracks == null ? listener : listener.andThen(tracks::add));
      out.transfer(
          () -> {
            float[] samples = new float[1 << 16];
            for (int count = source.read(samples); count >= 0; count = source.read(samples)) {
              if (tracks != null) {
                tracks.push(samples, count);
              }
              analyzer.push(samples, 0, count);
              writer.flush();
            }
            return tally.anyGood();
          },
          writer::finish);
      if (tracks != null) {
        picture.write(png -> ImageIO.write(tracks.draw(), "png", png));
      }
    }
    source.warning().ifPresent(input::warn);
    if (tally.frames == 0) {
      input.warn("the audio is shorter than one frame of " + settings.frameLength() + " samples");
    }
    return tally.exitCode();
  }

  private Consumer<LsfFrame> printer(AnalysisSettings settings, RowWriter writer, Tally tally) {
    double[] values = new double[settings.order()];
    return frame -> {
      boolean ok = frame.status() == LsfStatus.OK;
      if (ok) {
        tally.succeed();
        unit.fromRadians(frame.lsf(), settings.sampleRate(), values);
      } else {
        tally.fail("at " + frame.time() + " s", Tally.explain(frame.status()));
      }
      writer.write(frame.time(), frame.status().name(), frame.gain(), ok ? values : null);
    };
  }
}
