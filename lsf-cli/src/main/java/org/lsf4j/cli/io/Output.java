package org.lsf4j.cli.io;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Standard output, a stream, or a file's {@link DraftFile}. A failure to write is a {@link Failure}
 * that names it.
 */
public final class Output implements AutoCloseable {
  private final Destination destination;
  private OutputStream stream;
  private final @Nullable DraftFile draft;
  private boolean inPlace;

  /** Code that writes a whole output. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** Code that reads an input while it writes here. */
  public interface Transfer {
    /**
     * Tells whether the result is whole. Failures to write are unchecked, those to read are not.
     */
    boolean run() throws IOException;
  }

  /** Null and {@code -} stand for standard output. */
  public Output(Console console, @Nullable Path path) {
    this(console, Destination.of(Objects.requireNonNullElse(path, Destination.STANDARD)));
    if (draft != null) {
      WorkFile.clearAbandonedDrafts(Objects.requireNonNull(destination.place().getParent()));
    }
  }

  /** For one of many files in a folder, whose abandoned drafts the caller has cleared. */
  public Output(Console console, Destination destination) {
    this.destination = destination;
    try {
      draft =
          destination.kind() == Destination.Kind.FILE ? new DraftFile(console, destination) : null;
      if (destination.kind() == Destination.Kind.STREAM) {
        stream = Files.newOutputStream(destination.place(), StandardOpenOption.APPEND);
      } else {
        stream = draft == null ? console.out() : draft;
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

  /** Goes back to the header of a file, as part of a {@link Transfer}. */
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
    if (draft != null) {
      draft.keepIfInterrupted();
    }
  }

  /** Drops what is written once a pipe's reader has gone, so that other outputs get finished. */
  public void outliveReader() {
    if (draft == null) {
      stream = new OptionalPipe(stream);
    }
  }

  /** Writes the whole content and commits it. */
  public void write(Content content) {
    write(content, true);
  }

  /** Writes content that replaces an older file only if it is complete. */
  public void write(Content content, boolean complete) {
    try {
      OutputStream buffered = new BufferedOutputStream(stream, 1 << 16);
      content.writeTo(buffered);
      buffered.flush();
    } catch (IOException e) {
      throw failure(e);
    }
    commit(complete);
  }

  /** Moves the bytes in a buffer here, as part of a {@link Transfer}. */
  public void drain(ByteArrayOutputStream pending) {
    try {
      pending.writeTo(stream);
      pending.reset();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Runs a transfer and its finishing step. What was written survives a failure to read. */
  public void transfer(Transfer transfer, Runnable finish) throws IOException {
    try {
      boolean complete;
      try {
        complete = transfer.run();
      } catch (IOException e) {
        finish.run();
        commit(false);
        throw e;
      }
      finish.run();
      commit(complete);
    } catch (UncheckedIOException e) {
      throw failure(Objects.requireNonNull(e.getCause()));
    }
  }

  /** Puts a file in place. One that is not complete replaces nothing. */
  public void commit(boolean complete) {
    try {
      if (draft != null) {
        inPlace = draft.commit(complete);
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Returns the real path of the file, once it has been committed under its own name. */
  public Optional<Path> written() {
    return Optional.of(destination.place()).filter(place -> inPlace);
  }

  /** Returns a failure to write here. */
  public Failure failure(IOException e) {
    return new Failure(destination.name(), e);
  }

  @Override
  public void close() {
    try {
      if (destination.kind() != Destination.Kind.STANDARD) {
        stream.close();
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }
}
