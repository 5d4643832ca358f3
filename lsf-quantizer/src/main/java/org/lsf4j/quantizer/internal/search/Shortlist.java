package org.lsf4j.quantizer.internal.search;

import java.util.Arrays;

/** The items of least cost among those offered, best first. It starts full of item 0. */
final class Shortlist {
  final int[] items;
  final float[] costs;
  int size;

  Shortlist(int capacity) {
    items = new int[capacity];
    costs = new float[capacity];
  }

  void clear(int size) {
    this.size = size;
    Arrays.fill(items, 0);
    Arrays.fill(costs, Float.POSITIVE_INFINITY);
  }

  /** Offers the items from {@code first} on, at a base cost plus their own. */
  void offer(int first, float base, float[] own, int count) {
    float limit = costs[size - 1] - base;
    for (int i = 0; i < count; i++) {
      if (own[i] < limit) {
        insert(first + i, base + own[i]);
        limit = costs[size - 1] - base;
      }
    }
  }

  private void insert(int item, float cost) {
    int place = size - 1;
    for (; place > 0 && costs[place - 1] > cost; place--) {
      costs[place] = costs[place - 1];
      items[place] = items[place - 1];
    }
    costs[place] = cost;
    items[place] = item;
  }
}
