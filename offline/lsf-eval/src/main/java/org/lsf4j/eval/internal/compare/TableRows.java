package org.lsf4j.eval.internal.compare;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.function.DoubleSupplier;

/** An open table, as the public {@code LsfTable} describes it. */
public record TableRows(
    int order, OptionalInt sampleRate, Reader reader, DoubleSupplier lastTime, Closeable table)
    implements Closeable {
  /** Opens a file that is not audio. */
  public interface Opener {
    TableRows open(Path file) throws IOException;
  }

  /** Reads a frame, or returns false at the end. */
  public interface Reader {
    boolean next(double[] lsf) throws IOException;
  }

  boolean next(double[] lsf) throws IOException {
    return reader.next(lsf);
  }

  double time() {
    return lastTime.getAsDouble();
  }

  @Override
  public void close() throws IOException {
    table.close();
  }
}
