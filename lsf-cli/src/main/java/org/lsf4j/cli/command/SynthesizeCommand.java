package org.lsf4j.cli.command;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lsf4j.cli.coding.TableCoding;
import org.lsf4j.cli.io.Console;
import org.lsf4j.cli.io.Input;
import org.lsf4j.cli.io.Overwrites;
import org.lsf4j.cli.option.AudioFlags;
import org.lsf4j.cli.option.TableFlags;
import org.lsf4j.cli.option.WarpFlags;
import org.lsf4j.core.Warp;
import org.lsf4j.frontend.audio.AudioOptions;
import org.lsf4j.frontend.audio.AudioSource;
import org.lsf4j.frontend.audio.StoredAudio;
import org.lsf4j.tables.Kind;
import org.lsf4j.tables.internal.describe.Description;
import org.lsf4j.tables.internal.describe.Descriptions;
import org.lsf4j.tables.internal.files.Destination;
import org.lsf4j.tables.internal.files.Failure;
import org.lsf4j.tables.internal.files.Results;
import org.lsf4j.tables.internal.read.FrameTable;
import org.lsf4j.tables.internal.read.Frames;
import org.lsf4j.tables.internal.read.TableInput;
import org.lsf4j.tables.internal.sound.Excitation;
import org.lsf4j.tables.internal.sound.ResidualMark;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "synthesize",
    description = {
      "Filters a residual by a table of LSFs, into a float WAV file.",
      "With both from analyze, that is the recording again. The table's times or its description give the framing.",
      "With noise or pulses in place of a file, the table alone can be heard."
    })
