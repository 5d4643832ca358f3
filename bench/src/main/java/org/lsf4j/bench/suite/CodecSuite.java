package org.lsf4j.bench.suite;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.lsf4j.bench.harness.Markdown;
import org.lsf4j.bench.harness.Timing;
import org.lsf4j.codec.Vocoder;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "codec", description = "The speed of the vocoder on one core.")
public final class CodecSuite implements Callable<Integer> {
  private static final double FRAME_NANOSECONDS = 1e9 * Vocoder.FRAME_SAMPLES / Vocoder.SAMPLE_RATE;

  private final PrintWriter out;

  @Mixin private Timing timing = new Timing();

  public CodecSuite(PrintWriter out) {
    this.out = out;
  }

  @Override
  public Integer call() throws RunnerException {
    Map<Timing.Job, Timing.Cost> costs =
        timing.measure(
            List.of(new Timing.Job("codec encode", 10), new Timing.Job("codec decode", 10)));
    Markdown.header(out, "Job", "ns/frame", "x real time", "Bytes");
    costs.forEach(
        (job, cost) ->
            Markdown.row(
                out,
                job.name(),
                cost.nanoseconds(),
                FRAME_NANOSECONDS / cost.nanoseconds(),
                Math.round(cost.bytes())));
    return 0;
  }
}
