package org.lsf4j.cli.command;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lsf4j.cli.io.Failure;
import org.lsf4j.cli.io.Input;
import org.lsf4j.cli.io.Output;
import org.lsf4j.cli.option.RowFlags;
import org.lsf4j.cli.option.SolverFlags;
import org.lsf4j.cli.table.RowWriter;
import org.lsf4j.core.Lsf;
import org.lsf4j.core.LsfStatus;
import org.lsf4j.frontend.AnalysisSettings;
import org.lsf4j.frontend.LpcAnalyzer;
import org.lsf4j.frontend.LpcFrame;
import org.lsf4j.frontend.LsfAnalyzer;
import org.lsf4j.frontend.LsfFrame;
import org.lsf4j.frontend.audio.AudioSource;

/** Turns recordings of one sample rate into rows, one recording after another, on one thread. */
final class Tabulator {
  final AnalysisSettings settings;
  private final RowFlags flags;
  private final Input.Listener push;
  private final Runnable finish;
  private final double[] flat;
  private @Nullable Rows rows;

  Tabulator(AnalysisSettings settings, SolverFlags solver, RowFlags flags) {
    this.settings = settings;
    this.flags = flags;
    flat = new double[flags.names(settings.order()).size()];
    if (flags.target == RowFlags.Target.LSF) {
      Lsf.flat(flat);
      LsfAnalyzer analyzer =
          new LsfAnalyzer(
              settings,
              solver.solver(settings.order()),
              frame -> Objects.requireNonNull(rows).add(frame));
      push = (samples, count) -> analyzer.push(samples, 0, count);
      finish = analyzer::finish;
    } else {
      flat[0] = flags.target == RowFlags.Target.LPC ? 1 : 0;
      LpcAnalyzer analyzer =
          new LpcAnalyzer(settings, frame -> Objects.requireNonNull(rows).add(frame));
      push = (samples, count) -> analyzer.push(samples, 0, count);
      finish = analyzer::finish;
    }
  }

  /** Returns the exit code. After a {@link Failure} this must not be used again. */
  int run(Input input, AudioSource source, Output out, List<SideOutput> sides) throws IOException {
    RowWriter writer = flags.writer(out, settings.order());
    Tally tally = new Tally(input);
    rows = new Rows(writer, tally, sides);
    out.keepIfInterrupted();
    try {
      out.transfer(
          () -> {
            try {
              input.play(
                  source,
                  (samples, count) -> {
                    sides.forEach(side -> side.take(samples, count));
                    push.take(samples, count);
                    writer.flush();
                  });
            } finally {
              finish.run();
            }
            return tally.anyGood();
          },
          writer::finish);
    } catch (IOException e) {
      sides.forEach(side -> side.finish(false));
      throw e;
    }
    sides.forEach(side -> side.finish(true));
    if (tally.frames == 0) {
      input.warn("the audio is shorter than one frame of " + settings.frameLength() + " samples");
    }
    return tally.exitCode();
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

    void add(LsfFrame frame) {
      write(frame.time(), frame.status(), frame.gain(), frame.lsf());
      for (SideOutput side : sides) {
        side.take(frame);
      }
    }

    void add(LpcFrame frame) {
      write(
          frame.time(),
          frame.status(),
          frame.gain(),
          flags.target == RowFlags.Target.LPC ? frame.lpc() : frame.reflections());
    }

    private void keep(double[] frame, double gain) {
      flags.unit.fromRadians(frame, settings.sampleRate(), values);
      lastGain = gain;
    }

    private void write(double time, LsfStatus status, double gain, double[] frame) {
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
    }
  }
}
