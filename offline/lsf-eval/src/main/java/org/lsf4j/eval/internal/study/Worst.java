package org.lsf4j.eval.internal.study;

import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;

/** The few worst of many things. They do not depend on the order in which things are added. */
public final class Worst<T> {
  private final int size;
  private final ToDoubleFunction<T> badness;
  private final TreeSet<T> kept;

  /** Takes the order among things that are equally bad. */
  public Worst(int size, ToDoubleFunction<T> badness, Comparator<T> ties) {
    this.size = size;
    this.badness = badness;
    kept = new TreeSet<>(Comparator.comparingDouble(badness).reversed().thenComparing(ties));
  }

  /** Tells whether a thing so bad could be kept, and so is worth making. One of 0 or NaN is not. */
  public boolean admits(double value) {
    return value > 0 && (kept.size() < size || value >= badness.applyAsDouble(kept.last()));
  }

  public void add(T thing) {
    kept.add(thing);
    if (kept.size() > size) {
      kept.pollLast();
    }
  }

  /** Returns them, worst first. */
  public List<T> list() {
    return List.copyOf(kept);
  }
}
