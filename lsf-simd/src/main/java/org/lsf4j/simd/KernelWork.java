package org.lsf4j.simd;

import java.util.Arrays;
import java.util.Random;
import org.lsf4j.frontend.internal.FrameKernels;
import org.lsf4j.quantizer.internal.model.Table;
import org.lsf4j.quantizer.internal.search.SearchKernels;

/**
 * Made-up work for a set of kernels. It takes every branch that a real frame can, since HotSpot
 * leaves out of compiled code a branch that it has not seen taken.
 */
final class KernelWork {
  /**
   * At either vector width, these need two, three and four vectors of lags, and more than one pass.
   */
  private static final int[] ORDERS = {0, 4, 10, 16, 24, 32, 40};

  private static final int[] LENGTHS = {240, 480, 3, 200, 61};

  /** Rows and columns. The last is too narrow for the vector kernels. */
  private static final int[][] SHAPES = {{10, 128}, {16, 64}, {21, 256}, {1, 64}, {10, 4}};

  private static final int[] WANTED = {1, 2, 3, 4, 12};
  private static final int ROOM = 1024;

  private final FrameKernels frameKernels;
  private final SearchKernels searchKernels;
  private final short[] pcm = new short[ROOM];
  private final float[] samples = new float[ROOM];
  private final double[][] windows = new double[LENGTHS.length][];
  private final double[] windowed = new double[ROOM];
  private final double[] lags = new double[ROOM];
  private final Table[] tables = new Table[SHAPES.length];
  private final float[] weights;
  private final float[] factors;
  private final float[] first = new float[ROOM];
  private final float[] costs = new float[ROOM];
  private final int[] scratch = new int[ROOM];
  private final int[] least = new int[ROOM];
  private int rounds;
  private long digest;

  KernelWork(FrameKernels frameKernels, SearchKernels searchKernels) {
    this.frameKernels = frameKernels;
    this.searchKernels = searchKernels;
    Random random = new Random(0);
    for (int i = 0; i < pcm.length; i++) {
      pcm[i] = (short) random.nextInt();
    }
    Arrays.setAll(windows, i -> random.doubles(LENGTHS[i]).toArray());
    for (int i = 0; i < tables.length; i++) {
      int columns = SHAPES[i][1];
      float[][] rows = new float[SHAPES[i][0]][];
      Arrays.setAll(rows, unused -> floats(random, columns));
      tables[i] = new Table(rows);
      searchKernels.prepare(tables[i]);
    }
    weights = floats(random, ROOM);
    factors = floats(random, ROOM);
  }

  private static float[] floats(Random random, int count) {
    float[] values = new float[count];
    for (int i = 0; i < count; i++) {
      values[i] = random.nextFloat();
    }
    return values;
  }

  void round() {
    rounds = (rounds + 1) % (ORDERS.length * LENGTHS.length * SHAPES.length * WANTED.length);
    analyse(windows[rounds % windows.length], ORDERS[rounds % ORDERS.length]);
    search(tables[rounds % tables.length], WANTED[rounds / tables.length % WANTED.length]);
  }

  private void analyse(double[] window, int order) {
    frameKernels.scale(pcm, order, samples, 1, window.length);
    frameKernels.window(samples, 1, window, windowed);
    Arrays.fill(windowed, window.length, window.length + order + FrameKernels.SLACK, 0);
    frameKernels.correlate(windowed, window.length, order, lags);
    for (int lag = 0; lag <= order; lag++) {
      digest = 31 * digest + Double.doubleToRawLongBits(lags[lag]);
    }
  }

  private void search(Table table, int most) {
    int count = table.columns();
    int wanted = Math.min(most, count);
    searchKernels.addQuadratic(rounds, table, weights, factors, first);
    searchKernels.addLinear(first, most, table, factors, costs);
    searchKernels.foldSquares(first, count, Math.min(count, 32), costs);
    searchKernels.selectLeast(costs, count, 0, ROOM - 1, wanted, scratch, least);
    for (int place = 0; place < wanted; place++) {
      digest = 31 * digest + least[place];
    }
  }

  boolean hasResultsOf(KernelWork other) {
    return digest == other.digest;
  }
}
