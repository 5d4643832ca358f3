package org.lsf4j.bench.suite;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.knowm.xchart.XYChart;
import org.lsf4j.bench.harness.Charts;
import org.lsf4j.bench.harness.Markdown;
import org.lsf4j.bench.input.SpeechFrames;
import org.lsf4j.bench.workload.Quantizers;
import org.lsf4j.quantizer.LossyLine;
import org.lsf4j.quantizer.LsfCodebook;
import org.lsf4j.quantizer.SearchEffort;
import org.lsf4j.training.SpeechTrainer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "quantizer", description = "Distortion against bits, for some codebooks.")
public final class QuantizerSuite implements Callable<Integer> {
  private final PrintWriter out;

  @Parameters(index = "0", paramLabel = "PNG")
  private Path png = Path.of("");

  @Parameters(
      index = "1",
      paramLabel = "FOLDER",
      description = "Recordings that the codebooks were not trained on.")
  private Path folder = Path.of("");

  @Parameters(index = "2..*", arity = "1..*", paramLabel = "CODEBOOK")
  private List<Path> codebooks = List.of();

  public QuantizerSuite(PrintWriter out) {
    this.out = out;
  }

  @Override
  public Integer call() throws IOException {
    Markdown.header(out, "Order, bits", "Frames", "Mean SD", "% over 2 dB", "% over 4 dB");
    Map<Integer, Map<Double, Double>> curves = new TreeMap<>();
    for (Path file : codebooks) {
      LsfCodebook codebook = Quantizers.codebook(file.toString());
      SpeechFrames speech =
          SpeechFrames.read(
              List.of(folder), SpeechTrainer.settings(codebook.sampleRate(), codebook.order()));
      double[] all =
          speech.received(
              codebook, speech.encode(codebook, SearchEffort.BEST), new LossyLine(0, 0, 0));
      Markdown.row(
          out,
          codebook.order() + ", " + codebook.bits(),
          all.length,
          SpeechFrames.mean(all),
          SpeechFrames.percentOver(all, 2),
          SpeechFrames.percentOver(all, 4));
      curves
          .computeIfAbsent(codebook.order(), order -> new TreeMap<>())
          .put((double) codebook.bits(), Arrays.stream(all).sum() / all.length);
    }
    XYChart chart =
        Charts.logarithmic("Mean spectral distortion against bits", "Bits a frame", "Mean SD (dB)");
    chart.getStyler().setXAxisLogarithmic(false).setYAxisLogarithmic(false);
    curves.forEach(
        (order, curve) ->
            chart.addSeries(
                "order " + order, List.copyOf(curve.keySet()), List.copyOf(curve.values())));
    Charts.save(chart, png);
    return 0;
  }
}
