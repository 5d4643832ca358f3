package org.lsf4j.cli.command;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.lsf4j.cli.io.Console;
import org.lsf4j.cli.io.Destination;
import org.lsf4j.cli.io.Failure;
import org.lsf4j.cli.io.Input;
import org.lsf4j.cli.io.Output;
import org.lsf4j.cli.io.Overwrites;
import org.lsf4j.cli.option.AudioFlags;
import org.lsf4j.cli.option.Unit;
import org.lsf4j.cli.table.FrameTable;
import org.lsf4j.cli.table.Row;
import org.lsf4j.core.LsfStatus;
import org.lsf4j.frontend.audio.AudioSource;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "synthesize",
    description = {
      "Filters a residual by a table of LSFs, into a float WAV file.",
      "With both from analyze, that is the recording again. The table's times give the framing."
    })
public final class SynthesizeCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(
      index = "0",
      paramLabel = "TABLE",
      description = "CSV with the columns time and lsf1.., as analyze writes it.")
  private Path table = Destination.STANDARD;

  @Parameters(
      index = "1",
      paramLabel = "RESIDUAL.wav",
      description = "From analyze --residual, or any other audio.")
  private Path residual = Destination.STANDARD;

  @Parameters(
      index = "2",
      paramLabel = "OUT.wav",
      description = "As long as the residual; - for standard output.")
  private Path output = Destination.STANDARD;

  @Option(
      names = "--unit",
      paramLabel = "U",
      description = "Of the LSFs: rad (default), hz, cycles or cos.")
  private Unit unit = Unit.RAD;

  @Mixin private AudioFlags reading = new AudioFlags();

  public SynthesizeCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Input rows = new Input(console, table);
    Input sound = new Input(console, residual);
    if (rows.isStandard() && sound.isStandard()) {
      throw new IllegalArgumentException("only one of the inputs can be standard input");
    }
    new Overwrites(console, output).protect(table).protect(residual);
    try (AudioSource source = sound.openAudio(reading.options(null));
        Output out = new Output(console, output)) {
      try (InputStream in = rows.open()) {
        return new Synthesis(rows, LsfRows.open(rows, in), sound, source, out).run();
      } catch (IOException e) {
        throw new Failure(rows.name(), e);
      }
    } catch (IOException e) {
      throw new Failure(sound.name(), e);
    }
  }

  /** One run. */
  private final class Synthesis {
    private final Input rows;
    private final FrameTable frames;
    private final Input sound;
    private final AudioSource source;
    private final FilterTrack track;
    private final Tally tally;
    private final float[] samples = new float[1 << 14];
    private long start = -1;
    private boolean ended;

    Synthesis(Input rows, FrameTable frames, Input sound, AudioSource source, Output out) {
      this.rows = rows;
      this.frames = frames;
      this.sound = sound;
      this.source = source;
      track = FilterTrack.synthesis(frames.order(), source.sampleRate(), out);
      tally = new Tally(rows);
    }

    int run() throws IOException {
      try {
        for (Row row = frames.next(); row != null; row = frames.next()) {
          take(row);
        }
      } catch (IOException e) {
        if (start >= 0) {
          track.finish(false);
        }
        throw e;
      }
      track.endRows();
      readUpTo(Long.MAX_VALUE);
      track.finish(tally.anyGood() || tally.frames == 0);
      source.warning().ifPresent(sound::warn);
      if (track.length() < start || track.length() > start + source.sampleRate()) {
        sound.warn(
            String.format(
                Locale.ROOT,
                "it lasts %.3f s, and the table's last row is at %.3f s",
                (double) track.length() / source.sampleRate(),
                (double) Math.max(0, start) / source.sampleRate()));
      }
      if (track.crowdedRows > 0) {
        rows.warn(
            "in "
                + track.crowdedRows
                + " rows the LSFs were too crowded for a stable filter, and the one before was kept");
      }
      if (track.brokenRows > 0) {
        console.say(
            sound.name()
                + ": samples are NaN, infinite or overflow the filter in "
                + track.brokenRows
                + " frames");
      }
      return Math.max(tally.exitCode(), track.brokenRows > 0 ? 1 : 0);
    }

    private void take(Row row) throws IOException {
      if (row instanceof Row.Failed failed && Double.isNaN(row.time())) {
        tally.fail(row.place(), failed.cause());
        return;
      }
      if (!Double.isFinite(row.time())) {
        throw new IOException(
            row.place() + ": there is no time; the framing comes from a column named time");
      }
      long next = Math.round(row.time() * source.sampleRate());
      if (next <= start || next - Math.max(0, start) > FilterTrack.LONGEST_ROW) {
        throw new IOException(
            row.place()
                + ": times must rise from 0 s on, by 1 to "
                + FilterTrack.LONGEST_ROW
                + " samples a row");
      }
      start = next;
      readUpTo(start);
      track.row(
          start,
          LsfRows.radians(row, unit, source.sampleRate(), tally) == LsfStatus.OK
              ? ((Row.Values) row).values()
              : null);
    }

    private void readUpTo(long length) {
      try {
        while (!ended && track.length() < length) {
          int count = source.read(samples);
          ended = count < 0;
          track.add(samples, Math.max(0, count));
        }
      } catch (IOException e) {
        track.finish(false);
        throw new Failure(sound.name(), e);
      }
    }
  }
}