public final class SynthesizeCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(
      index = "0",
      paramLabel = "TABLE",
      description = "LSFs as analyze, convert or quantize writes them.")
  private Path table = Destination.STANDARD;

  @Parameters(
      index = "1",
      paramLabel = "RESIDUAL.wav",
      description =
          "From analyze --residual, or any other audio; or the word noise or pulses, which the gain column scales.")
  private Path residual = Destination.STANDARD;

  @Parameters(
      index = "2",
      paramLabel = "OUT.wav",
      description = "As long as the residual; - for standard output.")
  private Path output = Destination.STANDARD;

  @Option(
      names = "--order",
      paramLabel = "N",
      description = "The table's order. Default: from its width.")
  private @Nullable Integer order;

  @Mixin private TableFlags said = new TableFlags();
  @Mixin private WarpFlags warp = new WarpFlags();

  @Option(
      names = "--scale",
      description = "Bring a file's excitation to RMS 1, and scale it by the table's gain column.")
  private boolean scale;

  @Option(
      names = "--pitch",
      paramLabel = "HZ",
      description = "Of the pulses, 10 to 1000. Default: 100.")
  private @Nullable Double pitch;

  @Option(
      names = "--rate",
      paramLabel = "HZ",
      description = "The table's sample rate, if it has no description; noise and pulses need it.")
  private @Nullable Integer rate;

  @Mixin private AudioFlags reading = new AudioFlags();

  public SynthesizeCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Input rows = tableInput();
    Input sound = new Input(console, residual);
    if (rows.isStandard() && sound.isStandard()) {
      throw new IllegalArgumentException("only one of the inputs can be standard input");
    }
    boolean generated =
        residual.toString().matches("noise|pulses") && !Files.isRegularFile(residual);
    if (pitch != null
        && !(generated && residual.toString().equals("pulses") && pitch >= 10 && pitch <= 1000)) {
      throw new IllegalArgumentException("--pitch is for pulses, and must be 10 to 1000 Hz");
    }
    AudioOptions unused = reading.options(rate);
    new Overwrites(console, output).protect(table).protect(residual);
    try (TableInput lsfs =
        rows.openTable(warp.declare(said.options(order, rate)), new Descriptions())) {
      FrameTable frames = said.rows(lsfs, Kind.LSF);
      return generated ? fromNothing(lsfs, frames, sound) : fromFile(lsfs, frames, sound);
    } catch (IOException e) {
      throw new Failure(rows.name(), e);
    }
  }

  private int fromNothing(TableInput lsfs, FrameTable frames, Input sound) throws IOException {
    if (!(lsfs.rate() >= AudioOptions.MIN_RATE && lsfs.rate() <= AudioOptions.MAX_RATE)) {
      throw new IllegalArgumentException(
          tableInput().name()
              + " does not state its sample rate, which "
              + residual
              + " needs: give --rate");
    }
    int hz = (int) lsfs.rate();
    Excitation excitation =
        residual.toString().equals("noise")
            ? Excitation.noise()
            : Excitation.pulses(hz / Objects.requireNonNullElse(pitch, 100.0));
    return run(
        lsfs,
        frames,
        new Synthesis.Source(sound, excitation, hz, asAnalysed(lsfs.description), true, true));
  }

  /** Returns the timing and the pre-emphasis that a residual of this table would have. */
  private static ResidualMark asAnalysed(Description table) {
    return table.count("frameLength").isEmpty()
            || table.count("hop").isEmpty()
            || !(table.number("preEmphasis") <= 1)
        ? ResidualMark.UNMARKED
        : ResidualMark.centred(
            table.count("frameLength").getAsInt(),
            table.count("hop").getAsInt(),
            !table.text("placement").equals("inside"),
            table.number("preEmphasis"));
  }

  private int fromFile(TableInput lsfs, FrameTable frames, Input sound) {
    try (InputStream in = new BufferedInputStream(sound.open())) {
      in.mark(ResidualMark.HEADER_BYTES);
      Optional<ResidualMark> mark = ResidualMark.find(in.readNBytes(ResidualMark.HEADER_BYTES));
      in.reset();
      boolean isFile = !sound.isStandard() && Files.isRegularFile(residual);
      try (AudioSource audio =
              isFile
                  ? sound.openAudio(reading.options(null))
                  : AudioSource.open(in, reading.options(null));
          StoredAudio stored = scale ? StoredAudio.of(audio) : null) {
        int hz = audio.sampleRate();
        if (!Double.isNaN(lsfs.rate()) && lsfs.rate() != hz) {
          throw new IOException(
              "it is at "
                  + hz
                  + " Hz, and "
                  + tableInput().name()
                  + " is of audio at "
                  + (int) lsfs.rate()
                  + " Hz");
        }
        if (!lsfs.statesWarp && mark.isPresent() && !mark.get().warp().equals(Warp.NONE)) {
          throw new IOException(
              "it was made with "
                  + mark.get().warp()
                  + ", and "
                  + tableInput().name()
                  + " does not state its own; give --warp and --gamma");
        }
        Excitation excitation = stored == null ? audio::read : Excitation.normalized(stored);
        ResidualMark timing =
            mark.orElse(scale ? asAnalysed(lsfs.description) : ResidualMark.UNMARKED);
        int code =
            run(lsfs, frames, new Synthesis.Source(sound, excitation, hz, timing, false, scale));
        audio.warning().ifPresent(sound::warn);
        return code;
      }
    } catch (IOException e) {
      throw new Failure(sound.name(), e);
    }
  }

  private int run(TableInput lsfs, FrameTable frames, Synthesis.Source source) {
    try (Results results = console.results()) {
      Frames converted = new Frames(lsfs, frames, source.rate());
      if (lsfs.description.count("hop").isEmpty()
          && lsfs.hasColumn("code")
          && !lsfs.hasColumn("time")) {
        tableInput()
            .warn(
                "nothing states its hop, so it is taken to be the codebooks' "
                    + TableCoding.HOP_MILLISECONDS
                    + " ms");
        converted.assumeHop(TableCoding.HOP_MILLISECONDS);
      }
      return new Synthesis(tableInput(), converted, source, results, results.open(output))
          .run(lsfs.description.count("frameLength"));
    } catch (IOException e) {
      throw new Failure(tableInput().name(), e);
    }
  }

  private Input tableInput() {
    return new Input(console, table);
  }
}
