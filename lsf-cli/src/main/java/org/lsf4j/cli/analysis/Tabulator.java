package org.lsf4j.cli.analysis;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lsf4j.cli.io.Input;
import org.lsf4j.cli.io.Tally;
import org.lsf4j.cli.option.RowFlags;
import org.lsf4j.cli.option.SolverFlags;
import org.lsf4j.core.Lsf;
import org.lsf4j.core.LsfStatus;
import org.lsf4j.frontend.AnalysisSettings;
import org.lsf4j.frontend.LpcAnalyzer;
import org.lsf4j.frontend.LsfAnalyzer;
import org.lsf4j.frontend.audio.AudioSource;
import org.lsf4j.tables.Kind;
import org.lsf4j.tables.internal.files.Failure;
import org.lsf4j.tables.internal.files.Output;
import org.lsf4j.tables.internal.files.Results;
import org.lsf4j.tables.internal.read.Frame;
import org.lsf4j.tables.internal.write.RowWriter;
import org.lsf4j.tables.internal.write.TableLayout;

/** Turns recordings of one sample rate into rows, one recording after another, on one thread. */
public final class Tabulator {
  public final AnalysisSettings settings;
  public final TableLayout layout;

  private final RowFlags flags;
  private final Input.Listener push;
  private final Runnable finish;
  private final float[] buffer = new float[Input.SAMPLES];

  /** The values of the flat filter with no gain. */
  private final double[] flat;

  private @Nullable Rows rows;

  public Tabulator(AnalysisSettings settings, SolverFlags solver, RowFlags flags) {
    this.settings = settings;
    this.flags = flags;
    layout = flags.layout(settings.order());
    flat = new double[layout.width()];
    if (layout.kind() == Kind.LSF) {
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
      Kind.Conversion conversion =
          layout.kind().fromFilter(solver.solver(settings.order()), settings.sampleRate());
      double[] a = new double[settings.order() + 1];
      a[0] = 1;
      conversion.apply(a, 0, flat);
      double[] values = new double[flat.length];
      LpcAnalyzer analyzer =
          new LpcAnalyzer(
              settings,
              frame -> {
                // The analysis has the reflection coefficients already, and more exactly than its
                // filter gives them.
                boolean known = layout.kind() == Kind.REFLECTION || frame.status() != LsfStatus.OK;
                LsfStatus status =
                    known ? frame.status() : conversion.apply(frame.lpc(), frame.gain(), values);
                Objects.requireNonNull(rows)
                    .add(frame.time(), status, frame.gain(), known ? frame.reflections() : values);
              });
      push = (samples, count) -> analyzer.push(samples, 0, count);
      finish = analyzer::finish;
    }
  }

  /** Tells whether the last recording's frames have all been written, and none failed. */
  boolean wasWhole() {
    return rows != null && rows.ended && rows.tally.failed == 0;
  }

  /** Tells whether the last recording had no good frame. */
  boolean gaveNoFrames() {
    return rows == null || !rows.tally.anyGood();
  }

  /**
   * Writes a table and its side outputs, commits them, and returns the exit code. After a {@link
   * Failure} this must not be used again.
   */
  public int run(
      Input input, AudioSource source, Results results, Output out, List<SideOutput> sides)
      throws IOException {
    RowWriter writer = layout.writer(out);
    Tally tally = new Tally(input);
    results.transfer(
        out,
        () -> {
          write(input, source, writer, tally, sides);
          return tally.isResult();
        },
        () -> {
          writer.finish();
          sides.forEach(SideOutput::finish);
        });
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
    rows.ended = true;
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
    private boolean ended;

    Rows(RowWriter writer, Tally tally, List<SideOutput> sides) {
      this.writer = writer;
      this.tally = tally;
      this.sides = sides.toArray(SideOutput[]::new);
      keep(flat, 0);
    }

    private void keep(double[] frame, double gain) {
      layout.unit().fromRadians(frame, settings.sampleRate(), values);
      lastGain = gain;
    }

    void add(double time, LsfStatus status, double gain, double[] frame) {
      if (status == LsfStatus.OK) {
        tally.succeed();
        keep(frame, gain);
      } else {
        tally.failInRun("at " + time + " s", Frame.explain(status));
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
