package org.lsf4j.cli.filter;

import java.io.IOException;
import java.util.Locale;
import org.lsf4j.cli.io.Failure;
import org.lsf4j.cli.io.Input;
import org.lsf4j.cli.io.Output;
import org.lsf4j.cli.io.Tally;
import org.lsf4j.cli.table.Description;
import org.lsf4j.cli.table.FrameTable;
import org.lsf4j.cli.table.LsfRows;
import org.lsf4j.cli.table.Row;
import org.lsf4j.cli.table.TableInput;
import org.lsf4j.core.LsfStatus;

/** One run of {@code synthesize}: filters an excitation by the rows of a table. */
public final class Synthesis {
  private final TableInput table;
  private final FrameTable frames;
  private final Description framing;
  private final Source source;
  private final FilterTrack track;
  private final Tally tally;
  private final float[] samples = new float[1 << 14];
  private long time = -1;
  private long step;
  private boolean ended;

  /**
   * The excitation and how to use it.
   *
   * @param input names it in messages
   * @param isEndless whether the table decides where the output ends
   * @param isScaled whether it has RMS 1, and takes its level from the gain column
   */
  public record Source(
      Input input,
      Excitation excitation,
      int rate,
      ResidualMark mark,
      boolean isEndless,
      boolean isScaled) {}

  /** The framing gives the times of a table that has no column of them. */
  public Synthesis(
      TableInput table, FrameTable frames, Description framing, Source source, Output out) {
    this.table = table;
    this.frames = frames;
    this.framing = framing;
    this.source = source;
    track = FilterTrack.synthesis(frames.order(), source.rate, source.mark, out);
    tally = new Tally(table.input);
    if (source.isScaled) {
      // Until the first good row there is no gain, and an excitation of RMS 1 would be deafening.
      track.mute();
    }
  }

  /** Returns the exit code. */
  public int run() throws IOException {
    try {
      for (Row row = frames.next(); row != null; row = frames.next()) {
        take(row);
      }
    } catch (IOException e) {
      if (time >= 0) {
        track.finish(false);
      }
      throw e;
    }
    track.endRows();
    readUpTo(
        source.isEndless ? time + framing.count("frameLength").orElse((int) step) : Long.MAX_VALUE);
    track.finish(tally.anyGood() || tally.frames == 0);
    if (track.length() < time || (!source.isEndless && track.length() > time + source.rate)) {
      source.input.warn(
          String.format(
              Locale.ROOT,
              "it lasts %.3f s, and the table's last row is at %.3f s",
              (double) track.length() / source.rate,
              (double) Math.max(0, time) / source.rate));
    }
    if (track.crowdedRows > 0) {
      table.input.warn(
          "in "
              + track.crowdedRows
              + " rows the LSFs were too crowded for a stable filter, and the one before was kept");
    }
    if (track.brokenRows > 0) {
      source
          .input
          .console()
          .say(
              source.input.name()
                  + ": samples are NaN, infinite or overflow the filter in "
                  + track.brokenRows
                  + " frames");
    }
    return Math.max(tally.exitCode(), track.brokenRows > 0 ? 1 : 0);
  }

  private void take(Row row) throws IOException {
    double seconds = table.timeOf(row, framing);
    if (row instanceof Row.Failed failed && Double.isNaN(seconds)) {
      tally.fail(row.place(), failed.cause());
      return;
    }
    if (!Double.isFinite(seconds)) {
      throw new IOException(
          row.place()
              + ": there is no time; the framing comes from a column named time, or from the table's description");
    }
    long next = Math.round(seconds * source.rate);
    if (next <= time || next - Math.max(0, time) > FilterTrack.LONGEST_ROW) {
      throw new IOException(
          row.place()
              + ": times must rise from 0 s on, by 1 to "
              + FilterTrack.LONGEST_ROW
              + " samples a row");
    }
    step = next - Math.max(0, time);
    time = next;
    readUpTo(track.neededBefore(time));
    if (LsfRows.radians(row, table.unit(), source.rate, tally) == LsfStatus.OK
        && row instanceof Row.Values values) {
      if (source.isScaled && !(values.gain() >= 0 && values.gain() <= Float.MAX_VALUE)) {
        throw new IOException(
            row.place()
                + ": there is no gain to scale the excitation by; the table needs a gain column");
      }
      track.row(time, values.values(), source.isScaled ? values.gain() : Double.NaN);
    } else {
      track.row(time, null, Double.NaN);
    }
  }

  private void readUpTo(long length) {
    try {
      while (!ended && track.length() < length) {
        float[] piece =
            source.isEndless
                ? new float[(int) Math.min(samples.length, length - track.length())]
                : samples;
        int count = source.excitation.read(piece);
        ended = count < 0;
        track.add(piece, Math.max(0, count));
      }
    } catch (IOException e) {
      track.finish(false);
      throw new Failure(source.input.name(), e);
    }
  }
}
