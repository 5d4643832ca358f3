package org.lsf4j.bench.suite;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.knowm.xchart.XYChart;
import org.lsf4j.bench.harness.Charts;
import org.lsf4j.bench.harness.Markdown;
import org.lsf4j.bench.harness.Timing;
import org.lsf4j.bench.workload.Accuracy;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "tradeoff", description = "Plots error against cost at order 10.")
public final class TradeoffSuite implements Callable<Integer> {
  /** Where methods with no error to speak of are drawn. */
  private static final double FLOOR = 1e-7;

  private final PrintWriter out;
  @Mixin private Timing timing = new Timing();

  @Parameters(paramLabel = "PNG")
  private Path plot = Path.of("tradeoff.png");

  public TradeoffSuite(PrintWriter out) {
    this.out = out;
  }

  @Override
  public Integer call() throws RunnerException, IOException {
    XYChart chart =
        Charts.logarithmic(
            "Order 10, one frame a call", "ns per frame", "Mean SD in dB (at least 1E-7)");
    chart.getStyler().setXAxisMin(100.0).setXAxisMax(10_000.0);
    Markdown.header(out, "Method", "ns/frame", "Mean SD, dB");
    add(chart, "Q-D, alpha 0.6, 2 to 32 steps", Stream.of(2, 4, 8, 16, 32).map(n -> "qd 0.6 " + n));
    add(chart, "Q-D, alpha 1, 2 to 32 steps", Stream.of(2, 4, 8, 16, 32).map(n -> "qd 1 " + n));
    add(chart, "grid of 128, 0 to 8 bisections", Stream.of(0, 4, 8).map(n -> "grid 128 " + n));
    for (String name : List.of("realtime", "exact", "newton", "Concentus", "JSpeex")) {
      add(chart, name, Stream.of(name));
    }
    Charts.save(chart, plot);
    return 0;
  }

  private void add(XYChart chart, String label, Stream<String> names) throws RunnerException {
    List<Double> times = new ArrayList<>();
    List<Double> errors = new ArrayList<>();
    timing
        .measure(names.map(name -> new Timing.Job(name, 10)).toList())
        .forEach(
            (job, cost) -> {
              Accuracy accuracy = Accuracy.of(job.name(), job.order());
              Markdown.row(out, job.name(), cost.nanoseconds(), accuracy);
              times.add(cost.nanoseconds());
              errors.add(Math.max(FLOOR, accuracy.meanDistortion()));
            });
    if (!times.isEmpty()) {
      chart.addSeries(label, times, errors);
    }
  }
}
