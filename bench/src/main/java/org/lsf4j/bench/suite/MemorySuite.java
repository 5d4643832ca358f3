package org.lsf4j.bench.suite;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.lsf4j.bench.harness.Markdown;
import org.lsf4j.bench.input.Speech;
import org.lsf4j.core.LsfSolver;
import org.lsf4j.core.LsfToLpc;
import org.lsf4j.core.adapter.SilkConverter;
import org.lsf4j.core.adapter.SpeexConverter;
import org.lsf4j.frontend.LsfAnalyzer;
import org.lsf4j.quantizer.LsfCodebook;
import org.lsf4j.quantizer.SearchEffort;
import org.lsf4j.quantizer.VectorDecoder;
import org.lsf4j.quantizer.VectorQuantizer;
import org.lsf4j.testvectors.Allocation;
import picocli.CommandLine.Command;

@Command(
    name = "memory",
    description = "The bytes that one more instance allocates, with and without its lanes.")
public final class MemorySuite implements Callable<Integer> {
  private final PrintWriter out;

  public MemorySuite(PrintWriter out) {
    this.out = out;
  }

  @Override
  public Integer call() {
    Markdown.header(out, "Bytes", "Order 10", "Order 16", "With lanes, 10", "With lanes, 16");
    solverRow("realtime", LsfSolver::realtime);
    solverRow("exact", LsfSolver::exact);
    solverRow("qd 0.6 4", order -> LsfSolver.quotientDifference(order, 0.6, 4));
    solverRow("newton", LsfSolver::newton);
    solverRow("grid 128 4", order -> LsfSolver.gridSearch(order, 128, 4));
    row(
        "LsfAnalyzer with realtime",
        order -> analysing(order),
        order -> analyzer(order).prepareLongPushes());
    row(
        "LsfToLpc",
        order -> () -> new LsfToLpc(order).convert(new double[order], new double[order + 1]));
    row(
        "SilkConverter",
        order -> () -> new SilkConverter().a2nlsf(new short[order], new int[order], order));
    row(
        "SpeexConverter",
        order -> () -> new SpeexConverter().lpc2lsp(new float[order + 1], order, new float[order]));
    for (SearchEffort effort : SearchEffort.values()) {
      row(
          "VectorQuantizer, " + effort,
          order -> () -> new VectorQuantizer(codebook(order), effort).reset());
    }
    row("VectorDecoder", order -> () -> new VectorDecoder(codebook(order)).reset());
    return 0;
  }

  private static LsfCodebook codebook(int order) {
    return order == 10 ? LsfCodebook.narrowband() : LsfCodebook.wideband();
  }

  private void solverRow(String name, IntFunction<LsfSolver> make) {
    row(name, order -> solving(make, order), order -> make.apply(order).prepareBatches());
  }

  private void row(String name, IntFunction<Runnable> live) {
    Markdown.row(out, name, bytes(live.apply(10)), bytes(live.apply(16)), "", "");
  }

  private void row(String name, IntFunction<Runnable> live, IntConsumer withLanes) {
    Markdown.row(
        out,
        name,
        bytes(live.apply(10)),
        bytes(live.apply(16)),
        bytes(() -> withLanes.accept(10)),
        bytes(() -> withLanes.accept(16)));
  }

  private static double bytes(Runnable work) {
    return (double) Allocation.bytesWhenWarm(work);
  }

  private static Runnable solving(IntFunction<LsfSolver> make, int order) {
    double[][] filters = Speech.filters(order).toArray(double[][]::new);
    double[] lsf = new double[order];
    return () -> {
      LsfSolver solver = make.apply(order);
      for (double[] a : filters) {
        solver.solve(a, lsf);
      }
    };
  }

  private static Runnable analysing(int order) {
    float[] samples = Speech.samples(order);
    int hop = Speech.settings(order).hop();
    return () -> {
      LsfAnalyzer analyzer = analyzer(order);
      for (int frame = 0; frame < Speech.FRAMES; frame++) {
        analyzer.push(samples, frame * hop, hop);
      }
    };
  }

  private static LsfAnalyzer analyzer(int order) {
    return new LsfAnalyzer(Speech.settings(order), LsfSolver.realtime(order), frame -> {});
  }
}
