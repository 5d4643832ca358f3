package org.lsf4j.bench.workload;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.lsf4j.bench.input.Speech;
import org.lsf4j.bench.input.Workload;
import org.lsf4j.bench.peer.SilkQuantizer;
import org.lsf4j.core.LsfSolver;
import org.lsf4j.frontend.AnalysisSettings;
import org.lsf4j.frontend.LsfAnalyzer;
import org.lsf4j.quantizer.LsfCodebook;
import org.lsf4j.quantizer.SearchEffort;
import org.lsf4j.quantizer.VectorQuantizer;
import org.lsf4j.training.SpeechTrainer;

/**
 * The shipped codebooks by name, and their encoders as workloads such as {@code vq narrowband
 * fast}.
 */
public final class Quantizers {
  public static final List<String> SHIPPED =
      List.of("narrowband", "narrowband-robust", "telephone", "wideband", "wideband-robust");

  private Quantizers() {}

  /** Takes the name of a shipped codebook, or a file. */
  public static LsfCodebook codebook(String name) {
    return switch (name) {
      case "narrowband" -> LsfCodebook.narrowband();
      case "telephone" -> LsfCodebook.telephone();
      case "wideband" -> LsfCodebook.wideband();
      case "narrowband-robust" -> LsfCodebook.narrowbandRobust();
      case "wideband-robust" -> LsfCodebook.widebandRobust();
      default -> read(Path.of(name));
    };
  }

  private static LsfCodebook read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return LsfCodebook.read(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the front end that codebooks expect. */
  public static AnalysisSettings settings(int order) {
    return SpeechTrainer.settings(Speech.settings(order).sampleRate(), order);
  }

  static Workload workload(String name, int order) {
    List<double[]> frames = new ArrayList<>();
    float[] samples = Speech.samples(order);
    new LsfAnalyzer(
            settings(order), LsfSolver.exact(order), frame -> frames.add(frame.lsf().clone()))
        .push(samples, 0, samples.length);
    double[] decoded = new double[order];
    if (name.equals("vq SILK")) {
      SilkQuantizer silk = new SilkQuantizer(order, 16);
      short[][] inputs = frames.stream().map(SilkQuantizer::toQ15).toArray(short[][]::new);
      return index -> silk.encode(inputs[index % inputs.length]);
    }
    String[] words = name.split(" ", -1);
    // A revision from before there was a choice has one search, and no robust codebooks.
    boolean hasEfforts = VectorQuantizer.class.getConstructors().length > 1;
    VectorQuantizer quantizer =
        hasEfforts
            ? new VectorQuantizer(
                codebook(words[1]), SearchEffort.valueOf(words[2].toUpperCase(Locale.ROOT)))
            : new VectorQuantizer(codebook(words[1].replace("-robust", "")));
    return index -> quantizer.encode(frames.get(index % frames.size()), decoded);
  }
}
