package org.lsf4j.bench.suite;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import org.lsf4j.bench.harness.ChildJvm;
import org.lsf4j.bench.harness.Markdown;
import org.lsf4j.bench.peer.RealCodec;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "embedded",
    description = "One conversion inside running SILK and Speex encoders: theirs and ours.")
public final class EmbeddedSuite implements Callable<Integer> {
  private final PrintWriter out;

  @Option(
      names = "--millis",
      description = "Length of each run, half of it warm-up. Default: 30000.")
  private int millis = 30_000;

  @Option(names = "--only", description = "A regular expression for the codec.")
  private String only = ".*";

  public EmbeddedSuite(PrintWriter out) {
    this.out = out;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    Markdown.header(
        out, "Encoder", "Stock, ns", "Ours, ns", "Speed-up", "Stock, % of encoder", "Ours, %");
    for (RealCodec codec : RealCodec.values()) {
      if (codec.name().matches(only)) {
        double[] stock = run(codec, true);
        double[] ours = run(codec, false);
        Markdown.row(out, codec, stock[0], ours[0], stock[0] / ours[0], stock[1], ours[1]);
      }
    }
    return 0;
  }

  private double[] run(RealCodec codec, boolean stock) throws IOException, InterruptedException {
    return ChildJvm.run(List.of(), EmbeddedRun.class, codec, stock, millis).stream()
        .mapToDouble(Double::parseDouble)
        .toArray();
  }
}
