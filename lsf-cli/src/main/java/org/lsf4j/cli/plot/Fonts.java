package org.lsf4j.cli.plot;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import org.lsf4j.tables.internal.files.Failure;

/** Finds out before any long work whether plots can be drawn. Slim containers have no fonts. */
public final class Fonts {
  private Fonts() {}

  public static void require(Path output) {
    try {
      new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics().drawString("0", 0, 0);
    } catch (RuntimeException | LinkageError | InternalError e) {
      throw new Failure(
          output.toString(), "Java cannot draw text here; install fontconfig and a font");
    }
  }
}
