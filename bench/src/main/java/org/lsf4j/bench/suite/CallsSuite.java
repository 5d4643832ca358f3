package org.lsf4j.bench.suite;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lsf4j.bench.harness.ChildJvm;
import org.lsf4j.bench.harness.Markdown;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "calls",
    description = "Many interleaved streams on one thread, each from 20 ms of PCM to a code.")
public final class CallsSuite implements Callable<Integer> {
  private static final double FRAME_NANOSECONDS = 20e6;

  private final PrintWriter out;

  @Option(names = "--streams", split = ",", description = "Default: 1,100,10000.")
  private int[] streams = {1, 100, 10_000};

  @Option(
      names = "--chains",
      split = ",",
      description = "Each a codebook and an effort, or 'SILK 10' or 'SILK 16'.")
  private List<String> chains =
      List.of(
          "narrowband-robust fast",
          "narrowband fast",
          "narrowband-robust balanced",
          "SILK 10",
          "wideband-robust fast",
          "SILK 16");

  @Option(
      names = "--millis",
      description = "Time to warm up, and then to time each number of streams. Default: 4000.")
  private int millis = 4000;

  public CallsSuite(PrintWriter out) {
    this.out = out;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    Markdown.header(
        out, "Chain", "Streams", "ns a frame", "p99.9, ns", "Bytes a stream", "Calls a core");
    String counts =
        Arrays.stream(streams).mapToObj(Integer::toString).collect(Collectors.joining(","));
    for (String chain : chains) {
      List<String> rows = ChildJvm.run(List.of(), CallsRun.class, chain, counts, millis);
      for (int i = 0; i < streams.length; i++) {
        double[] figures =
            Stream.of(rows.get(i).split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
        Markdown.row(
            out,
            chain,
            streams[i],
            figures[0],
            figures[1],
            figures[2],
            FRAME_NANOSECONDS / figures[0]);
      }
    }
    return 0;
  }
}
