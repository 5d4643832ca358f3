package org.lsf4j.simd;

import java.util.stream.IntStream;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.lsf4j.quantizer.internal.model.Table;
import org.lsf4j.quantizer.internal.search.PlainKernels;
import org.lsf4j.quantizer.internal.search.SearchKernels;

/**
 * A search's loops in the Vector API. Four sums stay in registers through all the rows of a strip.
 * Lengths that do not fill them, which only small codebooks have, go to the plain loops.
 */
final class VectorSearchKernels extends SearchKernels {
  private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
  private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED;
  private static final int LANES = FLOATS.length();
  private static final int[] LANE_NUMBERS = IntStream.range(0, LANES).toArray();
  private static final int STRIP = 4 * LANES;
  private static final PlainKernels PLAIN = new PlainKernels();

  @Override
  public void prepare(Table table) {
    table.pack(STRIP);
  }

  @Override
  public void addLinear(float[] start, float offset, Table table, float[] factors, float[] sum) {
    float[] packed = table.packed();
    if (packed == null) {
      PLAIN.addLinear(start, offset, table, factors, sum);
      return;
    }
    for (int i = 0; i < table.columns(); i += STRIP) {
      addLinear(start, offset, packed, table.rows.length, factors, sum, i);
    }
  }

  private static void addLinear(
      float[] start, float offset, float[] packed, int rows, float[] factors, float[] sum, int i) {
    FloatVector more = FloatVector.broadcast(FLOATS, offset);
    FloatVector a = FloatVector.fromArray(FLOATS, start, i).add(more);
    FloatVector b = FloatVector.fromArray(FLOATS, start, i + LANES).add(more);
    FloatVector c = FloatVector.fromArray(FLOATS, start, i + 2 * LANES).add(more);
    FloatVector d = FloatVector.fromArray(FLOATS, start, i + 3 * LANES).add(more);
    int first = i * rows;
    for (int j = 0; j < rows; j++) {
      int at = first + j * STRIP;
      FloatVector factor = FloatVector.broadcast(FLOATS, factors[j]);
      a = a.add(factor.mul(FloatVector.fromArray(FLOATS, packed, at)));
      b = b.add(factor.mul(FloatVector.fromArray(FLOATS, packed, at + LANES)));
      c = c.add(factor.mul(FloatVector.fromArray(FLOATS, packed, at + 2 * LANES)));
      d = d.add(factor.mul(FloatVector.fromArray(FLOATS, packed, at + 3 * LANES)));
    }
    a.intoArray(sum, i);
    b.intoArray(sum, i + LANES);
    c.intoArray(sum, i + 2 * LANES);
    d.intoArray(sum, i + 3 * LANES);
  }

  @Override
  public void addQuadratic(
      float offset, Table table, float[] weights, float[] factors, float[] sum) {
    float[] packed = table.packed();
    if (packed == null) {
      PLAIN.addQuadratic(offset, table, weights, factors, sum);
      return;
    }
    for (int i = 0; i < table.columns(); i += STRIP) {
      addQuadratic(offset, packed, table.rows.length, weights, factors, sum, i);
    }
  }

  private static void addQuadratic(
      float offset,
      float[] packed,
      int rows,
      float[] weights,
      float[] factors,
      float[] sum,
      int i) {
    FloatVector a = FloatVector.broadcast(FLOATS, 0 + offset);
    FloatVector b = a;
    FloatVector c = a;
    FloatVector d = a;
    int first = i * rows;
    for (int j = 0; j < rows; j++) {
      int at = first + j * STRIP;
      FloatVector weight = FloatVector.broadcast(FLOATS, weights[j]);
      FloatVector factor = FloatVector.broadcast(FLOATS, factors[j]);
      FloatVector value = FloatVector.fromArray(FLOATS, packed, at);
      a = a.add(weight.mul(value).add(factor).mul(value));
      value = FloatVector.fromArray(FLOATS, packed, at + LANES);
      b = b.add(weight.mul(value).add(factor).mul(value));
      value = FloatVector.fromArray(FLOATS, packed, at + 2 * LANES);
      c = c.add(weight.mul(value).add(factor).mul(value));
      value = FloatVector.fromArray(FLOATS, packed, at + 3 * LANES);
      d = d.add(weight.mul(value).add(factor).mul(value));
    }
    a.intoArray(sum, i);
    b.intoArray(sum, i + LANES);
    c.intoArray(sum, i + 2 * LANES);
    d.intoArray(sum, i + 3 * LANES);
  }

