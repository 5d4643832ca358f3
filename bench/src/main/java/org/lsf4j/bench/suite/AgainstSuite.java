package org.lsf4j.bench.suite;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.lsf4j.bench.harness.ChildJvm;
import org.lsf4j.bench.harness.Markdown;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "against", description = "Times a git revision and the working tree side by side.")
public final class AgainstSuite implements Callable<Integer> {
  private static final List<String> JOBS =
      List.of(
          "10:qd 0.6 4",
          "10:qd 0.6 4 batch float",
          "10:qd 1 8",
          "24:qd 0.6 4",
          "10:realtime",
          "10:realtime float",
          "10:exact",
          "16:realtime",
          "16:realtime float",
          "16:exact",
          "17:realtime",
          "24:realtime",
          "32:realtime",
          "64:realtime",
          "65:exact",
          "128:realtime",
          "128:exact",
          "10:realtime batch float",
          "10:realtime batch",
          "10:exact batch",
          "10:exact batch float",
          "10:realtime columns float",
          "10:exact columns",
          "16:realtime batch float",
          "16:exact batch",
          "24:realtime batch",
          "24:realtime batch float",
          "64:exact batch",
          "10:realtime dtmf",
          "10:exact worst",
          "10:newton",
          "10:grid 128 4",
          "10:lsf-to-lpc",
          "16:lsf-to-lpc",
          "10:pcm realtime",
          "16:pcm exact",
          "10:pcm realtime batch",
          "16:pcm realtime batch",
          "10:vq narrowband balanced",
          "10:vq narrowband fast",
          "16:vq wideband balanced",
          "16:vq wideband fast",
          "10:vq narrowband best",
          "16:vq wideband best",
          "10:vq narrowband-robust balanced",
          "16:vq wideband-robust balanced");

  private final PrintWriter out;

  @Parameters(
      paramLabel = "REVISION",
      description = "bench/run builds it, and passes on the folder of its jars.")
  private Path jars = Path.of("");

  @Option(names = "--only", description = "A regular expression for ORDER:NAME.")
  private String only = ".*";

  @Option(
      names = "--job",
      description = "ORDER:NAME of a workload to time in place of the usual ones.")
  private List<String> jobs = new ArrayList<>();

  @Option(names = "--forks", description = "JVMs for each row. Default: 3.")
  private int forks = 3;

  @Option(
      names = "--millis",
      description = "Time for each side to warm up, and then to be timed. Default: 2000.")
  private int millis = 2000;

  public AgainstSuite(PrintWriter out) {
    this.out = out;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    Markdown.header(out, "Order and workload", "Revision, ns/frame", "Working tree", "Speed-up");
    for (String job :
        (jobs.isEmpty() ? JOBS : jobs).stream().filter(job -> job.matches(only)).toList()) {
      List<double[]> runs = new ArrayList<>();
      for (int fork = 0; fork < forks; fork++) {
        runs.add(
            ChildJvm.run(List.of(), Duel.class, jars, job, millis).stream()
                .mapToDouble(Double::parseDouble)
                .toArray());
      }
      runs.sort(Comparator.comparing(run -> run[2]));
      double[] median = runs.get(forks / 2);
      Markdown.row(out, job, median[0], median[1], String.format(Locale.ROOT, "%.2f", median[2]));
    }
    return 0;
  }
}
