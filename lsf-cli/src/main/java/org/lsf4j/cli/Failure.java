package org.lsf4j.cli;

import java.io.IOException;
import org.lsf4j.frontend.audio.Causes;

/** Ends a command with one line that names a file and a cause, and exit code 1. */
final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1;

  Failure(String file, String cause) {
    super(file + ": " + cause);
  }

  Failure(String file, IOException cause) {
    super(file + ": " + Causes.describe(cause), cause);
  }

  /** Tells whether the reader of standard output has gone, as {@code head} does. */
  boolean isClosedPipe() {
    return String.valueOf(getMessage()).matches("(?i)standard output: .*pipe.*");
  }
}
