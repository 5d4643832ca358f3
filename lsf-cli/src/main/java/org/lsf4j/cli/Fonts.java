package org.lsf4j.cli;

import java.awt.image.BufferedImage;
import java.nio.file.Path;

/** Finds out before any long work whether plots can be drawn. Slim containers have no fonts. */
final class Fonts {
  private Fonts() {}

  static void require(Path output) {
    try {
      new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics().drawString("0", 0, 0);
    } catch (RuntimeException | LinkageError | InternalError e) {
      throw new Failure(
          output.toString(), "Java cannot draw text here; install fontconfig and a font");
    }
  }
}
