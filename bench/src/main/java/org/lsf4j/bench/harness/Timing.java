package org.lsf4j.bench.harness;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import picocli.CommandLine.Option;

/** Options shared by the JMH suites, and the call to JMH. */
public final class Timing {
  /** What a frame costs: the median over iterations. */
  public record Cost(double nanoseconds, double bytes) {}

  /** A workload at an order. */
  public record Job(String name, int order) {
    public static Job parse(String text) {
      int colon = text.indexOf(':');
      return new Job(text.substring(colon + 1), Integer.parseInt(text.substring(0, colon)));
    }

    @Override
    public String toString() {
      return order + ":" + name;
    }
  }

  @Option(names = "--forks", description = "JVMs for each row; 0 runs in this one. Default: 2.")
  private int forks = 2;

  @Option(names = "--millis", description = "Length of an iteration. Default: 250.")
  private int millis = 250;

  @Option(names = "--only", description = "A regular expression for ORDER:NAME.")
  private String only = ".*";

  public Map<Job, Cost> measure(List<Job> jobs) throws RunnerException {
    Map<Job, Cost> costs = new LinkedHashMap<>();
    for (Job job : jobs) {
      if (job.toString().matches(only)) {
        System.err.println("measuring " + job);
        RunResult result =
            new Runner(
                    new OptionsBuilder()
                        .include(Passes.class.getName())
                        .param("job", job.toString())
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.NANOSECONDS)
                        .forks(forks)
                        .warmupIterations(1)
                        .warmupTime(TimeValue.milliseconds(millis * warmUpFactor(job.name)))
                        .measurementIterations(forks == 0 ? 1 : 4)
                        .measurementTime(TimeValue.milliseconds(millis))
                        .addProfiler(GCProfiler.class)
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .runSingle();
        Result<?> bytes =
            Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"));
        costs.put(job, new Cost(median(result.getPrimaryResult()), median(bytes)));
      }
    }
    return costs;
  }

  /**
   * The lanes take long to compile. The peers allocate, and run several times slower until the
   * system has backed the whole young heap with memory.
   */
  private static long warmUpFactor(String name) {
    return name.matches(".*(Concentus|JSpeex)") ? 32 : name.matches(".*(batch|columns).*") ? 12 : 5;
  }

  private static double median(Result<?> result) {
    return result.getStatistics().getPercentile(50);
  }
}
