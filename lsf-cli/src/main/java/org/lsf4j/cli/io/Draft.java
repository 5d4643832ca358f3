package org.lsf4j.cli.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.lsf4j.frontend.audio.Causes;

/**
 * A file that is written beside its place and moved there when complete. If the JVM is told to stop
 * first, the draft is deleted, or kept as {@code FILE.partial} if that was asked for.
 */
final class Draft extends OutputStream {
  private static final Set<Draft> OPEN = ConcurrentHashMap.newKeySet();

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(() -> OPEN.forEach(Draft::interrupt)));
  }

  private final Console console;
  private final Destination destination;
  private final Path file;
  private final FileChannel channel;
  private boolean worthKeeping;

  /** Set once the JVM is stopping. Whatever the command still writes is dropped. */
  private boolean interrupted;

  Draft(Console console, Destination destination) throws IOException {
    this.console = console;
    this.destination = destination;
    Path target = destination.place();
    if (Files.exists(target) && !Files.isWritable(target)) {
      throw new AccessDeniedException(target.toString());
    }
    file = target.resolveSibling(".lsf-" + Long.toHexString(new Random().nextLong()) + ".tmp");
    channel = FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    OPEN.add(this);
    if (Files.exists(target)
        && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.setPosixFilePermissions(file, Files.getPosixFilePermissions(target));
    }
  }

  /** Promises that every write ends where the file could. */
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

  /** Puts the file in place. One that is not complete replaces nothing. */
  synchronized void commit(boolean complete) throws IOException {
    if (interrupted) {
      return;
    }
    if (complete || !Files.exists(destination.place())) {
      moveTo(destination.place());
    } else {
      setAside("left as it was");
    }
  }

  private void setAside(String event) throws IOException {
    Path place = FileNames.withSuffix(destination.place(), ".partial");
    for (int attempt = 2; Files.exists(place, LinkOption.NOFOLLOW_LINKS); attempt++) {
      place = FileNames.withSuffix(destination.place(), ".partial" + attempt);
    }
    moveTo(place);
    console.say(
        destination.name() + ": " + event + "; the incomplete result is in " + place.getFileName());
  }

  private void moveTo(Path place) throws IOException {
    channel.close();
    Files.move(file, place, StandardCopyOption.ATOMIC_MOVE);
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
    channel.close();
    Files.deleteIfExists(file);
  }
}
