package org.lsf4j.bench.peer;

import java.lang.invoke.MethodHandle;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lsf4j.bench.input.Speech;
import org.lsf4j.bench.input.Workload;
import org.lsf4j.frontend.Window;
import org.lsf4j.testvectors.Filters;
import org.xiph.speex.Lpc;
import org.xiph.speex.Lsp;

/** Other Java converters, called as their own encoders call them. */
public final class Peers {
  private Peers() {}

  /** The port of Opus. It takes negated Q16 and gives Q15, up to order 16. */
  public static final class Concentus implements Workload {
    public static final int MAX_ORDER = 16;
    public static final MethodHandle A2NLSF = ConcentusAccess.method("NLSF", "silk_A2NLSF");

    private final int[][] rows;
    private final short[] out;

    public Concentus(List<double[]> filters) {
      rows =
          filters.stream()
              .map(
                  a ->
                      Arrays.stream(a)
                          .skip(1)
                          .mapToInt(x -> (int) Math.round(-65536 * x))
                          .toArray())
              .toArray(int[][]::new);
      out = new short[rows[0].length];
    }

    @Override
    public void frame(int index) {
      try {
        A2NLSF.invokeExact(out, rows[index], out.length);
      } catch (Throwable e) {
        throw new IllegalStateException(e);
      }
    }

    @Override
    public double[] lsf(int index) {
      frame(index);
      return IntStream.range(0, out.length).mapToDouble(i -> out[i] * Math.PI / 32768).toArray();
    }
  }

  /** The port of Speex. It gives cosines, and is not charged for turning them into angles. */
  public static final class Speex implements Workload {
    private final float[][] rows;
    private final float[] cosines;

    public Speex(List<double[]> filters) {
      rows = filters.stream().map(Filters::narrow).toArray(float[][]::new);
      cosines = new float[rows[0].length - 1];
    }

    public static void solve(float[] a, float[] cosines) {
      if (Lsp.lpc2lsp(a, cosines.length, cosines, 15, 0.2f) != cosines.length
          && Lsp.lpc2lsp(a, cosines.length, cosines, 11, 0.05f) != cosines.length) {
        cosines[0] = Float.NaN;
      }
    }

    static double[] angles(float[] cosines) {
      return Arrays.stream(Filters.widen(cosines)).map(Math::acos).toArray();
    }

    @Override
    public void frame(int index) {
      solve(rows[index], cosines);
    }

    @Override
    public double[] lsf(int index) {
      frame(index);
      return angles(cosines);
    }
  }

  /** Speex's window, autocorrelation, Levinson and search. */
  public static final class SpeexPipeline implements Workload {
    private final float[] samples;
    private final int hop;
    private final float[] window;
    private final float[] windowed;
    private final float[] r;
    private final float[] a;
    private final float[] reflections;
    private final float[] cosines;

    public SpeexPipeline(int order) {
      samples = Speech.samples(order);
      hop = Speech.settings(order).hop();
      window = Filters.narrow(Window.HAMMING.values(Speech.settings(order).frameLength()));
      windowed = new float[window.length];
      r = new float[order + 1];
      a = new float[order + 1];
      reflections = new float[order];
      cosines = new float[order];
    }

    @Override
    public void frame(int index) {
      for (int i = 0; i < window.length; i++) {
        windowed[i] = samples[index * hop + i] * window[i];
      }
      Lpc.autocorr(windowed, r, r.length, window.length);
      Lpc.wld(a, r, reflections, cosines.length);
      System.arraycopy(a, 0, a, 1, cosines.length);
      a[0] = 1;
      Speex.solve(a, cosines);
    }

    @Override
    public double[] lsf(int index) {
      frame(index);
      return Speex.angles(cosines);
    }
  }
}
