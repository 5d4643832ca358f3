package org.lsf4j.tables.internal.files;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Objects;
import org.lsf4j.frontend.audio.internal.shared.Causes;

/** Ends a command with one line that names a file and a cause, and exit code 1. */
public final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** What the message calls the file, or empty if the cause names it. */
  public final String file;

  private final boolean closedPipe;

  public Failure(String file, String cause) {
    super(file + ": " + cause);
    this.file = file;
    closedPipe = false;
  }

  public Failure(String file, IOException cause) {
    super(file + ": " + Causes.describe(cause), cause);
    this.file = file;
    closedPipe = file.equals(Destination.STANDARD_NAME) && meansClosedPipe(cause);
  }

  /** Takes a failure whose message names its file. */
  public Failure(IOException named) {
    super(named.getMessage(), named);
    file = "";
    closedPipe = false;
  }

  /** Tells whether the reader of standard output has gone, as {@code head} does. */
  public boolean isClosedPipe() {
    return closedPipe;
  }

  /**
   * Java gives only the system's translated words, so this closes a pipe of its own to learn them.
   */
  static boolean meansClosedPipe(IOException failure) {
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
    } catch (IOException e) {
      return Objects.equals(e.getMessage(), failure.getMessage());
    }
    // Windows makes that pipe from sockets, and the write goes through.
    return String.valueOf(failure.getMessage()).contains("pipe");
  }
}
