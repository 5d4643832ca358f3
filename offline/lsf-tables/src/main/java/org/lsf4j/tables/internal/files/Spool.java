package org.lsf4j.tables.internal.files;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;

/** A temporary file, for data that cannot be passed on in the order it comes. */
public final class Spool {
  private Spool() {}

  /** The file goes when it is closed or the JVM ends. */
  public static FileChannel open() throws IOException {
    return FileChannel.open(
        Files.createTempFile("lsf-", ".tmp"),
        StandardOpenOption.READ,
        StandardOpenOption.WRITE,
        StandardOpenOption.DELETE_ON_CLOSE);
  }
}
