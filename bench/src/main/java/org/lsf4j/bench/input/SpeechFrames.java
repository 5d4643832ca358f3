package org.lsf4j.bench.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.lsf4j.core.LsfSolver;
import org.lsf4j.core.LsfSpectrum;
import org.lsf4j.core.LsfStatus;
import org.lsf4j.frontend.AnalysisSettings;
import org.lsf4j.frontend.LpcAnalyzer;
import org.lsf4j.frontend.audio.AudioOptions;
import org.lsf4j.frontend.audio.AudioSource;
import org.lsf4j.quantizer.LossyLine;
import org.lsf4j.quantizer.LsfCodebook;
import org.lsf4j.quantizer.SearchEffort;
import org.lsf4j.quantizer.VectorDecoder;
import org.lsf4j.quantizer.VectorQuantizer;

/** The LSFs of some recordings, one after another, for judging quantisers on. */
public final class SpeechFrames {
  /** -60 dB of full scale. Quieter frames are coded but not judged. */
  private static final double GATE = 1e-3;

  private final List<double[]> frames = new ArrayList<>();
  private final BitSet loud = new BitSet();
  private final int order;

  private SpeechFrames(int order) {
    this.order = order;
  }

  public static SpeechFrames read(List<Path> paths, AnalysisSettings settings) throws IOException {
    SpeechFrames speech = new SpeechFrames(settings.order());
    LsfSolver solver = LsfSolver.exact(settings.order());
    LpcAnalyzer analyzer =
        new LpcAnalyzer(
            settings,
            frame -> {
              double[] lsf = new double[settings.order()];
              if (solver.solve(frame.lpc(), lsf) == LsfStatus.OK) {
                speech.loud.set(speech.frames.size(), frame.level() > GATE);
                speech.frames.add(lsf);
              }
            });
    AudioOptions options = AudioOptions.DEFAULT.withFfmpeg().withRate(settings.sampleRate());
    float[] samples = new float[1 << 14];
    for (Path path : paths) {
      try (Stream<Path> files = Files.walk(path)) {
        for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
          try (AudioSource source = AudioSource.open(file, options)) {
            for (int count = source.read(samples); count >= 0; count = source.read(samples)) {
              analyzer.push(samples, 0, count);
            }
          }
          analyzer.finish();
        }
      }
    }
    return speech;
  }

  public double[] lsf(int frame) {
    return frames.get(frame);
  }

  public long[] encode(LsfCodebook codebook, SearchEffort effort) {
    VectorQuantizer sender = new VectorQuantizer(codebook, effort);
    return frames.stream().mapToLong(lsf -> sender.encode(lsf, new double[order])).toArray();
  }

  public double[] received(LsfCodebook codebook, long[] codes, LossyLine line) {
    VectorDecoder receiver = new VectorDecoder(codebook);
    double[] lsf = new double[order];
    return distortions(
        frame -> {
          line.send(codes[frame], receiver, lsf);
          return lsf;
        });
  }

  /** Asks for every frame in turn, and returns the distortion of each loud one. */
  public double[] distortions(IntFunction<double[]> receiver) {
    LsfSpectrum spectrum = new LsfSpectrum(order, 256);
    DoubleStream.Builder distortions = DoubleStream.builder();
    for (int frame = 0; frame < frames.size(); frame++) {
      double[] lsf = receiver.apply(frame);
      if (loud.get(frame)) {
        distortions.add(spectrum.distortion(frames.get(frame), lsf));
      }
    }
    return distortions.build().toArray();
  }

  public static String mean(double[] distortions) {
    return String.format(
        Locale.ROOT, "%.3f", Arrays.stream(distortions).sum() / distortions.length);
  }

  public static String percentOver(double[] distortions, int decibels) {
    long over = Arrays.stream(distortions).filter(distortion -> distortion > decibels).count();
    return String.format(Locale.ROOT, "%.2f", 100.0 * over / distortions.length);
  }
}
