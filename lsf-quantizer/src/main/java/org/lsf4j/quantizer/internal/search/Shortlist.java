package org.lsf4j.quantizer.internal.search;

/**
 * The items of least cost, best first. Items are numbered in the order in which they are offered.
 *
 * <p>An item and its cost share one int, a key: the bits of the cost, with the lowest replaced by
 * the item. Keys sort as costs of 0 or more do. A cost that rounding made negative sorts first.
 */
final class Shortlist {
  /** Costs wait here, so that one selection covers several offers. */
  final float[] waiting;

  private final int[] scratch;
  private final int[] selected;
  private final int[] keys;
  private int itemMask;
  private int wanted;
  private int size;
  private int firstWaiting;
  private int countWaiting;

  /**
   * Takes the most items to keep, and the room for waiting costs, which must hold any one offer.
   */
  Shortlist(int capacity, int room) {
    scratch = new int[(room + PlainKernels.GROUP - 1) / PlainKernels.GROUP];
    waiting = new float[scratch.length * PlainKernels.GROUP];
    selected = new int[capacity];
    keys = new int[capacity];
  }

  /** Starts a choice of at most {@code wanted} among so many items. */
  void clear(int wanted, int items) {
    this.wanted = Math.min(wanted, items);
    itemMask = -1 >>> Integer.numberOfLeadingZeros(Math.max(PlainKernels.GROUP, items) - 1);
    size = 0;
    firstWaiting = 0;
    countWaiting = 0;
  }

  void offer(SearchKernels kernels, float[] costs, int count) {
    if (countWaiting + count > waiting.length) {
      select(kernels);
    }
    System.arraycopy(costs, 0, waiting, countWaiting, count);
    countWaiting += count;
  }

  /**
   * Takes in the waiting costs, and returns the number of items kept. Call it after the last offer.
   */
  int select(SearchKernels kernels) {
    int count = Math.min(wanted, countWaiting);
    kernels.selectLeast(
        waiting, countWaiting, firstWaiting, itemMask, count, scratch, size == 0 ? keys : selected);
    if (size > 0) {
      merge(count);
    }
    size = Math.min(wanted, size + count);
    firstWaiting += countWaiting;
    countWaiting = 0;
    return size;
  }

  /** Merges from the back, so that no key is overwritten before it has moved. */
  private void merge(int count) {
    int old = size - 1;
    for (int fresh = count - 1; fresh >= 0; ) {
      int place = old + fresh + 1;
      int key = old >= 0 && keys[old] > selected[fresh] ? keys[old--] : selected[fresh--];
      if (place < wanted) {
        keys[place] = key;
      }
    }
  }

  int item(int place) {
    return keys[place] & itemMask;
  }
}
