package org.lsf4j.bench.suite;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.lsf4j.bench.harness.Markdown;
import org.lsf4j.bench.harness.Timing;
import org.lsf4j.bench.input.Inputs;
import org.lsf4j.bench.input.Speech;
import org.lsf4j.core.internal.solver.CheckedMethod;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "paths",
    description = "The cost of tones and sharp filters, and the share of frames on each path.")
public final class PathsSuite implements Callable<Integer> {
  private final PrintWriter out;
  @Mixin private Timing timing = new Timing();

  @Option(names = "--orders", split = ",", description = "Default: 10,16.")
  private int[] orders = {10, 16};

  public PathsSuite(PrintWriter out) {
    this.out = out;
  }

  @Override
  public Integer call() throws RunnerException {
    for (int order : orders) {
      Markdown.header(
          out,
          "Order " + order,
          "ns/frame",
          "Times speech",
          "First attempt, %",
          "More sweeps, %",
          "Lattice, %");
      for (String solver : List.of("realtime", "exact")) {
        Map<Timing.Job, Timing.Cost> costs =
            timing.measure(
                Inputs.NAMES.stream()
                    .map(input -> new Timing.Job(solver + " " + input, order))
                    .toList());
        Timing.Cost speech = costs.get(new Timing.Job(solver + " speech", order));
        costs.forEach(
            (job, cost) ->
                row(job, cost.nanoseconds(), speech == null ? Double.NaN : speech.nanoseconds()));
      }
    }
    return 0;
  }

  private void row(Timing.Job job, double time, double speechTime) {
    CheckedMethod method =
        job.name().startsWith("exact")
            ? CheckedMethod.exact(job.order())
            : CheckedMethod.realtime(job.order());
    Inputs.filters(job.name(), job.order())
        .forEach(a -> method.find(a, new double[job.order()], false));
    double percent = 100.0 / Speech.FRAMES;
    Markdown.row(
        out,
        job.name(),
        time,
        time / speechTime,
        100 - percent * method.retried(),
        percent * (method.retried() - method.searched()),
        percent * method.searched());
  }
}
