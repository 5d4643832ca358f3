package org.lsf4j.testvectors;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;

/** Counts the bytes a piece of code allocates. */
public final class Allocation {
  private static final int ROUNDS = 5;

  private Allocation() {}

  /**
   * Returns the fewest bytes that one of several runs allocates on this thread. The early runs pay
   * for class loading and for the compiler's own bookkeeping.
   */
  public static long bytesWhenWarm(Runnable work) {
    long fewest = Long.MAX_VALUE;
    for (int round = 0; round < ROUNDS; round++) {
      fewest = Math.min(fewest, bytes(work));
    }
    return fewest;
  }

  /** Returns the bytes that one run allocates on this thread. */
  public static long bytes(Runnable work) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    work.run();
    return threads.getCurrentThreadAllocatedBytes() - before;
  }
}
