package org.lsf4j.frontend.audio.internal.shared;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** Words for why a file cannot be read or written. */
public final class Causes {
  private Causes() {}

  /**
   * {@return the cause alone, without the file's name, which some exceptions give in its place}
   *
   * @param e the failure
   */
  public static String describe(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file or folder";
    } else if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason = e instanceof FileSystemException system ? system.getReason() : e.getMessage();
    return Objects.requireNonNullElse(reason, "cannot be read or written");
  }
}
