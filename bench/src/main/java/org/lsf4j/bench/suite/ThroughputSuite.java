package org.lsf4j.bench.suite;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lsf4j.bench.harness.Markdown;
import org.lsf4j.bench.harness.Timing;
import org.lsf4j.bench.peer.Peers;
import org.lsf4j.bench.workload.Accuracy;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "throughput", description = "Every solver and peer at orders 10, 16 and 24.")
public final class ThroughputSuite implements Callable<Integer> {
  private static final List<String> NAMES =
      List.of(
          "Concentus",
          "JSpeex",
          "realtime",
          "realtime float",
          "realtime batch",
          "realtime batch float",
          "realtime columns float",
          "exact",
          "exact float",
          "exact batch",
          "exact batch float",
          "exact columns",
          "qd 0.6 4",
          "qd 0.6 4 batch float",
          "newton",
          "grid 128 4",
          "hasan",
          "schroeder",
          "laguerre",
          "knot-insertion",
          "lehmer",
          "palindromic",
          "simultaneous",
          "coefficient-matching",
          "lsf-to-lpc",
          "pcm JSpeex",
          "pcm realtime",
          "pcm realtime batch",
          "pcm exact",
          "pcm exact batch");

  /** These solve a batch frame by frame and a float in double, so the forms differ little. */
  private static final List<String> CLASSIC = List.of("newton", "grid 128 4");

  private final PrintWriter out;
  @Mixin private Timing timing = new Timing();

  @Option(names = "--all-forms", description = "Also run the baselines in float and in batches.")
  private boolean allForms;

  public ThroughputSuite(PrintWriter out) {
    this.out = out;
  }

  @Override
  public Integer call() throws RunnerException {
    List<String> names = new ArrayList<>(NAMES);
    if (allForms) {
      CLASSIC.forEach(
          name -> names.addAll(List.of(name + " float", name + " batch", name + " batch float")));
    }
    for (int order : new int[] {10, 16, 24}) {
      Map<Timing.Job, Timing.Cost> costs =
          timing.measure(
              names.stream()
                  .filter(name -> order <= Peers.Concentus.MAX_ORDER || !name.equals("Concentus"))
                  .map(name -> new Timing.Job(name, order))
                  .toList());
      Markdown.header(
          out, "Order " + order, "ns/frame", "x Concentus", "x JSpeex", "Mean SD, dB", "Bytes");
      costs.forEach(
          (job, cost) -> {
            String prefix = job.name().startsWith("pcm ") ? "pcm " : "";
            boolean solves = !job.name().equals("lsf-to-lpc");
            Markdown.row(
                out,
                job.name(),
                cost.nanoseconds(),
                solves ? ratio(costs.get(new Timing.Job(prefix + "Concentus", order)), cost) : "",
                solves ? ratio(costs.get(new Timing.Job(prefix + "JSpeex", order)), cost) : "",
                Accuracy.of(job.name(), order),
                Math.round(cost.bytes()));
          });
    }
    return 0;
  }

  private static double ratio(Timing.@Nullable Cost peer, Timing.Cost cost) {
    return peer == null ? Double.NaN : peer.nanoseconds() / cost.nanoseconds();
  }
}
