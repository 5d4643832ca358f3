package org.lsf4j.eval.internal.compare;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Map;
import java.util.OptionalInt;
import org.lsf4j.core.LsfSolver;
import org.lsf4j.core.LsfStatus;
import org.lsf4j.core.Warp;
import org.lsf4j.eval.internal.align.Signal;
import org.lsf4j.frontend.AnalysisSettings;
import org.lsf4j.frontend.LpcAnalyzer;
import org.lsf4j.frontend.LpcFrame;
import org.lsf4j.tables.internal.describe.Description;

/** A recording as the table that analysing it would give, to be compared with another's table. */
final class RecordingRows implements TableRows {
  private final Signal signal;
  private final AnalysisSettings settings;
  private final LpcAnalyzer analyzer;
  private final LsfSolver exact;
  private final Deque<Row> waiting = new ArrayDeque<>();
  private final float[] samples = new float[1 << 12];
  private Row last = new Row(new double[0], Double.NaN, Double.NaN, Double.NaN);
  private long read;

  @SuppressWarnings("ArrayRecordComponent") // Rows are never compared.
  private record Row(double[] lsf, double time, double gain, double level) {}

  RecordingRows(Signal signal, CompareSettings setup) {
    this.signal = signal;
    settings = setup.analysis.apply(signal.audio.sampleRate());
    exact = LsfSolver.exact(settings.order());
    analyzer = new LpcAnalyzer(settings, this::add);
  }

  private void add(LpcFrame frame) {
    double[] lsf = new double[settings.order()];
    if (frame.status() != LsfStatus.OK || exact.solve(frame.lpc(), lsf) != LsfStatus.OK) {
      Arrays.fill(lsf, Double.NaN);
    }
    waiting.add(new Row(lsf, frame.time(), frame.gain(), frame.level()));
  }

  @Override
  public boolean next(double[] lsf) throws IOException {
    while (waiting.isEmpty() && read < signal.length()) {
      signal.audio.read(read, samples);
      analyzer.push(samples, 0, (int) Math.min(samples.length, signal.length() - read));
      read += samples.length;
      if (read >= signal.length()) {
        analyzer.finish();
      }
    }
    if (waiting.isEmpty()) {
      return false;
    }
    last = waiting.remove();
    System.arraycopy(last.lsf, 0, lsf, 0, lsf.length);
    return true;
  }

  double level() {
    return last.level;
  }

  @Override
  public Warp warp() {
    return settings.warp();
  }

  @Override
  public int order() {
    return settings.order();
  }

  @Override
  public OptionalInt sampleRate() {
    return OptionalInt.of(settings.sampleRate());
  }

  @Override
  public double time() {
    return last.time;
  }

  @Override
  public double gain() {
    return last.gain;
  }

  @Override
  public Map<String, Object> analysis() {
    return Description.NONE.withAnalysis(settings).fields();
  }

  @Override
  public void close() {}
}
