package org.lsf4j.tables.internal.files;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Standard output, a stream, or a file's {@link DraftFile}. A failure to write is a {@link Failure}
 * that names it.
 */
public final class Output {
  public final Destination destination;

  final @Nullable DraftFile draft;
  volatile boolean isOfUseInPart;

  private OutputStream stream;

  /** Code that writes a whole output. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  Output(Destination destination, OutputStream standardOut) {
    this.destination = destination;
    try {
      draft = destination.kind() == Destination.Kind.FILE ? new DraftFile(destination) : null;
      if (destination.kind() == Destination.Kind.STREAM) {
        stream = Files.newOutputStream(destination.place(), StandardOpenOption.APPEND);
      } else {
        stream = draft == null ? standardOut : draft;
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  public OutputStream stream() {
    return stream;
  }

  /** Tells whether {@link #rewriteStart} works. */
  public boolean isFile() {
    return draft != null;
  }

  /** Goes back to the header of a file, as part of a {@link Results.Transfer}. */
  public void rewriteStart(byte[] header) {
    try {
      Objects.requireNonNull(draft).rewriteStart(header);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Has Ctrl-C leave what is written so far in {@code FILE.partial}. Writes must be whole frames.
   */
  public void keepIfInterrupted() {
    isOfUseInPart = true;
  }

  /** Drops what is written once a pipe's reader has gone, so that other outputs get finished. */
  public void outliveReader() {
    if (draft == null) {
      stream = new OptionalPipe(stream);
    }
  }

  public void write(Content content) {
    try {
      OutputStream buffered = new BufferedOutputStream(stream, 1 << 16);
      content.writeTo(buffered);
      buffered.flush();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Moves the bytes in a buffer here, as part of a {@link Results.Transfer}. */
  public void drain(ByteArrayOutputStream pending) {
    try {
      pending.writeTo(stream);
      pending.reset();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns a failure to write here. */
  public Failure failure(IOException e) {
    return new Failure(destination.name(), e);
  }

  void close() throws IOException {
    if (destination.kind() != Destination.Kind.STANDARD) {
      stream.close();
    }
  }
}
