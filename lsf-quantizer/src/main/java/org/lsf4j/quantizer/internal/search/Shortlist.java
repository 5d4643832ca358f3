package org.lsf4j.quantizer.internal.search;

import java.util.Arrays;

/** The items of least cost among those offered, best first. It starts full of item 0. */
final class Shortlist {
  private static final int ITEM_BITS = 16;
  private static final long EMPTY = key(Float.POSITIVE_INFINITY, 0);

  /** Each a cost and an item in one number that sorts as the cost does. */
  private final long[] keys;

  int size;

  Shortlist(int capacity) {
    keys = new long[capacity];
  }

  void clear(int size) {
    this.size = size;
    Arrays.fill(keys, EMPTY);
  }

  int item(int place) {
    return (int) keys[place] & ((1 << ITEM_BITS) - 1);
  }

  /** Offers the items from {@code first} on, at a base cost plus their own. */
  void offer(int first, float base, float[] own, int count) {
    float limit = worstCost() - base;
    for (int i = 0; i < count; i++) {
      if (own[i] < limit) {
        insert(key(base + own[i], first + i));
        limit = worstCost() - base;
      }
    }
  }

  /** Has no branch on the keys, as the processor could not predict where a new one goes. */
  private void insert(long key) {
    long carried = key;
    for (int place = 0; place < size; place++) {
      long difference = keys[place] - key;
      long here = keys[place];
      long moves = ~(difference >> 63);
      keys[place] = here + ((carried - here) & moves);
      carried = key + (difference & moves);
    }
  }

  private float worstCost() {
    return Float.intBitsToFloat(flipNegative((int) (keys[size - 1] >> ITEM_BITS)));
  }

  private static long key(float cost, int item) {
    return (long) flipNegative(Float.floatToRawIntBits(cost)) << ITEM_BITS | item;
  }

  /** The bits of negative floats sort backwards as integers. This turns them round, and back. */
  private static int flipNegative(int bits) {
    return bits ^ (bits >> 31) >>> 1;
  }
}
