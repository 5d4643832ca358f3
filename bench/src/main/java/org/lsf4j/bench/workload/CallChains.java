package org.lsf4j.bench.workload;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lsf4j.bench.peer.Peers;
import org.lsf4j.bench.peer.SilkQuantizer;
import org.lsf4j.core.LsfSolver;
import org.lsf4j.frontend.AnalysisSettings;
import org.lsf4j.frontend.LsfAnalyzer;
import org.lsf4j.frontend.Window;
import org.lsf4j.quantizer.SearchEffort;
import org.lsf4j.quantizer.VectorQuantizer;
import org.lsf4j.testvectors.Filters;
import org.lsf4j.testvectors.Recording;
import org.xiph.speex.Lpc;

/** What one call does with each 20 ms of PCM: a window of 30 ms, LPC, LSFs and a code. */
public final class CallChains {
  private CallChains() {}

  private static int order(String chain) {
    return chain.startsWith("wide") || chain.endsWith("16") ? 16 : 10;
  }

  public static short[][] packets(String chain) {
    int hop = Quantizers.settings(order(chain)).hop();
    return (order(chain) == 10
            ? Stream.of(Recording.ITALIAN, Recording.RUSSIAN)
            : Stream.of(Recording.ENGLISH))
        .map(Recording::pcm)
        .flatMap(
            pcm ->
                IntStream.range(0, pcm.length / hop)
                    .mapToObj(i -> Arrays.copyOfRange(pcm, i * hop, (i + 1) * hop)))
        .toArray(short[][]::new);
  }

  /** Takes a codebook and an effort, or SILK and an order. */
  public static Consumer<short[]> create(String chain) {
    String[] words = chain.split(" ", -1);
    int order = order(chain);
    if (words[0].equals("SILK")) {
      return new PeersChain(order);
    }
    VectorQuantizer quantizer =
        new VectorQuantizer(
            Quantizers.codebook(words[0]), SearchEffort.valueOf(words[1].toUpperCase(Locale.ROOT)));
    double[] decoded = new double[order];
    LsfAnalyzer analyzer =
        new LsfAnalyzer(
            Quantizers.settings(order),
            LsfSolver.realtime(order),
            frame -> quantizer.encode(frame.lsf(), decoded));
    return pcm -> analyzer.push(pcm, 0, pcm.length);
  }

  /** JSpeex's autocorrelation and Levinson, then SILK's converter and quantiser. */
  private static final class PeersChain implements Consumer<short[]> {
    private static final Map<Integer, float[]> WINDOWS = new HashMap<>();
    private static final Map<Integer, float[]> LAG_WINDOWS = new HashMap<>();

    private final SilkQuantizer quantizer;
    private final float[] window;
    private final float[] lagWindow;
    private final short[] history;
    private final float[] windowed;
    private final float[] r;
    private final float[] a;
    private final float[] reflections;
    private final int[] q16;
    private final short[] nlsf;

    PeersChain(int order) {
      AnalysisSettings settings = Quantizers.settings(order);
      quantizer = new SilkQuantizer(order);
      window =
          WINDOWS.computeIfAbsent(
              order, key -> Filters.narrow(Window.HAMMING.values(settings.frameLength())));
      lagWindow = LAG_WINDOWS.computeIfAbsent(order, key -> lagWindow(settings));
      history = new short[window.length];
      windowed = new float[window.length];
      r = new float[order + 1];
      a = new float[order];
      reflections = new float[order];
      q16 = new int[order];
      nlsf = new short[order];
    }

    private static float[] lagWindow(AnalysisSettings settings) {
      double spread = 2 * Math.PI * settings.lagWindow() / settings.sampleRate();
      return Filters.narrow(
          IntStream.rangeClosed(0, settings.order())
              .mapToDouble(
                  lag ->
                      lag == 0
                          ? 1 + settings.whiteNoise()
                          : Math.exp(-0.5 * spread * spread * lag * lag))
              .toArray());
    }

    @Override
    public void accept(short[] pcm) {
      System.arraycopy(history, pcm.length, history, 0, history.length - pcm.length);
      System.arraycopy(pcm, 0, history, history.length - pcm.length, pcm.length);
      for (int i = 0; i < window.length; i++) {
        windowed[i] = history[i] * window[i];
      }
      Lpc.autocorr(windowed, r, r.length, window.length);
      for (int lag = 0; lag < r.length; lag++) {
        r[lag] *= lagWindow[lag];
      }
      Lpc.wld(a, r, reflections, a.length);
      for (int k = 0; k < a.length; k++) {
        q16[k] = Math.round(-65536 * a[k]);
      }
      try {
        Peers.Concentus.A2NLSF.invokeExact(nlsf, q16, nlsf.length);
      } catch (Throwable e) {
        throw new IllegalStateException(e);
      }
      quantizer.encode(nlsf);
    }
  }
}
