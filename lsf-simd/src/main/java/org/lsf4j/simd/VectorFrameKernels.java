package org.lsf4j.simd;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.lsf4j.frontend.internal.FrameKernels;

/**
 * A frame's loops in the Vector API.
 *
 * <p>All kernels keep to the preferred species. With two species of one element type in a JVM, JDK
 * 17 boxes its vectors for good. So a widening loop loads a whole vector and converts its first
 * half.
 */
final class VectorFrameKernels extends FrameKernels {
  private static final VectorSpecies<Short> SHORTS = ShortVector.SPECIES_PREFERRED;
  private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
  private static final VectorSpecies<Double> DOUBLES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = DOUBLES.length();

  @Override
  public void scale(short[] pcm, int offset, float[] samples, int at, int count) {
    int i = 0;
    for (; i <= count - SHORTS.length(); i += FLOATS.length()) {
      ((FloatVector)
              ShortVector.fromArray(SHORTS, pcm, offset + i)
                  .convertShape(VectorOperators.S2F, FLOATS, 0))
          .mul(SHORT_SCALE)
          .intoArray(samples, at + i);
    }
    super.scale(pcm, offset + i, samples, at + i, count - i);
  }

  @Override
  public void window(float[] samples, int start, double[] window, double[] out) {
    int i = 0;
    for (; i <= window.length - FLOATS.length(); i += LANES) {
      ((DoubleVector)
              FloatVector.fromArray(FLOATS, samples, start + i)
                  .convertShape(VectorOperators.F2D, DOUBLES, 0))
          .mul(DoubleVector.fromArray(DOUBLES, window, i))
          .intoArray(out, i);
    }
    for (; i < window.length; i++) {
      out[i] = samples[start + i] * window[i];
    }
  }

  /**
   * The lanes are lags, so each lag is still summed from the first sample to the last. Lag 0 is
   * summed beside them, since the usual orders then fill whole vectors.
   */
  @Override
  public void correlate(double[] x, int length, int order, double[] r) {
    int lag = 1;
    do {
      int vectors = (order - lag) / LANES + 1;
      if (vectors <= 2) {
        twoVectors(x, length, lag, r);
        lag += 2 * LANES;
      } else if (vectors % 4 != 0) {
        threeVectors(x, length, lag, r);
        lag += 3 * LANES;
      } else {
        fourVectors(x, length, lag, r);
        lag += 4 * LANES;
      }
    } while (lag <= order);
  }

  private static void twoVectors(double[] x, int length, int lag, double[] r) {
    double energy = 0;
    DoubleVector a = DoubleVector.zero(DOUBLES);
    DoubleVector b = a;
    for (int i = 0; i < length; i++) {
      energy += x[i] * x[i];
      DoubleVector sample = DoubleVector.broadcast(DOUBLES, x[i]);
      a = a.add(sample.mul(DoubleVector.fromArray(DOUBLES, x, i + lag)));
      b = b.add(sample.mul(DoubleVector.fromArray(DOUBLES, x, i + lag + LANES)));
    }
    r[0] = energy;
    a.intoArray(r, lag);
    b.intoArray(r, lag + LANES);
  }

  private static void threeVectors(double[] x, int length, int lag, double[] r) {
    double energy = 0;
    DoubleVector a = DoubleVector.zero(DOUBLES);
    DoubleVector b = a;
    DoubleVector c = a;
    for (int i = 0; i < length; i++) {
      energy += x[i] * x[i];
      DoubleVector sample = DoubleVector.broadcast(DOUBLES, x[i]);
      a = a.add(sample.mul(DoubleVector.fromArray(DOUBLES, x, i + lag)));
      b = b.add(sample.mul(DoubleVector.fromArray(DOUBLES, x, i + lag + LANES)));
      c = c.add(sample.mul(DoubleVector.fromArray(DOUBLES, x, i + lag + 2 * LANES)));
    }
    r[0] = energy;
    a.intoArray(r, lag);
    b.intoArray(r, lag + LANES);
    c.intoArray(r, lag + 2 * LANES);
  }

  private static void fourVectors(double[] x, int length, int lag, double[] r) {
    double energy = 0;
    DoubleVector a = DoubleVector.zero(DOUBLES);
    DoubleVector b = a;
    DoubleVector c = a;
    DoubleVector d = a;
    for (int i = 0; i < length; i++) {
      energy += x[i] * x[i];
      DoubleVector sample = DoubleVector.broadcast(DOUBLES, x[i]);
      a = a.add(sample.mul(DoubleVector.fromArray(DOUBLES, x, i + lag)));
      b = b.add(sample.mul(DoubleVector.fromArray(DOUBLES, x, i + lag + LANES)));
      c = c.add(sample.mul(DoubleVector.fromArray(DOUBLES, x, i + lag + 2 * LANES)));
      d = d.add(sample.mul(DoubleVector.fromArray(DOUBLES, x, i + lag + 3 * LANES)));
    }
    r[0] = energy;
    a.intoArray(r, lag);
    b.intoArray(r, lag + LANES);
    c.intoArray(r, lag + 2 * LANES);
    d.intoArray(r, lag + 3 * LANES);
  }
}
