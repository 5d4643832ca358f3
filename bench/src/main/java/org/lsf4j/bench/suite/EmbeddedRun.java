package org.lsf4j.bench.suite;

import java.util.ArrayList;
import java.util.List;
import org.lsf4j.bench.peer.ConversionHook;
import org.lsf4j.bench.peer.RealCodec;
import org.lsf4j.bench.peer.SwappingLoader;
import org.lsf4j.testvectors.Recording;

/** Times the conversions inside one running encoder, in this JVM. */
final class EmbeddedRun {
  private EmbeddedRun() {}

  /**
   * Takes the codec, whether to use its own converter, and the milliseconds to run. Prints the
   * medians over the second half: ns for a conversion, and conversion's percentage of the encoder.
   */
  public static void main(String[] args) throws ReflectiveOperationException {
    RealCodec codec = RealCodec.valueOf(args[0]);
    ConversionHook.stock = Boolean.parseBoolean(args[1]);
    long end = System.nanoTime() + 1_000_000 * Long.parseLong(args[2]);
    SwappingLoader loader = new SwappingLoader();
    List<short[]> speech = codec.speech().stream().map(Recording::pcm).toList();
    List<Double> times = new ArrayList<>();
    List<Double> shares = new ArrayList<>();
    do {
      ConversionHook.conversions = 0;
      ConversionHook.nanoseconds = 0;
      long start = System.nanoTime();
      for (short[] pcm : speech) {
        loader.encode(codec, pcm);
      }
      shares.add(100.0 * ConversionHook.nanoseconds / (System.nanoTime() - start));
      times.add((double) ConversionHook.nanoseconds / ConversionHook.conversions);
    } while (System.nanoTime() < end);
    System.out.println(lateMedian(times));
    System.out.println(lateMedian(shares));
  }

  private static double lateMedian(List<Double> values) {
    List<Double> late = values.stream().skip(values.size() / 2).sorted().toList();
    return late.get(late.size() / 2);
  }
}
