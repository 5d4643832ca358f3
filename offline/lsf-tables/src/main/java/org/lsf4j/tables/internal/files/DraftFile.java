package org.lsf4j.tables.internal.files;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Objects;

/**
 * An output file in the making. It has a hidden name in the same folder until {@link Results}
 * renames it.
 */
final class DraftFile extends OutputStream {
  final Destination destination;

  private final WorkFile file;
  private final FileChannel channel;

  /** Set once the JVM is stopping. Whatever the command still writes is dropped. */
  private boolean frozen;

  DraftFile(Destination destination) throws IOException {
    this.destination = destination;
    Path target = destination.place();
    if (Files.exists(target) && !Files.isWritable(target)) {
      throw new AccessDeniedException(target.toString());
    }
    file = WorkFile.create(Objects.requireNonNull(target.getParent()), ".tmp");
    channel = file.channel;
    if (Files.exists(target)
        && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.setPosixFilePermissions(file.path, Files.getPosixFilePermissions(target));
    }
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public synchronized void write(byte[] bytes, int offset, int length) throws IOException {
    ByteBuffer buffer = ByteBuffer.wrap(bytes, offset, length);
    while (!frozen && buffer.hasRemaining()) {
      channel.write(buffer);
    }
  }

  synchronized void rewriteStart(byte[] header) throws IOException {
    if (!frozen) {
      channel.write(ByteBuffer.wrap(header), 0);
    }
  }

  /** Returns what has been written. Opening the file again would drop this process's lock on it. */
  InputStream content() throws IOException {
    return new FilterInputStream(Channels.newInputStream(channel.position(0))) {
      @Override
      public void close() {}
    };
  }

  /** Ends the writing between two writes, and tells whether there is anything to keep. */
  synchronized boolean freeze() throws IOException {
    frozen = true;
    return channel.isOpen() && channel.size() > 0;
  }

  /** Returns the first name of the form {@code FILE.partial} that is free. */
  Path partialName() {
    Path place = FileNames.withSuffix(destination.place(), ".partial");
    for (int attempt = 2; Files.exists(place, LinkOption.NOFOLLOW_LINKS); attempt++) {
      place = FileNames.withSuffix(destination.place(), ".partial" + attempt);
    }
    return place;
  }

  void moveTo(Path place) throws IOException {
    file.moveTo(place);
  }

  /** Deletes the draft, unless it has been moved. */
  @Override
  public void close() throws IOException {
    file.close();
  }
}