  @Override
  public void foldSquares(float[] values, int count, int width, float[] sum) {
    if (width % LANES != 0) {
      PLAIN.foldSquares(values, count, width, sum);
      return;
    }
    for (int i = 0; i < width; i += LANES) {
      FloatVector total = FloatVector.fromArray(FLOATS, sum, i);
      for (int at = i; at < count; at += width) {
        FloatVector value = FloatVector.fromArray(FLOATS, values, at);
        total = total.add(value.mul(value));
      }
      total.intoArray(sum, i);
    }
  }

  @Override
  public void selectLeast(
      float[] costs,
      int count,
      int firstItem,
      int itemMask,
      int wanted,
      int[] scratch,
      int[] least) {
    if (count % LANES != 0) {
      PLAIN.selectLeast(costs, count, firstItem, itemMask, wanted, scratch, least);
      return;
    }
    if (wanted <= 3) {
      leastThree(costs, count, firstItem, itemMask, scratch);
      for (int place = 0; place < wanted; place++) {
        least[place] = scratch[place];
      }
      return;
    }
    int from = Integer.MIN_VALUE;
    for (int place = 0; place < wanted; place++) {
      least[place] = leastFrom(from, costs, count, firstItem, itemMask);
      from = least[place] + 1;
    }
  }

  /**
   * Returns the least key that is {@code from} or more. A bias makes {@code from} the least of all
   * ints, so that smaller keys wrap round to the top, and no lane needs a test.
   */
  private static int leastFrom(int from, float[] costs, int count, int firstItem, int itemMask) {
    int bias = Integer.MIN_VALUE - from;
    IntVector keep = IntVector.broadcast(INTS, ~itemMask);
    IntVector step = IntVector.broadcast(INTS, LANES);
    IntVector items =
        IntVector.fromArray(INTS, LANE_NUMBERS, 0).add(IntVector.broadcast(INTS, firstItem + bias));
    IntVector least = IntVector.broadcast(INTS, Integer.MAX_VALUE);
    for (int i = 0; i < count; i += LANES) {
      least =
          least.min(
              FloatVector.fromArray(FLOATS, costs, i).reinterpretAsInts().and(keep).add(items));
      items = items.add(step);
    }
    return least.reduceLanes(VectorOperators.MIN) - bias;
  }

  /**
   * Each lane keeps its three least keys in order. Then the least of all is taken out, three times.
   */
  private static void leastThree(
      float[] costs, int count, int firstItem, int itemMask, int[] least) {
    IntVector keep = IntVector.broadcast(INTS, ~itemMask);
    IntVector step = IntVector.broadcast(INTS, LANES);
    IntVector items =
        IntVector.fromArray(INTS, LANE_NUMBERS, 0).add(IntVector.broadcast(INTS, firstItem));
    IntVector first = IntVector.broadcast(INTS, Integer.MAX_VALUE);
    IntVector second = first;
    IntVector third = first;
    for (int i = 0; i < count; i += LANES) {
      IntVector key =
          FloatVector.fromArray(FLOATS, costs, i).reinterpretAsInts().and(keep).add(items);
      third = third.min(second.max(key));
      second = second.min(first.max(key));
      first = first.min(key);
      items = items.add(step);
    }
    least[0] = first.reduceLanes(VectorOperators.MIN);
    VectorMask<Integer> won = first.eq(IntVector.broadcast(INTS, least[0]));
    first = first.blend(second, won);
    second = second.blend(third, won);
    least[1] = first.reduceLanes(VectorOperators.MIN);
    least[2] =
        first
            .blend(second, first.eq(IntVector.broadcast(INTS, least[1])))
            .reduceLanes(VectorOperators.MIN);
  }
}
