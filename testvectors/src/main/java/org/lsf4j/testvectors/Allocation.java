package org.lsf4j.testvectors;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Counts the bytes a piece of code allocates. */
public final class Allocation {
  private static final int ROUNDS = 5;

  private Allocation() {}

  /**
   * Returns the fewest bytes that the first use of one of several new instances allocates. One
   * would not do: when HotSpot decides to compile a class, it makes that class's string constants
   * on whichever thread is running it.
   */
  public static <T> long bytesOnFirstUse(Supplier<T> make, Consumer<T> use) {
    long fewest = Long.MAX_VALUE;
    for (int round = 0; round < ROUNDS; round++) {
      T instance = make.get();
      fewest = Math.min(fewest, bytes(() -> use.accept(instance)));
    }
    return fewest;
  }

  /**
   * Returns the fewest bytes that one of several runs allocates on this thread. The early runs pay
   * for class loading and for the compiler's own bookkeeping.
   */
  public static long bytesWhenWarm(Runnable work) {
    return bytesOnFirstUse(() -> work, Runnable::run);
  }

  /** Returns the bytes that one run allocates on this thread. */
  public static long bytes(Runnable work) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    work.run();
    return threads.getCurrentThreadAllocatedBytes() - before;
  }
}
