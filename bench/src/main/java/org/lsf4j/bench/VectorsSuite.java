package org.lsf4j.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "vectors",
    description =
        "Fails if HotSpot does not vectorise a lane loop: each is timed with and without -XX:-UseSuperWord.")
final class VectorsSuite implements Callable<Integer> {
  /** A vectorised loop of {@code float} gains 1.6 to 8 times, and one of {@code double} less. */
  private static final double LEAST_FLOAT_GAIN = 1.4;

  private static final double LEAST_DOUBLE_GAIN = 1.15;

  /** A busy machine can slow any one run, so suspects are timed again. */
  private static final int ATTEMPTS = 4;

  private final PrintWriter out;

  @Option(names = "--only", description = "A regular expression for CLASS.LOOP.")
  private String only = ".*";

  @Option(names = "--flag", description = "A JVM flag for the runs that should be vectorised.")
  private String flag = "-XX:+UseSuperWord";

  VectorsSuite(PrintWriter out) {
    this.out = out;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    Map<String, Double> with = new TreeMap<>();
    Map<String, Double> without = new TreeMap<>();
    Map<String, Double> suspects = new TreeMap<>();
    for (int attempt = 0; attempt == 0 || (attempt < ATTEMPTS && !suspects.isEmpty()); attempt++) {
      String names = attempt == 0 ? only : String.join("|", suspects.keySet());
      time(flag, names, with);
      time("-XX:-UseSuperWord", names, without);
      suspects.clear();
      // Loops of one or two operations wait on memory either way, so timing tells nothing of them.
      double trivial = 2 * without.values().stream().min(Double::compare).orElse(0.0);
      with.forEach((name, time) -> suspects.put(name, without.getOrDefault(name, 0.0) / time));
      suspects.keySet().removeIf(name -> without.getOrDefault(name, 0.0) < trivial);
      suspects
          .entrySet()
          .removeIf(
              loop ->
                  loop.getValue()
                      >= (loop.getKey().startsWith("Float")
                          ? LEAST_FLOAT_GAIN
                          : LEAST_DOUBLE_GAIN));
    }
    suspects.forEach(
        (name, gain) -> out.printf(Locale.ROOT, "%s gains only %.1f times%n", name, gain));
    out.println(with.size() - suspects.size() + " of " + with.size() + " loops are vectorised");
    return suspects.isEmpty() && !with.isEmpty() ? 0 : 1;
  }

  private static void time(String flag, String names, Map<String, Double> best)
      throws IOException, InterruptedException {
    for (String line : ChildJvm.run(List.of("-Xbatch", flag), LoopTimes.class, names)) {
      int space = line.indexOf(' ');
      best.merge(line.substring(0, space), Double.valueOf(line.substring(space + 1)), Math::min);
    }
  }
}
