package org.lsf4j.simd;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import org.lsf4j.frontend.internal.FrameKernels;
import org.lsf4j.quantizer.internal.search.PlainKernels;
import org.lsf4j.quantizer.internal.search.SearchKernels;

/** Runs the vector kernels beside the plain ones until they are compiled, and judges them. */
final class KernelTrial {
  private static final int ROUNDS_IN_BATCH = 20;

  /** So many batches in a row must allocate nothing. The plain code is compiled meanwhile too. */
  private static final int CLEAN_BATCHES = 200;

  private static final int MOST_SECONDS = 60;

  private final FrameKernels frameKernels = new VectorFrameKernels();
  private final SearchKernels searchKernels = new VectorSearchKernels();

  /** Returns why the kernels were not installed, or an empty string. */
  String installIfBetter() {
    if (!(ManagementFactory.getThreadMXBean() instanceof ThreadMXBean threads)
        || !threads.isThreadAllocatedMemorySupported()
        || !threads.isThreadAllocatedMemoryEnabled()) {
      return "the JVM does not count allocations, so the kernels cannot be checked";
    }
    KernelWork plain = new KernelWork(new FrameKernels(), new PlainKernels());
    KernelWork vector = new KernelWork(frameKernels, searchKernels);
    long start = System.nanoTime();
    int wins = 0;
    for (int clean = 0; clean < CLEAN_BATCHES; ) {
      if (System.nanoTime() - start > MOST_SECONDS * 1_000_000_000L) {
        return "the kernels still allocated after " + MOST_SECONDS + " s";
      }
      long plainNanos = time(plain);
      long bytes = threads.getCurrentThreadAllocatedBytes();
      long vectorNanos = time(vector);
      if (threads.getCurrentThreadAllocatedBytes() > bytes) {
        clean = 0;
        wins = 0;
      } else {
        clean++;
        wins += vectorNanos < plainNanos ? 1 : 0;
      }
      if (!vector.hasResultsOf(plain)) {
        return "the kernels gave other bits than the plain code";
      }
    }
    if (wins <= CLEAN_BATCHES / 2) {
      return "the kernels were no faster than the plain code";
    }
    FrameKernels.install(frameKernels);
    SearchKernels.install(searchKernels);
    return "";
  }

  private static long time(KernelWork work) {
    long start = System.nanoTime();
    for (int round = 0; round < ROUNDS_IN_BATCH; round++) {
      work.round();
    }
    return System.nanoTime() - start;
  }
}
