package org.lsf4j.frontend.internal;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Holds what the caller's code throws during a push until the push ends. So the push still takes
 * all its samples, and every later frame keeps its number and time.
 */
public final class DeferredFailure {
  private @Nullable Throwable first;

  /** Gives a frame to the caller's listener. */
  public <T> void deliver(T frame, Consumer<? super T> listener) {
    try {
      listener.accept(frame);
    } catch (Throwable e) {
      add(e);
    }
  }

  public void add(Throwable failure) {
    first = first == null ? failure : first;
  }

  /** Throws the first failure as it is, if there was one. Kotlin's may be a checked exception. */
  @SuppressWarnings("unchecked")
  <T extends Throwable> void rethrow() throws T {
    Throwable failure = first;
    if (failure != null) {
      first = null;
      throw (T) failure;
    }
  }
}
