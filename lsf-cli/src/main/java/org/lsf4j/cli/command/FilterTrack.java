package org.lsf4j.cli.command;

import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lsf4j.cli.io.Output;
import org.lsf4j.cli.io.WavWriter;
import org.lsf4j.core.AnalysisFilter;
import org.lsf4j.core.LsfStatus;
import org.lsf4j.core.SynthesisFilter;

/**
 * Filters a recording by the rows of a table, into a float WAV file. Both directions cut it alike,
 * so each undoes the other.
 *
 * <p>A row filters from its own time to the next row's, gliding from the row before. The last one
 * glides for as long as the one before it did, and then holds. So does the filter at a failed row.
 */
final class FilterTrack {
  /** Samples wait here for at most so long a row. */
  static final int LONGEST_ROW = 1 << 20;

  private static final int SUBFRAMES = 8;

  private final Filter filter;
  private final Output out;
  private final WavWriter wav;
  private final double[] lsf;
  private float[] waiting = new float[0];
  private int from;
  private int to;
  private long done;
  private long spacing;
  private boolean ending;

  /** The samples that were not finite, or overflowed, came in so many rows. */
  long brokenRows;

  /** So many rows had LSFs too crowded for a stable filter. */
  long crowdedRows;

  private interface Filter {
    LsfStatus run(double[] lsf, float[] samples, int offset, int count);
  }

  private FilterTrack(Filter filter, int order, int rate, Output out) {
    this.filter = filter;
    this.out = out;
    wav = WavWriter.ofFloats(out, rate);
    lsf = new double[order];
  }

  static FilterTrack analysis(int order, int rate, Output out) {
    return new FilterTrack(new AnalysisFilter(order, SUBFRAMES)::filter, order, rate, out);
  }

  static FilterTrack synthesis(int order, int rate, Output out) {
    return new FilterTrack(new SynthesisFilter(order, SUBFRAMES)::filter, order, rate, out);
  }

  /** Returns how many samples have been added. */
  long length() {
    return done + to - from;
  }

  void add(float[] samples, int count) {
    if (to + count > waiting.length) {
      waiting = Arrays.copyOfRange(waiting, from, from + 2 * (to - from + count));
      to -= from;
      from = 0;
    }
    System.arraycopy(samples, 0, waiting, to, count);
    to += count;
    if (ending && to - from >= spacing) {
      drain();
    }
  }

  /**
   * Starts a row, or with null a failed one. The samples before it must be here, if there are any
   * more.
   */
  void row(long start, double @Nullable [] next) {
    spacing = start - done;
    run((int) Math.min(spacing, to - from));
    if (next == null) {
      Arrays.fill(lsf, 0);
    } else {
      System.arraycopy(next, 0, lsf, 0, lsf.length);
    }
  }

  /** Says that no row follows, so that further samples need not wait. */
  void endRows() {
    ending = true;
  }

  private void drain() {
    run((int) Math.min(spacing, to - from));
    spacing = 0;
    run(to - from);
  }

  private void run(int count) {
    LsfStatus status = filter.run(lsf, waiting, from, count);
    brokenRows += status == LsfStatus.NOT_FINITE ? 1 : 0;
    crowdedRows += status == LsfStatus.UNSTABLE && lsf[0] != 0 ? 1 : 0;
    writing(() -> wav.write(waiting, from, count));
    from += count;
    done += count;
  }

  void finish(boolean complete) {
    drain();
    writing(wav::finish);
    out.commit(complete);
  }

  private void writing(Runnable step) {
    try {
      step.run();
    } catch (UncheckedIOException e) {
      throw out.failure(Objects.requireNonNull(e.getCause()));
    }
  }
}
