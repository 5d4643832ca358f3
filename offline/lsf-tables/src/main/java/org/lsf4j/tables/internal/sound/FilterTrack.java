package org.lsf4j.tables.internal.sound;

import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lsf4j.core.AnalysisFilter;
import org.lsf4j.core.LsfStatus;
import org.lsf4j.core.SynthesisFilter;
import org.lsf4j.tables.internal.files.Output;

/**
 * Filters a recording by the rows of a table, into a float WAV file. Both directions cut it alike,
 * so each undoes the other.
 *
 * <p>A row filters from its own time to the next row's, both moved by the {@link ResidualMark}'s
 * shift, gliding from the row before. The last one glides for as long as the one before it did, and
 * then holds. So does the filter at a failed row.
 */
public final class FilterTrack {
  /** The most samples from one row to the next. They wait in memory until the next row is known. */
  public static final int LONGEST_ROW = 1 << 20;

  static final int SUBFRAMES = 8;

  private final boolean synthesizes;
  private final ResidualMark mark;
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
  private boolean started;

  /** The last sample of the speech, for pre-emphasis and its inverse. */
  private double previous;

  /** What the excitation is scaled by at the start and the end of this row; NaN for not at all. */
  private double lastGain = Double.NaN;

  private double gain = Double.NaN;

  /** The number of rows in which a sample was not finite, or overflowed. */
  public long brokenRows;

  /** The number of rows whose LSFs were too crowded for a stable filter. */
  public long crowdedRows;

  private interface Filter {
    LsfStatus run(double[] lsf, float[] samples, int offset, int count);
  }

  private FilterTrack(boolean synthesizes, int order, int rate, ResidualMark mark, Output out) {
    this.synthesizes = synthesizes;
    this.mark = mark;
    this.out = out;
    filter =
        synthesizes
            ? new SynthesisFilter(order, SUBFRAMES, mark.warp())::filter
            : new AnalysisFilter(order, SUBFRAMES, mark.warp())::filter;
    wav = WavWriter.ofFloats(out, rate, synthesizes ? "" : mark.comment());
    lsf = new double[order];
  }

  public static FilterTrack analysis(int order, int rate, ResidualMark mark, Output out) {
    return new FilterTrack(false, order, rate, mark, out);
  }

  public static FilterTrack synthesis(int order, int rate, ResidualMark mark, Output out) {
    return new FilterTrack(true, order, rate, mark, out);
  }

  /** Returns how many samples have been added. */
  public long length() {
    return done + to - from;
  }

  public void add(float[] samples, int count) {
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
   * Returns how many samples to add before starting the row of that time. Fewer will do at the end
   * of the sound.
   */
  public long neededBefore(long time) {
    // With a shift, the first row also covers the samples before it, which would be left
    // unfiltered.
    return started || mark.shift() == 0 ? Math.max(done, time + mark.shift()) : 0;
  }

  /**
   * Starts a row at a time in samples, or with null a failed one. A gain that is not NaN scales its
   * excitation.
   */
  public void row(long time, double @Nullable [] next, double nextGain) {
    spacing = neededBefore(time) - done;
    started = true;
    run((int) Math.min(spacing, to - from));
    gain = Double.isNaN(nextGain) ? gain : nextGain;
    if (next == null) {
      Arrays.fill(lsf, 0);
    } else {
      System.arraycopy(next, 0, lsf, 0, lsf.length);
    }
  }

  public void mute() {
    gain = 0;
  }

  /** Says that no row follows, so that further samples need not wait. */
  public void endRows() {
    ending = true;
  }

  private void drain() {
    run((int) Math.min(spacing, to - from));
    spacing = 0;
    run(to - from);
  }

  private void run(int count) {
    scale(count);
    if (!synthesizes) {
      emphasize(count);
    }
    LsfStatus status = filter.run(lsf, waiting, from, count);
    if (synthesizes) {
      emphasize(count);
    }
    brokenRows += status == LsfStatus.NOT_FINITE ? 1 : 0;
    crowdedRows += status == LsfStatus.UNSTABLE && lsf[0] != 0 ? 1 : 0;
    writing(() -> wav.write(waiting, from, count));
    from += count;
    done += count;
  }

  private void scale(int count) {
    double start = Double.isNaN(lastGain) ? gain : lastGain;
    for (int i = 0; i < count && !Double.isNaN(gain); i++) {
      waiting[from + i] *= (float) (start + (gain - start) * (i + 1) / count);
    }
    lastGain = gain;
  }

  /** Applies the pre-emphasis in analysis, and its inverse in synthesis. */
  private void emphasize(int count) {
    for (int i = from; i < from + count && mark.preEmphasis() != 0; i++) {
      double in = waiting[i];
      double result = in + (synthesizes ? 1 : -1) * mark.preEmphasis() * previous;
      double speech = synthesizes ? result : in;
      previous = Double.isFinite(speech) ? speech : 0;
      waiting[i] =
          (float)
              (synthesizes
                  ? Math.max(-Float.MAX_VALUE, Math.min(Float.MAX_VALUE, result))
                  : result);
    }
  }

  public void finish() {
    drain();
    writing(wav::finish);
  }

  private void writing(Runnable step) {
    try {
      step.run();
    } catch (UncheckedIOException e) {
      throw out.failure(Objects.requireNonNull(e.getCause()));
    }
  }
}
