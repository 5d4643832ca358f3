package org.lsf4j.frontend;

import java.util.Objects;
import java.util.function.Consumer;
import org.lsf4j.core.Lsf;
import org.lsf4j.core.LsfSolver;
import org.lsf4j.core.LsfStatus;
import org.lsf4j.core.internal.shared.PracticeSound;
import org.lsf4j.core.internal.shared.Rehearsal;
import org.lsf4j.frontend.internal.DeferredFailure;
import org.lsf4j.frontend.internal.FilterBlock;
import org.lsf4j.frontend.internal.FilterStream;
import org.lsf4j.frontend.internal.FrameFit;

/**
 * Turns pushed PCM into LSF frames: an {@link LpcAnalyzer} followed by a solver. The frames that a
 * push completes are solved as a batch and delivered before it returns, so long pushes get SIMD and
 * short ones get no added delay. Any chunking gives the same bits.
 *
 * <p>An instance takes a few kilobytes, and pushes of up to 120 ms never allocate unless the solver
 * does. The first longer push of 32 hops or more makes the SIMD lanes, which take some hundred
 * kilobytes; see {@link #prepareLongPushes}. Use one instance per thread and stream.
 *
 * <p>If the listener throws, the push still takes all its samples and delivers its other frames,
 * and then throws the first failure. The listener must not push to or finish its own analyser.
 */
public final class LsfAnalyzer {
  /** The most samples that {@link #warmUp} pushes at once, whatever the hop. */
  private static final int LONGEST_PRACTICE_PUSH = 1024;

  private final AnalysisSettings settings;
  private final LsfSolver solver;
  private final Consumer<? super LsfFrame> listener;
  private final LsfFrame frame;
  private final DeferredFailure failure = new DeferredFailure();
  private final FilterStream stream;
  private final double[] solved;

  /** The LSFs and statuses of a block of frames. Empty until there are lanes. */
  private double[][] columns = {};

  private LsfStatus[] statuses = {};

  /**
   * Sets up for one stream.
   *
   * @param settings how to analyse
   * @param solver of the settings' order
   * @param listener receives each frame, on the thread that pushes
   */
  public LsfAnalyzer(
      AnalysisSettings settings, LsfSolver solver, Consumer<? super LsfFrame> listener) {
    int order = settings.order();
    if (solver.order() != order) {
      throw new IllegalArgumentException(
          "the solver's order is " + solver.order() + " but the analysis order is " + order);
    }
    this.settings = settings;
    this.solver = solver;
    this.listener = listener;
    frame = new LsfFrame(settings);
    stream = settings.stream(new Solving(), failure);
    solved = new double[order];
  }

  /** Makes the SIMD lanes now, so that no push allocates. It changes no result. */
  public void prepareLongPushes() {
    if (stream.prepareLanes()) {
      makeColumns();
      solver.prepareBatches();
    }
  }

  /**
   * Analyses made-up sound, a frame at a time, until the JIT has compiled the analysis and the
   * solver. That takes a second or so, and allocates. Call it before the audio starts. The stream
   * stays where it is, and the listener hears nothing.
   */
  public void warmUp() {
    solver.warmUp();
    int count = Math.min(settings.hop(), LONGEST_PRACTICE_PUSH);
    short[] pcm = PracticeSound.make(count);
    float[] samples = new float[pcm.length];
    for (int i = 0; i < pcm.length; i++) {
      samples[i] = pcm[i] / 32768f;
    }
    // After one or two listeners HotSpot would compile for those alone, and start again at the real
    // one.
    LsfAnalyzer[] twins = {
      new LsfAnalyzer(settings, solver, Objects::requireNonNull),
      new LsfAnalyzer(settings, solver, unused -> {}),
      new LsfAnalyzer(settings, solver, unused -> {})
    };
    Rehearsal.run(
        push -> {
          int offset = push % PracticeSound.HOPS * count;
          LsfAnalyzer twin = twins[push / PracticeSound.HOPS % twins.length];
          if (push % 2 == 0) {
            twin.push(pcm, offset, count);
          } else {
            twin.push(samples, offset, count);
          }
          if (offset == 0) {
            twin.finish();
          }
        });
  }

  /**
   * Takes the next 16-bit samples.
   *
   * @param pcm mono samples, full scale being 32768
   * @param offset the first to take
   * @param count how many
   */
  public void push(short[] pcm, int offset, int count) {
    stream.push(pcm, offset, count);
  }

  /**
   * Takes the next samples.
   *
   * @param pcm mono samples, full scale being 1
   * @param offset the first to take
   * @param count how many
   */
  public void push(float[] pcm, int offset, int count) {
    stream.push(pcm, offset, count);
  }

  /**
   * Ends the stream. Centred frames that reach past its last sample are delivered now. What is
   * pushed next is a new stream, from frame 0.
   */
  public void finish() {
    stream.finish();
  }

  private void makeColumns() {
    if (statuses.length == 0) {
      columns = new double[solved.length][FilterBlock.LANES];
      statuses = new LsfStatus[FilterBlock.LANES];
    }
  }

  /** A frame for which the caller's own solver throws is delivered as {@code ROOTS_MISSED}. */
  private final class Solving implements FilterStream.Sink {
    @Override
    public void take(FrameFit fit) {
      if (fit.status == LsfStatus.UNSTABLE) {
        deliver(fit.status, fit.gain);
      } else {
        solveAlone(fit.lpc, fit.gain);
      }
    }

    private void solveAlone(double[] lpc, double gain) {
      LsfStatus status = LsfStatus.ROOTS_MISSED;
      try {
        status = solver.solve(lpc, solved);
      } catch (Throwable e) {
        failure.add(e);
      }
      if (status == LsfStatus.OK) {
        System.arraycopy(solved, 0, frame.lsf, 0, solved.length);
      }
      deliver(status, gain);
    }

    @Override
    public void take(FilterBlock block, int count) {
      try {
        makeColumns();
        solver.solveColumns(block.lpc, columns, count, statuses);
      } catch (Throwable e) {
        failure.add(e);
        double[] lpc = new double[block.lpc.length];
        for (int f = 0; f < count; f++) {
          FilterBlock.row(block.lpc, f, lpc);
          solveAlone(lpc, block.gains[f]);
        }
        return;
      }
      for (int f = 0; f < count; f++) {
        if (statuses[f] == LsfStatus.OK) {
          FilterBlock.row(columns, f, frame.lsf);
        }
        deliver(statuses[f], block.gains[f]);
      }
    }

    @Override
    public void restart() {
      frame.index = -1;
      Lsf.flat(frame.lsf);
    }

    private void deliver(LsfStatus status, double gain) {
      frame.index++;
      frame.gain = gain;
      if (frame.status != status) {
        frame.status = status;
      }
      failure.deliver(frame, listener);
    }
  }
}
