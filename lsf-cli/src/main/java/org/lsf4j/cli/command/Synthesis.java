package org.lsf4j.cli.command;

import java.io.IOException;
import java.util.Locale;
import java.util.OptionalInt;
import org.lsf4j.cli.io.Input;
import org.lsf4j.cli.io.Tally;
import org.lsf4j.tables.internal.files.Failure;
import org.lsf4j.tables.internal.files.Output;
import org.lsf4j.tables.internal.files.Results;
import org.lsf4j.tables.internal.read.Frame;
import org.lsf4j.tables.internal.read.Frames;
import org.lsf4j.tables.internal.sound.Excitation;
import org.lsf4j.tables.internal.sound.FilterTrack;
import org.lsf4j.tables.internal.sound.ResidualMark;

/** One run of {@code synthesize}: filters an excitation by the rows of a table. */
final class Synthesis {
  private final Input table;
  private final Frames frames;
  private final Results results;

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
  record Source(
      Input input,
      Excitation excitation,
      int rate,
      ResidualMark mark,
      boolean isEndless,
      boolean isScaled) {}

  Synthesis(Input table, Frames frames, Source source, Results results, Output out) {
    this.table = table;
    this.frames = frames;
    this.results = results;
    this.source = source;
    track =
        FilterTrack.synthesis(frames.rows.order, source.rate, source.mark.with(frames.warp()), out);
    tally = new Tally(table);
    if (source.isScaled) {
      // Until the first good row there is no gain, and an excitation of RMS 1 would be deafening.
      track.mute();
    }
  }

  private void finish(boolean complete) {
    track.finish();
    results.commit(complete);
  }

  /** Takes the samples in a frame, if they are known, and returns the exit code. */
  int run(OptionalInt frameLength) throws IOException {
    try {
      for (Frame row = frames.next(); row != null; row = frames.next()) {
        take(row);
      }
    } catch (IOException e) {
      if (time >= 0) {
        finish(false);
      }
      throw e;
    }
    track.endRows();
    readUpTo(source.isEndless ? time + frameLength.orElse((int) step) : Long.MAX_VALUE);
    finish(tally.isResult());
    if (track.length() < time || (!source.isEndless && track.length() > time + source.rate)) {
      source.input.warn(
          String.format(
              Locale.ROOT,
              "it lasts %.3f s, and the table's last row is at %.3f s",
              (double) track.length() / source.rate,
              (double) Math.max(0, time) / source.rate));
    }
    if (track.crowdedRows > 0) {
      table.warn(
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
    return Math.max(tally.exitCode(frames), track.brokenRows > 0 ? 1 : 0);
  }

  private void take(Frame row) throws IOException {
    double seconds = row.time();
    if (row.values() == null && Double.isNaN(seconds)) {
      tally.count(row);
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
    double[] lsf = tally.count(row);
    if (lsf != null) {
      if (source.isScaled && !(row.gain() >= 0 && row.gain() <= Float.MAX_VALUE)) {
        throw new IOException(
            row.place()
                + ": there is no gain to scale the excitation by; the table needs a gain column");
      }
      track.row(time, lsf, source.isScaled ? row.gain() : Double.NaN);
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
      finish(false);
      throw new Failure(source.input.name(), e);
    }
  }
}
