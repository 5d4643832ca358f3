package org.lsf4j.bench.workload;

import org.lsf4j.bench.input.Speech;
import org.lsf4j.bench.input.Workload;
import org.lsf4j.bench.peer.Peers;
import org.lsf4j.core.LsfSolver;
import org.lsf4j.frontend.AnalysisSettings;
import org.lsf4j.frontend.LsfAnalyzer;

/** Workloads that start from samples, in the default frames: 30 ms every 10 ms. */
final class PcmWorkloads {
  private PcmWorkloads() {}

  static Workload create(String name, int order) {
    return name.equals("pcm JSpeex")
        ? new Peers.SpeexPipeline(order)
        : new Pipeline(Workloads.solver(name.substring(4), order), name.endsWith(" batch"));
  }

  /** One hop a push, or all frames in one. */
  private static final class Pipeline implements Workload {
    private final float[] samples;
    private final LsfAnalyzer analyzer;
    private final boolean batch;
    private final int hop;
    private final int overlap;
    private double[] last = new double[0];

    Pipeline(LsfSolver solver, boolean batch) {
      AnalysisSettings settings = Speech.settings(solver.order());
      samples = Speech.samples(solver.order());
      analyzer = new LsfAnalyzer(settings, solver, frame -> last = frame.lsf());
      this.batch = batch;
      hop = settings.hop();
      overlap = settings.frameLength() - hop;
      analyzer.push(samples, 0, overlap);
    }

    @Override
    public void frame(int index) {
      analyzer.push(samples, overlap + index * hop, hop);
    }

    @Override
    public void pass() {
      if (batch) {
        analyzer.push(samples, overlap, Speech.FRAMES * hop);
      } else {
        Workload.super.pass();
      }
    }

    @Override
    public double[] lsf(int index) {
      frame(index);
      return last.clone();
    }
  }
}
