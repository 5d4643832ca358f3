package org.lsf4j.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import org.lsf4j.tables.internal.files.Destination;
import org.lsf4j.tables.internal.files.Failure;
import org.lsf4j.tables.internal.files.Results;

/**
 * The three standard streams.
 *
 * @param isTerminal whether the last is a terminal
 * @param isProcess whether they are this process's own, and so may be files
 */
public record Console(
    InputStream in, OutputStream out, PrintStream err, boolean isTerminal, boolean isProcess) {
  public Console(InputStream in, OutputStream out, PrintStream err) {
    this(in, out, err, false, false);
  }

  /** Prints one line on standard error. Control characters from a file or its name are masked. */
  public void say(String message) {
    err.println((isTerminal ? "\r\033[K" : "") + "lsf: " + message.replaceAll("\\p{Cc}", "?"));
  }

  /** Starts the outputs of a run. */
  public Results results() {
    return new Results(out, this::say);
  }

  /** Prints lines of text on standard output. */
  public void print(String text) {
    try {
      out.write(text.getBytes(UTF_8));
      out.flush();
    } catch (IOException e) {
      throw new Failure(Destination.STANDARD_NAME, e);
    }
  }
}
