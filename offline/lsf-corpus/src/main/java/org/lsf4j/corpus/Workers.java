package org.lsf4j.corpus;

/**
 * A pool whose short queue holds the producer back. The first task to throw ends the work.
 *
 * @deprecated this is lsf4j's own plumbing; it stays, but new code should not use it
 */
@Deprecated
public final class Workers implements AutoCloseable {
  private final org.lsf4j.corpus.internal.Workers pool;

  /**
   * Starts the threads.
   *
   * @param threads 1 or more
   */
  public Workers(int threads) {
    pool = new org.lsf4j.corpus.internal.Workers(threads);
  }

  /**
   * Waits for room in the queue.
   *
   * @param task to run on another thread
   */
  public void submit(Runnable task) {
    pool.submit(task);
  }

  /**
   * Lets a task hand part of its work to a thread that is free, or else do it at once.
   *
   * @param task that part
   */
  public void share(Runnable task) {
    pool.share(task);
  }

  /** {@return whether a task has thrown} */
  public boolean hasFailed() {
    return pool.hasFailed();
  }

  /**
   * Waits for every task, and throws what the first to fail threw.
   *
   * @throws InterruptedException if this thread is interrupted
   */
  public void awaitAll() throws InterruptedException {
    pool.awaitAll();
  }

  @Override
  public void close() {
    pool.close();
  }
}
