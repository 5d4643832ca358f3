package org.lsf4j.bench.suite;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.lsf4j.bench.harness.Markdown;
import org.lsf4j.bench.harness.Passes;
import org.lsf4j.bench.harness.Timing;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "orders", description = "Cost against order, and with many solvers in one JVM.")
public final class OrdersSuite implements Callable<Integer> {
  private static final List<String> NAMES =
      List.of("realtime", "exact", "realtime batch float", "exact batch");

  private final PrintWriter out;
  @Mixin private Timing timing = new Timing();

  public OrdersSuite(PrintWriter out) {
    this.out = out;
  }

  @Override
  public Integer call() throws RunnerException {
    Markdown.header(out, Stream.concat(Stream.of("Order"), NAMES.stream()).toArray(String[]::new));
    for (int order : new int[] {10, 11, 16, 17, 32, 64, 65, 128}) {
      row(Integer.toString(order), "", order);
    }
    row("10, mixed", Passes.MIXED, 10);
    row("16, mixed", Passes.MIXED, 16);
    return 0;
  }

  private void row(String label, String prefix, int order) throws RunnerException {
    List<Timing.Job> jobs =
        NAMES.stream().map(name -> new Timing.Job(prefix + name, order)).toList();
    Map<Timing.Job, Timing.Cost> costs = timing.measure(jobs);
    Stream<Object> cells =
        jobs.stream().map(costs::get).map(cost -> cost == null ? "" : (Object) cost.nanoseconds());
    Markdown.row(out, Stream.concat(Stream.of(label), cells).toArray());
  }
}
