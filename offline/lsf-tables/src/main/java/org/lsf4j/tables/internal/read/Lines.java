package org.lsf4j.tables.internal.read;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.lsf4j.tables.TableOptions;
import org.lsf4j.tables.TableProblem;

/** Decodes text by its byte-order mark, and reads lines of limited length. */
final class Lines {
  static final int MAX_LENGTH = 1 << 20;

  private static final int PIECE_LENGTH = 1 << 14;

  private final Reader reader;
  private final char[] buffer = new char[1 << 14];
  private final StringBuilder line = new StringBuilder();
  private int position;
  private int end;
  private boolean afterReturn;
  private long number;

  /** A long line comes in pieces that end in one of these characters. */
  private String breaks = "];";

  private boolean inPieces;

  /** {@code start} holds the stream's first four bytes as characters. */
  Lines(BufferedInputStream in, String start) throws IOException {
    if (start.matches("RIF[FX]|RF64|FORM|fLaC|OggS|NIST|\\.snd")) {
      throw new IOException("audio, not a table; analyze it first");
    }
    if (start.equals("MATL") && look(in).matches("(?s)MATLAB \\d\\.\\d MAT-file.*")) {
      throw new IOException(
          "a MATLAB .mat file, which is not read; save the matrix with writematrix");
    }
    if (start.equals("PK\3\4") && look(in).matches("(?s).{30}[^\\x00]+?\\.npy.*")) {
      throw new IOException(
          "a NumPy .npz archive, which is not read; save the one array with numpy.save");
    }
    if (start.equals("PK\3\4") || start.startsWith("\u00d0\u00cf")) {
      throw new IOException("a spreadsheet or archive, not text; save the table as CSV");
    }
    reader = new InputStreamReader(in, charset(start));
  }

  private static String look(BufferedInputStream in) throws IOException {
    return peek(in, 256);
  }

  private static Charset charset(String start) {
    if (start.equals("\u00ff\u00fe\0\0") || start.equals("\0\0\u00fe\u00ff")) {
      return Charset.forName("UTF-32");
    } else if (start.matches("(?s)\\xff\\xfe.*|[^\\x00]\\x00[^\\x00]\\x00")) {
      return UTF_16LE;
    }
    return start.matches("(?s)\\xfe\\xff.*|\\x00[^\\x00]\\x00[^\\x00]") ? UTF_16BE : UTF_8;
  }

  /** Returns the number of the line last read, from 1. */
  long number() {
    return number;
  }

  /** Has every long line come in pieces, and not only one that holds many rows in brackets. */
  void breakAtSpaces() {
    breaks = " \t";
  }

  boolean ready() throws IOException {
    return end - position > (afterReturn ? 1 : 0) || reader.ready();
  }

  /** Returns the next line with typographic spaces and minus signs made plain, or null. */
  @Nullable String next() throws IOException {
    line.setLength(0);
    number += inPieces ? 0 : 1;
    boolean bracketed = inPieces || breaks.contains(" ");
    inPieces = false;
    while (position < end || fill()) {
      char c = buffer[position++];
      boolean secondHalfOfBreak = afterReturn && c == '\n';
      afterReturn = c == '\r';
      if (secondHalfOfBreak) {
        continue;
      }
      switch (c) {
        case '\r', '\n' -> {
          return line.toString();
        }
        case '\0' ->
            throw new TableProblem(
                TableProblem.Reason.SUSPECT,
                "line " + number + ": binary data, not text; for SPTK use ",
                TableOptions.Setting.FORMAT,
                " sptk3 or sptk4");
        case '\ufeff', '\u200b', '\u001a' -> {}
        case '\u2212', '\u2013' -> line.append('-');
        case '\u00a0', '\u202f', '\u2009' -> line.append(' ');
        default -> line.append(c);
      }
      bracketed |= c == '[' && line.length() < 100;
      if (bracketed && line.length() >= PIECE_LENGTH && breaks.indexOf(c) >= 0) {
        inPieces = true;
        return line.toString();
      }
      if (line.length() > MAX_LENGTH) {
        throw tooLong(number);
      }
    }
    return line.isEmpty() ? null : line.toString();
  }

  static IOException tooLong(long number) {
    return new IOException("line " + number + ": over the limit of " + MAX_LENGTH + " characters");
  }

  private boolean fill() throws IOException {
    position = 0;
    end = reader.read(buffer);
    return end > 0;
  }

  /** Returns the first four bytes, a character each, and leaves them to be read. */
  static String peek(BufferedInputStream in) throws IOException {
    return peek(in, 4);
  }

  private static String peek(BufferedInputStream in, int bytes) throws IOException {
    in.mark(bytes);
    String start = new String(in.readNBytes(bytes), StandardCharsets.ISO_8859_1);
    in.reset();
    return start;
  }
}
