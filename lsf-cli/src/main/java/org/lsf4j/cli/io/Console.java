package org.lsf4j.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Map;

/**
 * The three standard streams.
 *
 * @param isTerminal whether the last is a terminal
 * @param isProcess whether they are this process's own, and so may be files
 */
public record Console(
    InputStream in, OutputStream out, PrintStream err, boolean isTerminal, boolean isProcess) {
  /** The libraries' messages name their own methods. */
  private static final Map<String, String> FLAGS =
      Map.of(
          "AudioOptions.withChannel",
          "--channel",
          "AudioOptions.withRawRate",
          "--raw-rate",
          "AudioOptions.withRawFormat",
          "--raw-format",
          "AudioOptions.withLengthIgnored",
          "--ignore-length",
          "AudioOptions.withRate",
          "--rate",
          "Comparer.delay",
          "--delay",
          "Comparer.longestDelay",
          "--max-delay-ms",
          "Comparer.tableRate",
          "--rate");

  public Console(InputStream in, OutputStream out, PrintStream err) {
    this(in, out, err, false, false);
  }

  /** Puts flags in place of the methods that a library's message or report names. */
  public static String withFlags(String text) {
    String result = text;
    for (Map.Entry<String, String> flag : FLAGS.entrySet()) {
      result = result.replace(flag.getKey(), flag.getValue());
    }
    return result;
  }

  /** Prints one line on standard error. Control characters from a file or its name are masked. */
  public void say(String message) {
    err.println(
        (isTerminal ? "\r\033[K" : "") + "lsf: " + withFlags(message).replaceAll("\\p{Cc}", "?"));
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
