package org.lsf4j.bench;

import java.lang.invoke.MethodHandle;
import java.util.ArrayList;
import java.util.List;
import org.lsf4j.core.LsfSolver;
import org.lsf4j.frontend.AnalysisSettings;
import org.lsf4j.frontend.LpcAnalyzer;
import org.lsf4j.frontend.LsfAnalyzer;

/** Workloads that start from frames of 240 samples. */
final class PcmWorkloads {
  private static final int LENGTH = Speech.FRAME_LENGTH;
  private static final MethodHandle AUTOCORRELATION =
      Hidden.method(
          "org.lsf4j.frontend.Autocorrelation",
          "compute",
          double[].class,
          int.class,
          int.class,
          double[].class);

  private PcmWorkloads() {}

  private static AnalysisSettings settings(int order) {
    return AnalysisSettings.forRate(8000).withOrder(order).withFrames(LENGTH, LENGTH);
  }

  static List<double[]> filters(int order) {
    List<double[]> filters = new ArrayList<>();
    new LpcAnalyzer(settings(order), frame -> filters.add(frame.lpc().clone()))
        .push(Speech.samples(), 0, Speech.FRAMES * LENGTH);
    return filters;
  }

  static Workload create(String name, int order) {
    return switch (name) {
      case "pcm JSpeex" -> new Peers.SpeexPipeline(order);
      case "pcm autocorrelation" -> autocorrelation(order);
      default -> new Pipeline(Workloads.solver(name.substring(4), order), name.endsWith(" batch"));
    };
  }

  private static Workload autocorrelation(int order) {
    float[] samples = Speech.samples();
    double[] frame = new double[2 * LENGTH];
    double[] r = new double[LENGTH];
    return index -> {
      for (int i = 0; i < LENGTH; i++) {
        frame[i] = samples[index * LENGTH + i];
      }
      try {
        AUTOCORRELATION.invokeExact(frame, LENGTH, order, r);
      } catch (Throwable e) {
        throw new IllegalStateException(e);
      }
    };
  }

  private static final class Pipeline implements Workload {
    private final float[] samples = Speech.samples();
    private final LsfAnalyzer analyzer;
    private final boolean batch;
    private double[] last = new double[0];

    Pipeline(LsfSolver solver, boolean batch) {
      analyzer = new LsfAnalyzer(settings(solver.order()), solver, frame -> last = frame.lsf());
      this.batch = batch;
    }

    @Override
    public void frame(int index) {
      analyzer.push(samples, index * LENGTH, LENGTH);
    }

    @Override
    public void pass() {
      if (batch) {
        analyzer.push(samples, 0, samples.length);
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
