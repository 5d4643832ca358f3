package org.lsf4j.eval;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lsf4j.frontend.audio.AudioOptions;
import org.lsf4j.frontend.audio.AudioSource;
import org.lsf4j.frontend.audio.Causes;

/** A recording read in pieces of any size, with NaN before its start and after its end. */
final class Track implements Closeable {
  final AudioSource source;
  private final Path file;
  private final float[] buffer = new float[1 << 13];
  private int from;
  private int to;
  private long lead;
  private boolean ended;
  private @Nullable String failure;

  Track(Path file, AudioOptions options) throws IOException {
    this.file = file;
    source = FileStep.naming(file, () -> AudioSource.open(file, options));
  }

  /** Makes it so many samples earlier. */
  void shift(long samples) {
    lead = Math.max(0, -samples);
    skip(samples);
  }

  /** Returns how many samples there were to skip. */
  long skip(long samples) {
    long done = 0;
    while (done < samples && hasMore()) {
      int count = (int) Math.min(samples - done, to - from);
      from += count;
      done += count;
    }
    return done;
  }

  /** Fills the whole array, and returns where the recording ends in it. */
  int fill(float[] samples) {
    Arrays.fill(samples, Float.NaN);
    int done = (int) Math.min(lead, samples.length);
    lead -= done;
    while (done < samples.length && hasMore()) {
      int count = Math.min(samples.length - done, to - from);
      System.arraycopy(buffer, from, samples, done, count);
      from += count;
      done += count;
    }
    return done;
  }

  private boolean hasMore() {
    try {
      while (from == to && !ended) {
        int count = source.read(buffer);
        ended = count < 0;
        from = 0;
        to = Math.max(0, count);
      }
    } catch (IOException e) {
      ended = true;
      failure = Causes.describe(e);
    }
    return from < to;
  }

  void report(PairTally tally) {
    source.warning().ifPresent(warning -> tally.warnings.add(file + ": " + warning));
    if (failure != null) {
      tally.damage.add(file + ": " + failure);
    }
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
