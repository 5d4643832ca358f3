package org.lsf4j.bench.workload;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lsf4j.core.LsfSolver;
import org.lsf4j.frontend.AnalysisSettings;
import org.lsf4j.frontend.LsfAnalyzer;
import org.lsf4j.quantizer.LsfCodebook;
import org.lsf4j.quantizer.SearchEffort;
import org.lsf4j.stream.LsfEncoder;
import org.lsf4j.stream.LsfStream;
import org.lsf4j.testvectors.Recording;

/** What one thread does with each call's 20 ms of PCM: a window of 30 ms, LPC, LSFs and a code. */
public interface CallChain {
  int order();

  /** Starts a call, which shares this chain's scratch. */
  Consumer<short[]> newCall();

  /** Returns the last frame as a decoder would have it. */
  double[] decoded();

  /** Returns the length of the last frame's code. */
  double bits();

  /**
   * Takes a codebook and an effort; SILK, an order and the survivors; or {@code lsf} and an order,
   * for no code.
   */
  static CallChain of(String name) {
    String[] words = name.split(" ", -1);
    return switch (words[0]) {
      case "SILK" -> new PeersChain(Integer.parseInt(words[1]), Integer.parseInt(words[2]));
      case "lsf" -> new Unquantised(Integer.parseInt(words[1]));
      default ->
          new Ours(
              Quantizers.codebook(words[0]),
              SearchEffort.valueOf(words[1].toUpperCase(Locale.ROOT)));
    };
  }

  /** Returns the shipped speech at this chain's rate. */
  default short[][] packets() {
    int hop = Quantizers.settings(order()).hop();
    return (order() == 10
            ? Stream.of(Recording.ITALIAN, Recording.RUSSIAN)
            : Stream.of(Recording.ENGLISH))
        .map(Recording::pcm)
        .flatMap(
            pcm ->
                IntStream.range(0, pcm.length / hop)
                    .mapToObj(i -> Arrays.copyOfRange(pcm, i * hop, (i + 1) * hop)))
        .toArray(short[][]::new);
  }

  /** {@link LsfEncoder}. */
  final class Ours implements CallChain {
    private final LsfEncoder encoder;
    private final double[] decoded;
    private final int bits;

    Ours(LsfCodebook codebook, SearchEffort effort) {
      encoder = new LsfEncoder(codebook, effort);
      decoded = new double[codebook.order()];
      bits = codebook.bits();
    }

    @Override
    public int order() {
      return decoded.length;
    }

    @Override
    public Consumer<short[]> newCall() {
      LsfStream stream = encoder.newStream();
      return pcm -> encoder.encode(stream, pcm, 0, decoded);
    }

    @Override
    public double[] decoded() {
      return decoded;
    }

    @Override
    public double bits() {
      return bits;
    }
  }

  /** An {@link LsfAnalyzer} for each call, which stops at the LSFs. */
  final class Unquantised implements CallChain {
    private final AnalysisSettings settings;
    private final LsfSolver solver;
    private final double[] lsf;

    Unquantised(int order) {
      settings = Quantizers.settings(order);
      solver = LsfSolver.realtime(order);
      lsf = new double[order];
    }

    @Override
    public int order() {
      return lsf.length;
    }

    @Override
    public Consumer<short[]> newCall() {
      LsfAnalyzer analyzer =
          new LsfAnalyzer(
              settings, solver, frame -> System.arraycopy(frame.lsf(), 0, lsf, 0, lsf.length));
      int overlap = settings.frameLength() - settings.hop();
      analyzer.push(new short[overlap], 0, overlap);
      return pcm -> analyzer.push(pcm, 0, pcm.length);
    }

    @Override
    public double[] decoded() {
      return lsf;
    }

    @Override
    public double bits() {
      return Double.NaN;
    }
  }
}
