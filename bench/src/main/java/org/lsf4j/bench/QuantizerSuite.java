package org.lsf4j.bench;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.knowm.xchart.XYChart;
import org.lsf4j.codec.internal.frame.Frame;
import org.lsf4j.core.LsfSolver;
import org.lsf4j.core.LsfSpectrum;
import org.lsf4j.frontend.LpcAnalyzer;
import org.lsf4j.frontend.LpcFrame;
import org.lsf4j.frontend.audio.AudioOptions;
import org.lsf4j.frontend.audio.AudioSource;
import org.lsf4j.quantizer.LsfCodebook;
import org.lsf4j.quantizer.VectorQuantizer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "quantizer",
    description = "Distortion against bits, and after a lost frame, for some codebooks.")
final class QuantizerSuite implements Callable<Integer> {
  private static final int FRAMES_BETWEEN_LOSSES = 100;
  private static final List<Integer> SHOWN = List.of(0, 1, 5, 10, 25, 50);
  private static final double GATE = 1e-3;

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

  QuantizerSuite(PrintWriter out) {
    this.out = out;
  }

  @Override
  public Integer call() throws IOException {
    Markdown.header(
        out,
        Stream.concat(
                Stream.of("Order, bits", "Frames", "Mean SD", "% over 2 dB", "Frames over 4 dB"),
                SHOWN.stream().map(n -> "Loss + " + n))
            .toArray(String[]::new));
    Map<Integer, Map<Double, Double>> curves = new TreeMap<>();
    for (Path file : codebooks) {
      try (InputStream in = Files.newInputStream(file)) {
        LsfCodebook codebook = LsfCodebook.read(in);
        curves
            .computeIfAbsent(codebook.order(), order -> new TreeMap<>())
            .put((double) codebook.bits(), new Trial(codebook).run());
      }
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

  /** One codebook on all the speech, with a receiver that loses a frame now and then. */
  private final class Trial {
    private final LsfCodebook codebook;
    private final VectorQuantizer sender;
    private final VectorQuantizer receiver;
    private final LsfSolver solver;
    private final LsfSpectrum spectrum;
    private final DoubleStream.Builder distortions = DoubleStream.builder();
    private final List<DoubleSummaryStatistics> afterLoss =
        Stream.generate(DoubleSummaryStatistics::new).limit(FRAMES_BETWEEN_LOSSES).toList();
    private int sinceLoss;

    Trial(LsfCodebook codebook) {
      this.codebook = codebook;
      sender = new VectorQuantizer(codebook);
      receiver = new VectorQuantizer(codebook);
      solver = LsfSolver.exact(codebook.order());
      spectrum = new LsfSpectrum(codebook.order(), 256);
    }

    double run() throws IOException {
      LpcAnalyzer analyzer =
          new LpcAnalyzer(Frame.analysis(codebook.sampleRate(), codebook.order()), this::take);
      AudioOptions options = AudioOptions.DEFAULT.withFfmpeg().withRate(codebook.sampleRate());
      float[] samples = new float[1 << 14];
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
          try (AudioSource source = AudioSource.open(file, options)) {
            for (int count = source.read(samples); count >= 0; count = source.read(samples)) {
              analyzer.push(samples, 0, count);
            }
          }
          analyzer.finish();
        }
      }
      double[] all = distortions.build().toArray();
      double mean = Arrays.stream(all).sum() / all.length;
      Stream<String> figures =
          Stream.of(
              codebook.order() + ", " + codebook.bits(),
              "" + all.length,
              digits(mean),
              digits(100.0 * over(all, 2) / all.length),
              "" + over(all, 4));
      Markdown.row(
          out,
          Stream.concat(figures, SHOWN.stream().map(n -> digits(afterLoss.get(n).getAverage())))
              .toArray());
      return mean;
    }

    private void take(LpcFrame frame) {
      double[] lsf = new double[codebook.order()];
      double[] sent = new double[lsf.length];
      double[] received = new double[lsf.length];
      solver.solve(frame.lpc(), lsf);
      long code = sender.encode(lsf, sent);
      if (sinceLoss == 0) {
        receiver.conceal(received);
      } else {
        receiver.decode(code, received);
      }
      afterLoss.get(sinceLoss).accept(spectrum.distortion(sent, received));
      sinceLoss = (sinceLoss + 1) % FRAMES_BETWEEN_LOSSES;
      if (frame.level() > GATE) {
        distortions.add(spectrum.distortion(lsf, sent));
      }
    }
  }

  private static long over(double[] distortions, int decibels) {
    return Arrays.stream(distortions).filter(distortion -> distortion > decibels).count();
  }

  private static String digits(double value) {
    return String.format(Locale.ROOT, "%.2f", value);
  }
}
