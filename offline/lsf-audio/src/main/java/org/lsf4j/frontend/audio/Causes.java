package org.lsf4j.frontend.audio;

import java.io.IOException;

/**
 * Words a failure to read or write.
 *
 * @deprecated this is lsf4j's own plumbing; it stays, but new code should not use it
 */
@Deprecated
public final class Causes {
  private Causes() {}

  /**
   * {@return the cause, without the file's name}
   *
   * @param e the failure
   */
  public static String describe(IOException e) {
    return org.lsf4j.frontend.audio.internal.shared.Causes.describe(e);
  }
}
