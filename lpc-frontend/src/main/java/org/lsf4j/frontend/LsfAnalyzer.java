package org.lsf4j.frontend;

import java.util.function.Consumer;
import org.lsf4j.core.LsfSolver;
import org.lsf4j.core.LsfStatus;

/**
 * Turns pushed PCM into LSF frames: an {@link LpcAnalyzer} followed by a solver. The frames that a
 * push completes are solved as a batch and delivered before it returns, so long pushes get SIMD and
 * short ones get no added delay. Any chunking gives the same bits.
 *
 * <p>A push allocates nothing unless the solver does. Use one instance per thread and stream.
 */
public final class LsfAnalyzer {
  /** Two blocks of the solvers' {@code double} lanes. */
  private static final int BATCH = 524;

  private final LsfSolver solver;
  private final Consumer<? super LsfFrame> listener;
  private final LpcAnalyzer analyzer;
  private final LsfFrame frame;
  private final double[] filters;
  private final double[] lsf;
  private final double[] gains = new double[BATCH];
  private final LsfStatus[] status = new LsfStatus[BATCH];
  private int waiting;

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
    this.solver = solver;
    this.listener = listener;
    frame = new LsfFrame(order);
    filters = new double[BATCH * (order + 1)];
    lsf = new double[BATCH * order];
    analyzer = new LpcAnalyzer(settings, this::collect);
  }

  /**
   * Takes the next 16-bit samples.
   *
   * @param pcm mono samples, full scale being 32768
   * @param offset the first to take
   * @param count how many
   */
  public void push(short[] pcm, int offset, int count) {
    analyzer.push(pcm, offset, count);
    deliver();
  }

  /**
   * Takes the next samples.
   *
   * @param pcm mono samples, full scale being 1
   * @param offset the first to take
   * @param count how many
   */
  public void push(float[] pcm, int offset, int count) {
    analyzer.push(pcm, offset, count);
    deliver();
  }

  private void collect(LpcFrame next) {
    System.arraycopy(next.lpc, 0, filters, waiting * next.lpc.length, next.lpc.length);
    gains[waiting++] = next.gain;
    if (waiting == BATCH) {
      deliver();
    }
  }

  private void deliver() {
    int count = waiting;
    waiting = 0;
    solver.solveAll(filters, lsf, count, status);
    for (int i = 0; i < count; i++) {
      frame.time = analyzer.frame.timeOf(++frame.index);
      frame.gain = gains[i];
      frame.status = status[i];
      if (status[i] == LsfStatus.OK) {
        System.arraycopy(lsf, i * frame.lsf.length, frame.lsf, 0, frame.lsf.length);
      }
      listener.accept(frame);
    }
  }
}
