package org.lsf4j.testvectors;

import java.awt.GraphicsEnvironment;
import java.io.IOException;

/** What the tests may find missing where they run. */
public final class Machine {
  /**
   * A condition for JUnit's {@code EnabledIf}. A JDK in a slim container has no fonts for plots.
   */
  public static final String HAS_FONTS = "org.lsf4j.testvectors.Machine#hasFonts";

  /** The same for the tests of formats that only ffmpeg reads. */
  public static final String HAS_FFMPEG = "org.lsf4j.testvectors.Machine#hasFfmpeg";

  private Machine() {}

  /** Tells whether Java can draw text. */
  public static boolean hasFonts() {
    try {
      return GraphicsEnvironment.getLocalGraphicsEnvironment().getAllFonts().length > 0;
    } catch (RuntimeException | LinkageError | InternalError e) {
      return false;
    }
  }

  /** Tells whether ffmpeg runs. */
  public static boolean hasFfmpeg() {
    try {
      return new ProcessBuilder("ffmpeg", "-version")
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start()
              .onExit()
              .join()
              .exitValue()
          == 0;
    } catch (IOException e) {
      return false;
    }
  }
}
