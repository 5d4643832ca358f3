package org.lsf4j.bench.workload;

import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.lsf4j.bench.peer.Peers;
import org.lsf4j.bench.peer.SilkQuantizer;
import org.lsf4j.frontend.AnalysisSettings;
import org.lsf4j.frontend.Window;
import org.lsf4j.testvectors.Filters;
import org.xiph.speex.Lpc;

/**
 * JSpeex's autocorrelation and Levinson, then SILK's converter and quantiser. As in ours, a call
 * keeps only the samples that its next frame overlaps.
 */
final class PeersChain implements CallChain {
  private final SilkQuantizer quantizer;
  private final float[] window;
  private final float[] lagWindow;
  private final int overlap;
  private final short[] samples;
  private final float[] windowed;
  private final float[] r;
  private final float[] a;
  private final float[] reflections;
  private final int[] q16;
  private final short[] nlsf;

  PeersChain(int order, int survivors) {
    AnalysisSettings settings = Quantizers.settings(order);
    quantizer = new SilkQuantizer(order, survivors);
    window = Filters.narrow(Window.HAMMING.values(settings.frameLength()));
    lagWindow = lagWindow(settings);
    overlap = window.length - settings.hop();
    samples = new short[window.length];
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
  public int order() {
    return a.length;
  }

  @Override
  public Consumer<short[]> newCall() {
    short[] tail = new short[overlap];
    return pcm -> encode(tail, pcm);
  }

  private void encode(short[] tail, short[] pcm) {
    System.arraycopy(tail, 0, samples, 0, overlap);
    System.arraycopy(pcm, 0, samples, overlap, pcm.length);
    System.arraycopy(samples, pcm.length, tail, 0, overlap);
    for (int i = 0; i < window.length; i++) {
      windowed[i] = samples[i] * window[i];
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

  @Override
  public double[] decoded() {
    return quantizer.decoded();
  }

  @Override
  public double bits() {
    return quantizer.bits();
  }
}
