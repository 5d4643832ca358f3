package org.lsf4j.bench.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lsf4j.frontend.AnalysisSettings;
import org.lsf4j.frontend.LpcAnalyzer;
import org.lsf4j.frontend.audio.AudioOptions;
import org.lsf4j.frontend.audio.AudioSource;
import org.lsf4j.testvectors.Filters;
import org.lsf4j.testvectors.Recording;
import org.lsf4j.testvectors.TestData;

/** The filters that a workload's last word can ask for in place of speech. */
public final class Inputs {
  public static final List<String> NAMES =
      List.of("speech", "dtmf", "sweep", "upsampled", "sharp", "worst", "clustered");

  private static final int[] ROW_TONES = {697, 770, 852, 941};
  private static final int[] COLUMN_TONES = {1209, 1336, 1477, 1633};

  private Inputs() {}

  public static List<double[]> filters(String name, int order) {
    AnalysisSettings settings = Speech.settings(order);
    int length = Speech.length(settings);
    return switch (name.substring(name.lastIndexOf(' ') + 1)) {
      case "dtmf" -> analyse(settings, pcm(length, i -> keys(i, length, settings.sampleRate())));
      case "sweep" ->
          analyse(settings, pcm(length, i -> 0.5 * Math.sin(Math.PI * i * i / (2.0 * length))));
      case "upsampled" ->
          analyse(
              AnalysisSettings.forRate(16_000).withOrder(order).withFrames(480, 100), upsampled());
      case "sharp" -> nearTheCircle(order, 1e-9);
      case "worst" -> nearTheCircle(order, 1e-14);
      case "clustered" -> clustered(order);
      default -> Speech.filters(order);
    };
  }

  public static List<double[]> analyse(AnalysisSettings settings, float[] samples) {
    List<double[]> filters = new ArrayList<>();
    new LpcAnalyzer(settings, frame -> filters.add(frame.lpc().clone()))
        .push(samples, 0, samples.length);
    return filters.subList(0, Speech.FRAMES);
  }

  /** The sixteen keys of a telephone in turn. */
  private static double keys(int i, int length, int rate) {
    int key = (int) (16L * i / length);
    double radians = 2 * Math.PI * i / rate;
    return 0.25
        * (Math.sin(radians * ROW_TONES[key / 4]) + Math.sin(radians * COLUMN_TONES[key % 4]));
  }

  /** Rounds a signal to 16 bits. */
  private static float[] pcm(int length, IntToDoubleFunction signal) {
    return Filters.narrow(
        IntStream.range(0, length)
            .mapToDouble(i -> Math.rint(32768 * signal.applyAsDouble(i)) / 32768)
            .toArray());
  }

  private static float[] upsampled() {
    float[] all = new float[2 * Recording.ITALIAN.samples().length];
    float[] part = new float[4096];
    InputStream bytes = new ByteArrayInputStream(TestData.bytes(Recording.ITALIAN.file()));
    try (AudioSource audio = AudioSource.open(bytes, AudioOptions.DEFAULT.withRate(16_000))) {
      for (int at = 0, count = audio.read(part);
          count >= 0;
          at += count, count = audio.read(part)) {
        System.arraycopy(part, 0, all, at, count);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return pcm(all.length, i -> all[i]);
  }

  private static List<double[]> nearTheCircle(int order, double distance) {
    Random random = new Random(order);
    return Stream.generate(() -> Filters.withPoleAt(random, order, 1 - distance))
        .limit(Speech.FRAMES)
        .toList();
  }

  /** Sharp resonances in close pairs, which slow the sweeps and leave the lattice poor guesses. */
  private static List<double[]> clustered(int order) {
    Random random = new Random(order);
    return Stream.generate(() -> Filters.withCloseResonances(random, order))
        .limit(Speech.FRAMES)
        .toList();
  }
}
