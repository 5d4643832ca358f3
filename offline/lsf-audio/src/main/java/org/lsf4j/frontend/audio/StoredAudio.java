package org.lsf4j.frontend.audio;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lsf4j.frontend.audio.internal.pcm.Block;
import org.lsf4j.frontend.audio.internal.pcm.Decoder;
import org.lsf4j.frontend.audio.internal.shared.Causes;

/**
 * A recording that has been decoded once, so that any part of it can be read, from any thread. A
 * short one is kept in memory and a long one in a temporary file, at 4 bytes a sample.
 */
public final class StoredAudio implements Closeable {
  private static final int MOST_IN_MEMORY = 1 << 18;
  private static final int PIECE = 1 << 14;

  private final int sampleRate;
  private float[] memory = new float[0];
  private @Nullable FileChannel file;
  private ByteBuffer toFile = buffer(0);
  private long length;
  private Optional<String> damage = Optional.empty();
  private Optional<String> warning = Optional.empty();

  private StoredAudio(int sampleRate) {
    this.sampleRate = sampleRate;
  }

  /**
   * Reads a source to its end.
   *
   * @param source left open
   * @return its samples, to be closed
   * @throws IOException if they cannot be stored; a failure to read is in {@link #damage}
   */
  public static StoredAudio of(AudioSource source) throws IOException {
    StoredAudio stored = new StoredAudio(source.sampleRate());
    float[] piece = new float[PIECE];
    try {
      for (int count = stored.next(source, piece); count >= 0; count = stored.next(source, piece)) {
        stored.append(piece, count);
      }
    } catch (IOException e) {
      stored.close();
      throw new IOException("it cannot be kept in a temporary file: " + Causes.describe(e), e);
    }
    stored.warning = source.warning();
    return stored;
  }

  private int next(AudioSource source, float[] piece) {
    try {
      return source.read(piece);
    } catch (IOException e) {
      damage = Optional.of(Causes.describe(e));
      return -1;
    }
  }

  /** The start stays in memory even when the rest goes to the file. */
  private void append(float[] samples, int count) throws IOException {
    int kept = (int) Math.max(0, Math.min(count, MOST_IN_MEMORY - length));
    if (kept > 0) {
      if (length + kept > memory.length) {
        memory = Arrays.copyOf(memory, (int) Math.min(MOST_IN_MEMORY, 2 * length + kept));
      }
      System.arraycopy(samples, 0, memory, (int) length, kept);
    }
    if (kept < count) {
      if (file == null) {
        toFile = buffer(PIECE);
        file =
            FileChannel.open(
                Files.createTempFile("lsf4j-", ".pcm"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
      }
      toFile.clear().limit(Float.BYTES * (count - kept));
      toFile.asFloatBuffer().put(samples, kept, count - kept);
      while (toFile.hasRemaining()) {
        file.write(toFile);
      }
    }
    length += count;
  }

  private static ByteBuffer buffer(int samples) {
    return ByteBuffer.allocate(Float.BYTES * samples).order(ByteOrder.nativeOrder());
  }

  /** {@return the rate in Hz} */
  public int sampleRate() {
    return sampleRate;
  }

  /** {@return the number of samples} */
  public long length() {
    return length;
  }

  /** {@return what {@link AudioSource#read} threw in place of the end, if anything} */
  public Optional<String> damage() {
    return damage;
  }

  /** {@return the source's {@link AudioSource#warning}} */
  public Optional<String> warning() {
    return warning;
  }

  /**
   * Fills an array, with NaN before the first sample and after the last.
   *
   * @param from the sample for index 0; it may be negative
   * @param samples receives them
   * @throws IOException if the temporary file fails
   */
  public void read(long from, float[] samples) throws IOException {
    Arrays.fill(samples, Float.NaN);
    copy(
        from,
        Math.min(length, from + samples.length),
        samples,
        buffer(file == null ? 0 : samples.length));
  }

  /** Copies the samples before {@code end}, through {@code bytes} if they are in the file. */
  private void copy(long from, long end, float[] samples, ByteBuffer bytes) throws IOException {
    long at = Math.max(0, from);
    if (at < Math.min(end, MOST_IN_MEMORY)) {
      int count = (int) (Math.min(end, MOST_IN_MEMORY) - at);
      System.arraycopy(memory, (int) at, samples, (int) (at - from), count);
      at += count;
    }
    if (at < end) {
      bytes.clear().limit(Float.BYTES * (int) (end - at));
      while (bytes.hasRemaining()) {
        if (Objects.requireNonNull(file)
                .read(bytes, Float.BYTES * (at - MOST_IN_MEMORY) + bytes.position())
            < 0) {
          throw new EOFException("a temporary file was cut short");
        }
      }
      bytes.flip().asFloatBuffer().get(samples, (int) (at - from), (int) (end - at));
    }
  }

  /**
   * Returns a part, which reads exactly as a file of those samples would. The whole recording's
   * damage and warning become its warning.
   *
   * @param from its first sample
   * @param to the one after its last; past {@link #length}, the part ends there with a warning
   * @param options of which only the rate counts
   * @return the source, to be closed before this is
   * @throws IOException if the temporary file fails
   */
  public AudioSource cut(long from, long to, AudioOptions options) throws IOException {
    Objects.checkFromToIndex(from, Math.min(to, length), length);
    return new AudioSource(
        InputStream.nullInputStream(),
        options.withChannel(1),
        (bytes, losses) -> {
          damage
              .or(() -> warning)
              .ifPresent(text -> losses.warn("in the whole recording, " + text));
          if (to > length) {
            losses.warn(
                String.format(
                    Locale.ROOT,
                    "the segment ends %.3f s after the recording, and is cut there",
                    (double) (to - length) / sampleRate));
          }
          return new Part(from, Math.min(to, length));
        });
  }

  @Override
  public void close() throws IOException {
    if (file != null) {
      file.close();
    }
  }

  private final class Part implements Decoder {
    private final float[][] samples;
    private final ByteBuffer bytes;
    private final long end;
    private long at;

    Part(long from, long to) {
      at = from;
      end = to;
      samples = new float[1][(int) Math.min(PIECE, to - from)];
      bytes = buffer(file == null ? 0 : samples[0].length);
    }

    @Override
    public int rate() {
      return sampleRate;
    }

    @Override
    public int channels() {
      return 1;
    }

    @Override
    public @Nullable Block next() throws IOException {
      int count = (int) Math.min(PIECE, end - at);
      if (count == 0) {
        return null;
      }
      copy(at, at + count, samples[0], bytes);
      at += count;
      return new Block(samples, 0, count, sampleRate);
    }

    @Override
    public boolean ready() {
      return true;
    }
  }
}
