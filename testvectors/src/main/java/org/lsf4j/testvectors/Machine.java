package org.lsf4j.testvectors;

import java.awt.GraphicsEnvironment;

/** What the tests may find missing where they run. */
public final class Machine {
  /**
   * A condition for JUnit's {@code EnabledIf}. A JDK in a slim container has no fonts for plots.
   */
  public static final String HAS_FONTS = "org.lsf4j.testvectors.Machine#hasFonts";

  private Machine() {}

  /** Tells whether Java can draw text. */
  public static boolean hasFonts() {
    try {
      return GraphicsEnvironment.getLocalGraphicsEnvironment().getAllFonts().length > 0;
    } catch (RuntimeException | LinkageError | InternalError e) {
      return false;
    }
  }
}
