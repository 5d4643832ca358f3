package org.lsf4j.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** Ends a command with one line that names a file and a cause, and exit code 1. */
final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1;

  Failure(String file, String cause) {
    super(file + ": " + cause);
  }

  Failure(String file, IOException cause) {
    super(file + ": " + describe(cause), cause);
  }

  static String describe(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file or folder";
    } else if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason = e instanceof FileSystemException system ? system.getReason() : e.getMessage();
    return Objects.requireNonNullElse(reason, "cannot be read or written");
  }

  /** Tells whether the reader of standard output has gone, as {@code head} does. */
  boolean isClosedPipe() {
    return String.valueOf(getMessage()).matches("(?i)standard output: .*pipe.*");
  }
}
