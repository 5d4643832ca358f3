package org.lsf4j.frontend;

import java.util.function.Consumer;
import org.lsf4j.core.Lsf;
import org.lsf4j.core.LsfSolver;
import org.lsf4j.core.LsfStatus;
import org.lsf4j.frontend.internal.FilterBlock;
import org.lsf4j.frontend.internal.FilterStream;
import org.lsf4j.frontend.internal.FrameFit;

/**
 * Turns pushed PCM into LSF frames: an {@link LpcAnalyzer} followed by a solver. The frames that a
 * push completes are solved as a batch and delivered before it returns, so long pushes get SIMD and
 * short ones get no added delay. Any chunking gives the same bits.
 *
 * <p>A push allocates nothing unless the solver does. Use one instance per thread and stream.
 */
public final class LsfAnalyzer {
  private final LsfSolver solver;
  private final Consumer<? super LsfFrame> listener;
  private final LsfFrame frame;
  private final FilterStream stream;
  private final double[] solved;
  private final double[][] columns;
  private final LsfStatus[] statuses;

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
    frame = new LsfFrame(settings);
    stream = settings.stream(new Solving());
    solved = new double[order];
    columns = new double[order][stream.capacity()];
    statuses = new LsfStatus[stream.capacity()];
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
    frame.index = -1;
    Lsf.flat(frame.lsf);
  }

  private final class Solving implements FilterStream.Sink {
    @Override
    public void take(FrameFit fit) {
      LsfStatus status = solver.solve(fit.lpc, solved);
      if (status == LsfStatus.OK) {
        System.arraycopy(solved, 0, frame.lsf, 0, solved.length);
      }
      deliver(status, fit.gain);
    }

    @Override
    public void take(FilterBlock block, int count) {
      solver.solveColumns(block.lpc, columns, count, statuses);
      for (int f = 0; f < count; f++) {
        if (statuses[f] == LsfStatus.OK) {
          FilterBlock.row(columns, f, frame.lsf);
        }
        deliver(statuses[f], block.gains[f]);
      }
    }

    private void deliver(LsfStatus status, double gain) {
      frame.index++;
      frame.gain = gain;
      if (frame.status != status) {
        frame.status = status;
      }
      listener.accept(frame);
    }
  }
}
