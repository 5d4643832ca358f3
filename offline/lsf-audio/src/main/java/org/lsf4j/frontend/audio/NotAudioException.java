package org.lsf4j.frontend.audio;

import java.io.IOException;

/** The input bears no sign of being audio: it is empty, text, or of a kind unknown. */
public final class NotAudioException extends IOException {
  private static final long serialVersionUID = 1;

  NotAudioException(String cause) {
    super(cause);
  }
}
