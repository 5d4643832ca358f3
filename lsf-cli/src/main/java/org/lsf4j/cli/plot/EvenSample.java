package org.lsf4j.cli.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** An evenly spaced sample of a sequence of any length, in bounded memory. */
final class EvenSample<T> {
  private final int capacity;
  private List<T> kept = new ArrayList<>();
  private long offered;
  private long stride = 1;

  EvenSample(int capacity) {
    this.capacity = capacity;
  }

  /** Computes the item only if it is to be kept. */
  void offer(Supplier<T> item) {
    if (offered++ % stride == 0) {
      kept.add(item.get());
    }
    if (kept.size() == capacity) {
      List<T> all = kept;
      kept =
          new ArrayList<>(IntStream.range(0, capacity / 2).mapToObj(i -> all.get(2 * i)).toList());
      stride *= 2;
    }
  }

  List<T> kept() {
    return kept;
  }

  /** Returns how many items the kept ones stand for. */
  long span() {
    return kept.size() * stride;
  }
}
