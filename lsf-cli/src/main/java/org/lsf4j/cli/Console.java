package org.lsf4j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;

/** The three standard streams, and whether the last is a terminal. */
record Console(InputStream in, OutputStream out, PrintStream err, boolean isTerminal) {
  Console(InputStream in, OutputStream out, PrintStream err) {
    this(in, out, err, false);
  }

  /** Prints one line on standard error. Control characters from a file or its name are masked. */
  void say(String message) {
    err.println("lsf: " + message.replaceAll("\\p{Cc}", "?"));
  }

  /** Prints lines of text on standard output. */
  void print(String text) {
    try {
      out.write(text.getBytes(UTF_8));
      out.flush();
    } catch (IOException e) {
      throw new Failure("standard output", e);
    }
  }
}
