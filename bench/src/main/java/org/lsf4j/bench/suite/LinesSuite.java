package org.lsf4j.bench.suite;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.lsf4j.bench.harness.Markdown;
import org.lsf4j.bench.harness.Timing;
import org.lsf4j.bench.input.SpeechFrames;
import org.lsf4j.bench.peer.SilkQuantizer;
import org.lsf4j.bench.workload.Quantizers;
import org.lsf4j.quantizer.LossyLine;
import org.lsf4j.quantizer.LsfCodebook;
import org.lsf4j.quantizer.SearchEffort;
import org.lsf4j.quantizer.VectorQuantizer;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "lines",
    description =
        "Each shipped codebook and SILK's quantiser: speed, bits, and distortion on clean and lossy lines.")
public final class LinesSuite implements Callable<Integer> {
  private static final List<Supplier<LossyLine>> LINES =
      List.of(
          () -> new LossyLine(10, 0, 0),
          () -> new LossyLine(10, 3, 0, 0),
          () -> new LossyLine(0, 0.1, 0));

  private final PrintWriter out;

  @Parameters(
      paramLabel = "PATH",
      arity = "1..*",
      description = "Recordings or folders that the codebooks were not trained on.")
  private List<Path> paths = List.of();

  @Option(
      names = "--codebooks",
      split = ",",
      description = "Names or files. Default: all that are shipped.")
  private List<String> names = Quantizers.SHIPPED;

  @Mixin private Timing timing = new Timing();

  public LinesSuite(PrintWriter out) {
    this.out = out;
  }

  @Override
  public Integer call() throws IOException, RunnerException {
    Markdown.header(
        out,
        "Codebook",
        "Effort",
        "Bits",
        "µs a frame",
        "Clean",
        "% over 2 dB",
        "First frame",
        "3% lost",
        "% over 4 dB then",
        "10% lost",
        "10% in bursts of 3",
        "0.1% of bits");
    for (int order : new int[] {10, 16}) {
      if (names.stream().noneMatch(name -> Quantizers.codebook(name).order() == order)) {
        continue;
      }
      SpeechFrames speech = SpeechFrames.read(paths, Quantizers.settings(order));
      for (String name : names) {
        LsfCodebook codebook = Quantizers.codebook(name);
        for (SearchEffort effort :
            codebook.order() == order ? SearchEffort.values() : new SearchEffort[0]) {
          row(name, codebook, effort, speech);
        }
      }
      silkRow(order, speech);
    }
    return 0;
  }

  private void row(String name, LsfCodebook codebook, SearchEffort effort, SpeechFrames speech)
      throws RunnerException {
    long[] codes = speech.encode(codebook, effort);
    double[] clean = speech.received(codebook, codes, new LossyLine(0, 0, 0));
    double[] lossy = speech.received(codebook, codes, new LossyLine(3, 0, 0));
    VectorQuantizer restarted = new VectorQuantizer(codebook, effort);
    double[] decoded = new double[codebook.order()];
    double[] first =
        speech.distortions(
            frame -> {
              restarted.reset();
              restarted.encode(speech.lsf(frame), decoded);
              return decoded;
            });
    String lowerCase = effort.name().toLowerCase(Locale.ROOT);
    List<Object> cells =
        new ArrayList<>(
            List.of(
                name,
                lowerCase,
                codebook.bits(),
                microseconds("vq " + name + " " + lowerCase, codebook.order()),
                SpeechFrames.mean(clean),
                SpeechFrames.percentOver(clean, 2),
                SpeechFrames.mean(first),
                SpeechFrames.mean(lossy),
                SpeechFrames.percentOver(lossy, 4)));
    LINES.forEach(
        line -> cells.add(SpeechFrames.mean(speech.received(codebook, codes, line.get()))));
    Markdown.row(out, cells.toArray());
  }

  private void silkRow(int order, SpeechFrames speech) throws RunnerException {
    SilkQuantizer silk = new SilkQuantizer(order, 16);
    DoubleSummaryStatistics bits = new DoubleSummaryStatistics();
    double[] clean =
        speech.distortions(
            frame -> {
              silk.encode(SilkQuantizer.toQ15(speech.lsf(frame)));
              bits.accept(silk.bits());
              return silk.decoded();
            });
    Markdown.row(
        out,
        "SILK, order " + order,
        "16 survivors",
        bits.getAverage(),
        microseconds("vq SILK", order),
        SpeechFrames.mean(clean),
        SpeechFrames.percentOver(clean, 2),
        "",
        "",
        "",
        "",
        "",
        "");
  }

  private double microseconds(String workload, int order) throws RunnerException {
    return timing.measure(List.of(new Timing.Job(workload, order))).values().stream()
        .mapToDouble(cost -> cost.nanoseconds() / 1000)
        .findFirst()
        .orElse(Double.NaN);
  }
}
