package org.lsf4j.bench.suite;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.lsf4j.bench.input.Speech;
import org.lsf4j.bench.input.Workload;
import org.lsf4j.bench.workload.Workloads;
import org.lsf4j.eval.latency.Contestant;
import org.lsf4j.eval.latency.Latencies;
import org.lsf4j.eval.latency.LatencyMeter;
import org.lsf4j.testvectors.Recording;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "latency",
    description = "Latency at a codec's pace, as lsf latency measures it, beside the peers.")
public final class LatencySuite implements Callable<Integer> {
  private static final List<String> ALL =
      List.of(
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
      description = "Names as in throughput. Default: ours and the peers.")
  private List<String> names = ALL;

  /** A workload as a contestant. It has its own filters, and takes the PCM only as a tick. */
  public static final class Paced implements Consumer<short[]> {
    private final Workload workload;
    private int frame;

    /** Takes its name and its order. */
    public Paced(List<String> arguments) {
      workload = Workloads.create(arguments.get(0), Integer.parseInt(arguments.get(1)));
    }

    @Override
    public void accept(short[] pcm) {
      workload.frame(frame);
      frame = (frame + 1) % Speech.FRAMES;
    }
  }

  public LatencySuite(PrintWriter out) {
    this.out = out;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    LatencyMeter meter =
        new LatencyMeter()
            .frameMillis(periodMillis)
            .coldSeconds(cold * periodMillis / 1000)
            .seconds(warm * periodMillis / 1000);
    names.forEach(
        name ->
            meter.add(
                Contestant.of(Paced.class).named(name).withArguments(List.of(name, "" + order))));
    Latencies result = meter.run(Recording.ITALIAN.pcm(), Recording.ITALIAN.rate());
    out.print(result.toText());
    result
        .failures()
        .forEach(
            (name, cause) ->
                out.println(
                    name
                        + " is no workload that runs; lsf latency --class takes your own: "
                        + cause));
    out.flush();
    if (!result.rows().isEmpty()) {
      try (OutputStream png = Files.newOutputStream(plot)) {
        result.writePng(png);
      }
    }
    return result.failures().isEmpty() ? 0 : 1;
  }
}
