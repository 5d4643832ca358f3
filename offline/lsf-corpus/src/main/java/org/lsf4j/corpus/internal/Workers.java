package org.lsf4j.corpus.internal;

import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** A pool whose short queue holds the producer back. The first task to throw ends the work. */
public final class Workers implements AutoCloseable {
  private final ThreadPoolExecutor pool;
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
  private final AtomicLong pending = new AtomicLong(1);
  private final CountDownLatch finished = new CountDownLatch(1);

  /**
   * Starts the threads.
   *
   * @param threads 1 or more
   */
  public Workers(int threads) {
    pool =
        new ThreadPoolExecutor(
            threads, threads, 0, TimeUnit.SECONDS, new ArrayBlockingQueue<>(threads));
    pool.prestartAllCoreThreads();
  }

  /**
   * Waits for room in the queue.
   *
   * @param task to run on another thread
   */
  public void submit(Runnable task) {
    try {
      pool.getQueue().put(counted(task));
    } catch (InterruptedException e) {
      failure.compareAndSet(null, e);
      done();
    }
  }

  /**
   * Lets a task hand part of its work to a thread that is free, or else do it at once.
   *
   * @param task that part
   */
  public void share(Runnable task) {
    Runnable counted = counted(task);
    if (!pool.getQueue().offer(counted)) {
      counted.run();
    }
  }

  /** {@return whether a task has thrown, so that the others can stop early} */
  public boolean hasFailed() {
    return failure.get() != null;
  }

  private Runnable counted(Runnable task) {
    pending.incrementAndGet();
    return () -> {
      try {
        if (!hasFailed()) {
          task.run();
        }
      } catch (RuntimeException | Error e) {
        failure.compareAndSet(null, e);
      } finally {
        done();
      }
    };
  }

  private void done() {
    if (pending.decrementAndGet() == 0) {
      finished.countDown();
    }
  }

  /**
   * Waits for every task, and throws what the first to fail threw.
   *
   * @throws InterruptedException if this thread is interrupted
   */
  public void awaitAll() throws InterruptedException {
    done();
    finished.await();
    Throwable thrown = failure.get();
    if (thrown instanceof InterruptedException e) {
      throw e;
    } else if (thrown instanceof RuntimeException e) {
      throw e;
    } else if (thrown instanceof Error e) {
      throw e;
    }
  }

  @Override
  public void close() {
    failure.compareAndSet(null, new InterruptedException());
    pool.shutdownNow();
  }
}
