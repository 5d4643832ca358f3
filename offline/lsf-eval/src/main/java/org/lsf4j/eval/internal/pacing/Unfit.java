package org.lsf4j.eval.internal.pacing;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Why a contestant cannot be measured, in words for its author. */
final class Unfit extends RuntimeException {
  private static final long serialVersionUID = 1;

  Unfit(String message) {
    super(message);
  }

  Unfit(String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  /** Returns an exception in one line, with the first place outside Java's own classes. */
  static String describe(Throwable thrown) {
    return thrown
        + Stream.of(thrown.getStackTrace())
            .filter(place -> place.getModuleName() == null)
            .findFirst()
            .map(place -> " in " + place)
            .orElse("");
  }

  /** Words any failure of a contestant. */
  static String cause(Throwable thrown, String className) {
    if (thrown instanceof OutOfMemoryError || thrown.getCause() instanceof OutOfMemoryError) {
      return "its JVM ran out of memory; take fewer streams, or give that JVM a larger -Xmx";
    } else if (thrown instanceof Unfit) {
      return String.valueOf(thrown.getMessage());
    } else if (thrown instanceof ClassNotFoundException && className.equals(thrown.getMessage())) {
      return "no such class is on the class path";
    } else if (thrown instanceof NoClassDefFoundError) {
      return "it needs "
          + String.valueOf(thrown.getMessage()).replace('/', '.')
          + ", which is not on the class path";
    } else if (thrown instanceof ExceptionInInitializerError && thrown.getCause() != null) {
      return "its static initialiser threw " + describe(thrown.getCause());
    }
    return thrown instanceof LinkageError
        ? "it cannot be loaded: " + thrown.getMessage()
        : "it threw " + describe(thrown);
  }
}
