package org.lsf4j.frontend.audio.internal.format;

import java.io.IOException;

/** The input bears no sign of being audio. */
public final class UnknownFormatException extends IOException {
  private static final long serialVersionUID = 1;

  UnknownFormatException(String cause) {
    super(cause);
  }
}
