package org.lsf4j.eval.internal.study;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.channels.FileChannel;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lsf4j.tables.internal.files.Spool;

/** Scored blocks in a temporary file, from which they are listed by file once a study has ended. */
final class FrameSpool {
  private final int systems;
  private final int measures;
  private @Nullable FileChannel file;
  private long size;

  FrameSpool(int systems, int measures) {
    this.systems = systems;
    this.measures = measures;
  }

  private static List<double[]> rows(ScoredBlock block) {
    return Stream.concat(Stream.of(block.times), Stream.of(block.values).flatMap(Stream::of))
        .toList();
  }

  /** Returns the block's place. */
  synchronized long append(ScoredBlock block) {
    List<double[]> rows = rows(block);
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * (1 + rows.size() * block.count));
    DoubleBuffer values = bytes.asDoubleBuffer().put(block.count);
    rows.forEach(row -> values.put(row, 0, block.count));
    long place = size;
    try {
      file = file == null ? Spool.open() : file;
      while (bytes.hasRemaining()) {
        size += file.write(bytes, size);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return place;
  }

  synchronized ScoredBlock read(long place) throws IOException {
    int count = (int) read(place, 1).get();
    ScoredBlock block = new ScoredBlock(0, count, systems, measures);
    block.count = count;
    List<double[]> rows = rows(block);
    rows.forEach(read(place + Double.BYTES, rows.size() * count)::get);
    return block;
  }

  private DoubleBuffer read(long place, int count) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * count);
    while (bytes.hasRemaining()) {
      if (Objects.requireNonNull(file).read(bytes, place + bytes.position()) < 0) {
        throw new EOFException("a temporary file was cut short");
      }
    }
    return bytes.flip().asDoubleBuffer();
  }
}
