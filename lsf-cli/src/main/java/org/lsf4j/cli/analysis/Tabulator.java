package org.lsf4j.cli.analysis;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lsf4j.cli.io.Input;
import org.lsf4j.cli.io.Output;
import org.lsf4j.cli.io.Tally;
import org.lsf4j.cli.option.RowFlags;
import org.lsf4j.cli.option.SolverFlags;
import org.lsf4j.cli.table.RowWriter;
import org.lsf4j.core.Cepstrum;
import org.lsf4j.core.Formants;
import org.lsf4j.core.Lsf;
import org.lsf4j.core.LsfStatus;
import org.lsf4j.frontend.AnalysisSettings;
import org.lsf4j.frontend.LpcAnalyzer;
import org.lsf4j.frontend.LsfAnalyzer;
import org.lsf4j.frontend.audio.AudioSource;

/** Turns recordings of one sample rate into rows, one recording after another, on one thread. */
public final class Tabulator {
  /**
   * Digital silence has no gain to take the logarithm of, so its cepstrum is given this one: -200
   * dB.
   */
  private static final double LEAST_GAIN = 1e-10;

  public final AnalysisSettings settings;
  private final RowFlags flags;
  private final Input.Listener push;
  private final Runnable finish;
  private final float[] buffer = new float[Input.SAMPLES];

  /** The values of the flat filter with no gain. */
  private final double[] flat;

  private @Nullable Rows rows;

  /** Works out a frame's values from its filter. */
  private interface Feature {
    LsfStatus find(double[] a, double[] reflections, double gain, double[] values);
  }

  public Tabulator(AnalysisSettings settings, SolverFlags solver, RowFlags flags) {
    this.settings = settings;
    this.flags = flags;
    flat = new double[flags.names(settings.order()).size()];
    if (flags.target == RowFlags.Target.LSF) {
      Lsf.flat(flat);
      LsfAnalyzer analyzer =
          new LsfAnalyzer(
              settings,
              solver.solver(settings.order()),
              frame ->
                  Objects.requireNonNull(rows)
                      .add(frame.time(), frame.status(), frame.gain(), frame.lsf()));
      push = (samples, count) -> analyzer.push(samples, 0, count);
      finish = analyzer::finish;
    } else {
      Feature feature = feature();
      double[] a = new double[settings.order() + 1];
      a[0] = 1;
      feature.find(a, new double[settings.order()], 0, flat);
      double[] values = new double[flat.length];
      LpcAnalyzer analyzer =
          new LpcAnalyzer(
              settings,
              frame -> {
                LsfStatus status =
                    frame.status() == LsfStatus.OK
                        ? feature.find(frame.lpc(), frame.reflections(), frame.gain(), values)
                        : frame.status();
                Objects.requireNonNull(rows).add(frame.time(), status, frame.gain(), values);
              });
      push = (samples, count) -> analyzer.push(samples, 0, count);
      finish = analyzer::finish;
    }
  }

  private Feature feature() {
    if (flags.target == RowFlags.Target.CEPSTRUM) {
      Cepstrum cepstrum = new Cepstrum(settings.order());
      return (a, reflections, gain, values) ->
          cepstrum.fromLpc(a, Math.max(LEAST_GAIN, gain), values);
    } else if (flags.target == RowFlags.Target.FORMANTS) {
      Formants formants = new Formants(settings.order(), settings.sampleRate());
      return (a, reflections, gain, values) -> formants.fromLpc(a, values);
    }
    return (a, reflections, gain, values) -> {
      System.arraycopy(
          flags.target == RowFlags.Target.LPC ? a : reflections, 0, values, 0, values.length);
      return LsfStatus.OK;
    };
  }

  /** Tells whether the last recording had no good frame. */
  boolean gaveNoFrames() {
    return rows == null || !rows.tally.anyGood();
  }

  /** Returns the number of values in a row, without the gain. */
  int width() {
    return flat.length;
  }

  /**
   * Writes a table to an output of its own, and returns the exit code. After a {@link Failure} this
   * must not be used again.
   *
   * @param emptyIsComplete whether a table of no frames may replace an older one
   */
  public int run(
      Input input, AudioSource source, Output out, List<SideOutput> sides, boolean emptyIsComplete)
      throws IOException {
    RowWriter writer = flags.writer(out, settings.order());
    Tally tally = new Tally(input);
    try {
      out.transfer(
          () -> {
            write(input, source, writer, tally, sides);
            return tally.anyGood() || (emptyIsComplete && tally.frames == 0);
          },
          writer::finish);
    } catch (IOException e) {
      sides.forEach(side -> side.finish(false));
      throw e;
    }
    sides.forEach(side -> side.finish(true));
    return tally.exitCode();
  }

  /** Writes the rows, all that can be read, and leaves finishing the writer to the caller. */
  void write(Input input, AudioSource source, RowWriter writer, Tally tally, List<SideOutput> sides)
      throws IOException {
    rows = new Rows(writer, tally, sides);
    try {
      input.play(
          source,
          buffer,
          (samples, count) -> {
            sides.forEach(side -> side.take(samples, count));
            push.take(samples, count);
            writer.flush();
          });
    } finally {
      finish.run();
    }
    if (tally.frames == 0) {
      input.warn("the audio is shorter than one frame of " + settings.frameLength() + " samples");
    }
  }

  /** The rows of one recording. */
  private final class Rows {
    private final RowWriter writer;
    private final Tally tally;
    private final SideOutput[] sides;
    private final double[] values = new double[flat.length];
    private double lastGain;

    Rows(RowWriter writer, Tally tally, List<SideOutput> sides) {
      this.writer = writer;
      this.tally = tally;
      this.sides = sides.toArray(SideOutput[]::new);
      keep(flat, 0);
    }

    private void keep(double[] frame, double gain) {
      flags.unit.fromRadians(frame, settings.sampleRate(), values);
      lastGain = gain;
    }

    void add(double time, LsfStatus status, double gain, double[] frame) {
      if (status == LsfStatus.OK) {
        tally.succeed();
        keep(frame, gain);
      } else {
        tally.failInRun("at " + time + " s", Tally.explain(status));
        if (flags.fill == RowFlags.Fill.FLAT) {
          keep(flat, 0);
        }
      }
      boolean filled = status == LsfStatus.OK || flags.fill != RowFlags.Fill.NONE;
      writer.write(
          time,
          status.name(),
          filled && !Double.isFinite(gain) ? lastGain : gain,
          filled ? values : null);
      for (SideOutput side : sides) {
        side.take(time, status == LsfStatus.OK ? frame : null);
      }
    }
  }
}
