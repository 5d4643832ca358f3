package org.lsf4j.bench.suite;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.DoubleStream;
import org.HdrHistogram.Histogram;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.style.markers.SeriesMarkers;
import org.lsf4j.bench.harness.Charts;
import org.lsf4j.bench.harness.ChildJvm;
import org.lsf4j.bench.harness.Markdown;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "latency",
    description = "Latency of frames paced at a codec's rate, cold and warm.")
public final class LatencySuite implements Callable<Integer> {
  private final PrintWriter out;

  @Parameters(paramLabel = "PNG", description = "Where to plot the warm percentiles.")
  private Path plot = Path.of("latency.png");

  @Option(names = "--order", description = "Default: 10.")
  private int order = 10;

  @Option(
      names = "--period-ms",
      description = "Also the deadline. Default: 2.5, Opus's shortest frame.")
  private double periodMillis = 2.5;

  @Option(names = "--cold", description = "Frames right after the start. Default: 1000.")
  private int cold = 1000;

  @Option(names = "--warm", description = "Frames once compiled. Default: 4000.")
  private int warm = 4000;

  @Option(
      names = "--solvers",
      split = ",",
      description = "Default: all, the peers, and nothing, which shows the machine's own stalls.")
  private List<String> names =
      List.of(
          "nothing",
          "realtime",
          "realtime warmUp",
          "exact",
          "exact warmUp",
          "exact worst",
          "qd 0.6 4",
          "newton",
          "grid 128 4",
          "Concentus",
          "JSpeex");

  public LatencySuite(PrintWriter out) {
    this.out = out;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    XYChart chart =
        Charts.logarithmic(
            "Warm latency, order " + order,
            "One frame in so many is slower: 100 is p99",
            "Microseconds");
    Markdown.header(out, "Microseconds", "First", "p50", "p99", "p99.9", "Maximum", "Missed");
    long period = Math.round(periodMillis * 1e6);
    for (String name : names) {
      List<long[]> runs = fork(name, period);
      report(name + ", cold", runs.get(0), period);
      report(name + ", warm", runs.get(1), period);
      double[] rarity = DoubleStream.iterate(1, x -> x <= warm, x -> x * 1.15).toArray();
      Histogram warmed = histogram(runs.get(1));
      double[] micros = Arrays.stream(rarity).map(x -> micros(warmed, 100 - 100 / x)).toArray();
      if (!name.endsWith(" warmUp")) {
        chart.addSeries(name, rarity, micros).setMarker(SeriesMarkers.NONE);
      }
    }
    Charts.save(chart, plot);
    return 0;
  }

  private List<long[]> fork(String name, long period) throws IOException, InterruptedException {
    return ChildJvm.run(List.of(), PacedRun.class, name, order, period, cold, warm).stream()
        .map(line -> Arrays.stream(line.split(" ", -1)).mapToLong(Long::parseLong).toArray())
        .toList();
  }

  private static Histogram histogram(long[] latencies) {
    Histogram histogram = new Histogram(3);
    Arrays.stream(latencies).forEach(histogram::recordValue);
    return histogram;
  }

  private void report(String label, long[] latencies, long period) {
    Histogram histogram = histogram(latencies);
    Markdown.row(
        out,
        label,
        latencies[0] / 1000.0,
        micros(histogram, 50),
        micros(histogram, 99),
        micros(histogram, 99.9),
        micros(histogram, 100),
        histogram.getTotalCount() - histogram.getCountBetweenValues(0, period));
  }

  private static double micros(Histogram histogram, double percentile) {
    return histogram.getValueAtPercentile(percentile) / 1000.0;
  }
}
