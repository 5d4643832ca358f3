package org.lsf4j.quantizer.internal.training;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lsf4j.core.Lsf;
import org.lsf4j.quantizer.internal.model.Layout;

/** A random sample of short runs of frames. Every run offered has the same chance to stay. */
public final class Excerpts {
  /** The frames of a run, after those that only serve as its past. */
  static final int LENGTH = 25;

  private static final double UNIT = Math.PI / (1 << Character.SIZE);

  private final int order;
  private final int capacity;
  private final Random random = new Random(0);
  private final List<Excerpt> kept = new ArrayList<>();
  private Excerpt open;
  private long offered;

  /** Consecutive frames, each LSF in 16 bits. */
  static final class Excerpt {
    private final char[] values;
    private int length = Layout.MAX_MEMORY;

    /** Bit n is set if frame n is to be learnt. */
    private int wanted;

    private Excerpt(int order) {
      values = new char[(Layout.MAX_MEMORY + LENGTH) * order];
    }

    private void put(int frame, double[] lsf) {
      for (int k = 0; k < lsf.length; k++) {
        values[frame * lsf.length + k] = (char) (lsf[k] / UNIT);
      }
    }

    int length() {
      return length;
    }

    boolean isWanted(int frame) {
      return (wanted >> frame & 1) != 0;
    }

    void get(int frame, double[] lsf) {
      for (int k = 0; k < lsf.length; k++) {
        lsf[k] = (values[frame * lsf.length + k] + 0.5) * UNIT;
      }
      Lsf.enforceGap(lsf, 8 * UNIT);
    }
  }

  public Excerpts(int order, int mostFrames) {
    this.order = order;
    capacity = mostFrames / LENGTH;
    open = fromSilence();
  }

  private Excerpt fromSilence() {
    Excerpt excerpt = new Excerpt(order);
    double[] flat = new double[order];
    Lsf.flat(flat);
    for (int frame = 0; frame < Layout.MAX_MEMORY; frame++) {
      excerpt.put(frame, flat);
    }
    return excerpt;
  }

  public void add(double[] lsf, boolean wanted) {
    open.wanted |= wanted ? 1 << open.length : 0;
    open.put(open.length++, lsf);
    if (open.length == Layout.MAX_MEMORY + LENGTH) {
      Excerpt next = new Excerpt(order);
      System.arraycopy(open.values, LENGTH * order, next.values, 0, Layout.MAX_MEMORY * order);
      close(next);
    }
  }

  public void endRecording() {
    close(fromSilence());
  }

  private void close(Excerpt next) {
    if (open.wanted != 0) {
      offered++;
      if (kept.size() < capacity) {
        kept.add(open);
      } else {
        long place = (long) (random.nextDouble() * offered);
        if (place < capacity) {
          kept.set((int) place, open);
        }
      }
    }
    open = next;
  }

  /** Returns the number of frames kept that are to be learnt. */
  public long frames() {
    return kept.stream().mapToLong(excerpt -> Integer.bitCount(excerpt.wanted)).sum();
  }

  /** Returns the runs over and over in a fixed, shuffled order, about so many frames at a time. */
  Iterator<List<Excerpt>> batches(int frames) {
    List<Excerpt> shuffled = new ArrayList<>(kept);
    Collections.shuffle(shuffled, new Random(0));
    int size = Math.min(shuffled.size(), frames / LENGTH);
    return Stream.iterate(0, from -> (from + size) % shuffled.size())
        .map(
            from ->
                IntStream.range(from, from + size)
                    .mapToObj(i -> shuffled.get(i % shuffled.size()))
                    .collect(Collectors.toList()))
        .iterator();
  }

  /** Works on the parts of a batch in parallel. They do not depend on the number of cores. */
  static <T> List<T> inParts(
      List<Excerpt> batch, int parts, BiFunction<Integer, List<Excerpt>, T> work) {
    return IntStream.range(0, parts)
        .parallel()
        .mapToObj(
            part ->
                work.apply(
                    part,
                    batch.subList(part * batch.size() / parts, (part + 1) * batch.size() / parts)))
        .collect(Collectors.toList());
  }
}
