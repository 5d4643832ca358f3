package org.lsf4j.cli;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.lsf4j.cli.table.CsvWriter;
import org.lsf4j.cli.table.NpyWriter;
import org.lsf4j.cli.table.RowWriter;

/**
 * Standard output, or a file that is written beside its place and moved there when complete. A
 * failure to write is a {@link Failure} that names it.
 */
final class Output implements AutoCloseable {
  private final Console console;
  private final String name;
  private final OutputStream stream;
  private final @Nullable Draft draft;

  private record Draft(Path file, FileChannel channel, Path target) {}

  /** Code that writes a whole output. */
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** Null and {@code -} stand for standard output. */
  Output(Console console, @Nullable Path path) {
    this.console = console;
    if (path == null || path.toString().equals("-")) {
      name = "standard output";
      stream = console.out();
      draft = null;
      return;
    }
    name = path.toString();
    try {
      boolean device = Files.exists(path) && !Files.isRegularFile(path);
      draft = device ? null : draft(Files.exists(path) ? path.toRealPath() : path);
      stream =
          draft == null ? Files.newOutputStream(path) : Channels.newOutputStream(draft.channel);
    } catch (IOException e) {
      throw new Failure(name, e);
    }
  }

  private static Draft draft(Path target) throws IOException {
    if (Files.exists(target) && !Files.isWritable(target)) {
      throw new AccessDeniedException(target.toString());
    }
    Path file = target.resolveSibling(".lsf-" + Long.toHexString(new Random().nextLong()) + ".tmp");
    FileChannel channel =
        FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    file.toFile().deleteOnExit();
    if (Files.exists(target)
        && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.setPosixFilePermissions(file, Files.getPosixFilePermissions(target));
    }
    return new Draft(file, channel, target);
  }

  OutputStream stream() {
    return stream;
  }

  /** Returns the file for a format that goes back to its header, if this is a file. */
  Optional<FileChannel> channel() {
    return Optional.ofNullable(draft).map(Draft::channel);
  }

  /** Returns a writer of NumPy or CSV, by the file's name. */
  RowWriter rows(boolean timed, List<String> names) {
    return isNumPy()
        ? new NpyWriter(channel().orElseThrow(), names.size())
        : new CsvWriter(stream, timed, names);
  }

  boolean isNumPy() {
    return draft != null && name.toLowerCase(Locale.ROOT).endsWith(".npy");
  }

  /** Writes the whole content and commits it. */
  void write(Content content) {
    try {
      OutputStream buffered = new BufferedOutputStream(stream);
      content.writeTo(buffered);
      buffered.flush();
    } catch (IOException e) {
      throw failure(e);
    }
    commit(true);
  }

  /** Moves the bytes in a buffer here, as part of a {@link Transfer}. */
  void drain(ByteArrayOutputStream pending) {
    try {
      pending.writeTo(stream);
      pending.reset();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Code that reads an input while it writes here. */
  interface Transfer {
    /**
     * Tells whether the result is whole. Failures to write are unchecked, those to read are not.
     */
    boolean run() throws IOException;
  }

  /** Runs a transfer and its finishing step. What was written survives a failure to read. */
  void transfer(Transfer transfer, Runnable finish) throws IOException {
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

  /** Puts the file in place. One that is not complete replaces nothing. */
  private void commit(boolean complete) {
    if (draft == null) {
      return;
    }
    try {
      draft.channel.close();
      Path place = draft.target;
      for (int attempt = 1; !complete && Files.exists(place); attempt++) {
        place = Path.of(draft.target + ".partial" + (attempt == 1 ? "" : attempt));
      }
      Files.move(draft.file, place, StandardCopyOption.ATOMIC_MOVE);
      if (!place.equals(draft.target)) {
        console.say(name + ": left as it was; the incomplete result is in " + place.getFileName());
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private Failure failure(IOException e) {
    return new Failure(name, e);
  }

  @Override
  public void close() {
    try {
      if (draft != null) {
        draft.channel.close();
        Files.deleteIfExists(draft.file);
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }
}
