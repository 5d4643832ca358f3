package org.lsf4j.eval.internal.compare;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.lsf4j.core.Warp;
import org.lsf4j.tables.TableProblem;
import org.lsf4j.tables.reader.TableReader;

/** An open table: one that {@code lsf-tables} reads, or the caller's own {@code LsfTable}. */
public interface TableRows extends Closeable {
  /** Opens a file that is not audio. */
  interface Opener {
    TableRows open(Path file) throws IOException;
  }

  int order();

  OptionalInt sampleRate();

  /** Reads a frame, or returns false at the end. */
  boolean next(double[] lsf) throws IOException;

  double time();

  double gain();

  /** Returns what is on record of the analysis. */
  default Map<String, Object> analysis() {
    return Map.of();
  }

  /**
   * Returns the bits of the code that each frame was decoded from, or 0 if they are not on record.
   */
  default int bits() {
    return 0;
  }

  default Warp warp() {
    return Warp.NONE;
  }

  default List<TableProblem> warnings() {
    return List.of();
  }

  static TableRows of(TableReader table) {
    return new TableRows() {
      @Override
      public int order() {
        return table.order();
      }

      @Override
      public OptionalInt sampleRate() {
        return table.sampleRate() >= 1
            ? OptionalInt.of((int) Math.round(table.sampleRate()))
            : OptionalInt.empty();
      }

      @Override
      public boolean next(double[] lsf) throws IOException {
        return table.next(lsf);
      }

      @Override
      public double time() {
        return table.time();
      }

      @Override
      public double gain() {
        return table.gain();
      }

      @Override
      public Map<String, Object> analysis() {
        return table.analysis();
      }

      @Override
      public Warp warp() {
        return table.warp();
      }

      @Override
      public int bits() {
        return table.bits().orElse(0);
      }

      @Override
      public List<TableProblem> warnings() {
        return table.warnings();
      }

      @Override
      public void close() throws IOException {
        table.close();
      }
    };
  }
}
