package org.lsf4j.bench.suite;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lsf4j.bench.harness.ChildJvm;
import org.lsf4j.bench.harness.Markdown;
import org.lsf4j.bench.workload.CallChain;
import org.lsf4j.bench.workload.Quantizers;
import org.lsf4j.core.LsfSolver;
import org.lsf4j.core.LsfSpectrum;
import org.lsf4j.frontend.AnalysisSettings;
import org.lsf4j.frontend.LpcAnalyzer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "calls",
    description = "Many interleaved streams on one thread, each from 20 ms of PCM to a code.")
public final class CallsSuite implements Callable<Integer> {
  private static final double FRAME_NANOSECONDS = 20e6;
  private static final String SIMD = " simd";

  /** -60 dB of full scale. Quieter frames are coded but not judged. */
  private static final double GATE = 1e-3;

  private final PrintWriter out;

  @Option(names = "--streams", split = ",", description = "Default: 1,10000.")
  private int[] streams = {1, 10_000};

  @Option(
      names = "--chains",
      split = ",",
      description =
          "Each a codebook and an effort; 'SILK', an order and the survivors; or 'lsf' and an order, for no code. A last word 'simd' enables lsf-simd.")
  private List<String> chains =
      List.of(
          "SILK 10 2",
          "SILK 10 16",
          "narrowband-robust fast",
          "narrowband-robust fast simd",
          "telephone fast",
          "telephone fast simd",
          "SILK 16 2",
          "SILK 16 16",
          "wideband-robust fast",
          "wideband-robust fast simd",
          "lsf 10",
          "lsf 10 simd",
          "lsf 16",
          "lsf 16 simd");

  @Option(
      names = "--millis",
      description =
          "Time for each number of streams, after warming up for twice that. Default: 1500.")
  private int millis = 1500;

  @Option(names = "--forks", description = "JVMs for each chain; the median counts. Default: 5.")
  private int forks = 5;

  public CallsSuite(PrintWriter out) {
    this.out = out;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    String counts =
        Arrays.stream(streams).mapToObj(Integer::toString).collect(Collectors.joining(","));
    Map<String, List<List<String>>> runs = new LinkedHashMap<>();
    // The chains take turns, so that a busy spell of the machine does not fall on one alone.
    for (int fork = 0; fork < forks; fork++) {
      for (String chain : chains) {
        boolean simd = chain.endsWith(SIMD);
        List<String> flags = simd ? List.of("--add-modules=jdk.incubator.vector") : List.of();
        List<String> lines = ChildJvm.run(flags, CallsRun.class, chain, counts, millis, simd);
        if (!lines.isEmpty()) {
          runs.computeIfAbsent(chain, unused -> new ArrayList<>()).add(lines);
        }
      }
    }
    Markdown.header(
        out,
        "Chain",
        "Streams",
        "ns a frame",
        "p99.9, ns",
        "Bytes a stream",
        "Calls a core",
        "Times SILK at 2",
        "Mean SD, dB",
        "Bits");
    runs.forEach(
        (name, own) -> {
          CallChain chain = CallChain.of(name);
          List<List<String>> peer = runs.getOrDefault("SILK " + chain.order() + " 2", List.of());
          DoubleSummaryStatistics bits = new DoubleSummaryStatistics();
          String distortion = String.format(Locale.ROOT, "%.3f", meanDistortion(chain, bits));
          for (int i = 0; i < streams.length; i++) {
            double nanos = median(own, i, 0);
            String ratio =
                peer.isEmpty() || name.startsWith("lsf ")
                    ? ""
                    : String.format(Locale.ROOT, "%.2f", median(peer, i, 0) / nanos);
            Markdown.row(
                out,
                name,
                streams[i],
                nanos,
                median(own, i, 1),
                median(own, i, 2),
                FRAME_NANOSECONDS / nanos,
                ratio,
                distortion,
                bits.getAverage());
          }
        });
    return 0;
  }

  private static double median(List<List<String>> runs, int line, int figure) {
    double[] values =
        runs.stream()
            .mapToDouble(run -> Double.parseDouble(run.get(line).split(" ", -1)[figure]))
            .sorted()
            .toArray();
    return (values[(values.length - 1) / 2] + values[values.length / 2]) / 2;
  }

  /** Scores the chain's frames against the exact ones, and counts its bits. */
  private static double meanDistortion(CallChain chain, DoubleSummaryStatistics bits) {
    AnalysisSettings settings = Quantizers.settings(chain.order());
    LsfSolver solver = LsfSolver.exact(chain.order());
    LsfSpectrum spectrum = new LsfSpectrum(chain.order(), 256);
    double[] lsf = new double[chain.order()];
    DoubleSummaryStatistics distortions = new DoubleSummaryStatistics();
    LpcAnalyzer reference =
        new LpcAnalyzer(
            settings,
            frame -> {
              if (frame.level() > GATE) {
                solver.solve(frame.lpc(), lsf);
                distortions.accept(spectrum.distortion(lsf, chain.decoded()));
                bits.accept(chain.bits());
              }
            });
    int overlap = settings.frameLength() - settings.hop();
    reference.push(new short[overlap], 0, overlap);
    Consumer<short[]> call = chain.newCall();
    Stream.of(chain.packets())
        .forEach(
            packet -> {
              call.accept(packet);
              reference.push(packet, 0, packet.length);
            });
    return distortions.getAverage();
  }
}
