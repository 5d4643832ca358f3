package org.lsf4j.bench.peer;

import org.lsf4j.core.adapter.SilkConverter;
import org.lsf4j.core.adapter.SpeexConverter;
import org.xiph.speex.Lsp;

/** Where the swapped encoders get their LSFs, with a clock around the call. For one thread. */
public final class ConversionHook {
  private static final SilkConverter SILK = new SilkConverter();
  private static final SpeexConverter SPEEX = new SpeexConverter();

  /** Speex's first try has this step; a second, finer one is part of the same conversion. */
  private static final float FIRST_STEP = 0.2f;

  public static boolean stock;
  public static long conversions;
  public static long nanoseconds;

  private ConversionHook() {}

  /** Takes the place of silk_A2NLSF. */
  public static void convert(short[] nlsf, int[] a, int order) throws Throwable {
    long before = System.nanoTime();
    long start = System.nanoTime();
    if (stock) {
      Peers.Concentus.A2NLSF.invokeExact(nlsf, a, order);
    } else {
      SILK.a2nlsf(nlsf, a, order);
    }
    charge(before, start, 1);
  }

  /** Takes the place of Lsp.lpc2lsp. */
  public static int convert(float[] a, int order, float[] cosines, int bisections, float step) {
    long before = System.nanoTime();
    long start = System.nanoTime();
    int roots =
        stock ? Lsp.lpc2lsp(a, order, cosines, bisections, step) : SPEEX.lpc2lsp(a, order, cosines);
    charge(before, start, step == FIRST_STEP ? 1 : 0);
    return roots;
  }

  /** The time between the first two readings is the clock's own. */
  private static void charge(long before, long start, int count) {
    nanoseconds += System.nanoTime() - start - (start - before);
    conversions += count;
  }
}
