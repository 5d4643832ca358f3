package org.lsf4j.cli.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.lsf4j.frontend.audio.Causes;

/**
 * An output file in the making. It is written under a hidden name in the same folder and renamed
 * when complete, so an older file is never left half replaced. On Ctrl-C it is deleted, or renamed
 * to {@code FILE.partial} if {@link #keepIfInterrupted} was called.
 */
final class DraftFile extends OutputStream {
  private static final Set<DraftFile> OPEN = ConcurrentHashMap.newKeySet();

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(() -> OPEN.forEach(DraftFile::interrupt)));
  }

  private final Console console;
  private final Destination destination;
  private final WorkFile file;
  private final FileChannel channel;
  private boolean worthKeeping;

  /** Set once the JVM is stopping. Whatever the command still writes is dropped. */
  private boolean interrupted;

  DraftFile(Console console, Destination destination) throws IOException {
    this.console = console;
    this.destination = destination;
    Path target = destination.place();
    if (Files.exists(target) && !Files.isWritable(target)) {
      throw new AccessDeniedException(target.toString());
    }
    file = WorkFile.create(Objects.requireNonNull(target.getParent()), ".tmp");
    channel = file.channel;
    OPEN.add(this);
    if (Files.exists(target)
        && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.setPosixFilePermissions(file.path, Files.getPosixFilePermissions(target));
    }
  }

  /** Says that every write ends with a whole frame, so that an interrupted file is still of use. */
  synchronized void keepIfInterrupted() {
    worthKeeping = true;
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public synchronized void write(byte[] bytes, int offset, int length) throws IOException {
    ByteBuffer buffer = ByteBuffer.wrap(bytes, offset, length);
    while (!interrupted && buffer.hasRemaining()) {
      channel.write(buffer);
    }
  }

  synchronized void rewriteStart(byte[] header) throws IOException {
    if (!interrupted) {
      channel.write(ByteBuffer.wrap(header), 0);
    }
  }

  /**
   * Renames the file, and tells whether it has its own name. An incomplete one replaces no older
   * file.
   */
  synchronized boolean commit(boolean complete) throws IOException {
    if (interrupted) {
      return false;
    }
    if (complete || !Files.exists(destination.place())) {
      file.moveTo(destination.place());
      return true;
    }
    setAside("left as it was");
    return false;
  }

  private void setAside(String event) throws IOException {
    Path place = FileNames.withSuffix(destination.place(), ".partial");
    for (int attempt = 2; Files.exists(place, LinkOption.NOFOLLOW_LINKS); attempt++) {
      place = FileNames.withSuffix(destination.place(), ".partial" + attempt);
    }
    file.moveTo(place);
    console.say(
        destination.name() + ": " + event + "; the incomplete result is in " + place.getFileName());
  }

  private synchronized void interrupt() {
    interrupted = true;
    try {
      if (worthKeeping && channel.isOpen() && channel.size() > 0) {
        setAside("interrupted");
      }
      close();
    } catch (IOException e) {
      console.say(destination.name() + ": " + Causes.describe(e));
    }
  }

  @Override
  public synchronized void close() throws IOException {
    OPEN.remove(this);
    file.close();
  }
}
