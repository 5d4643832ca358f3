package org.lsf4j.frontend.audio.internal.pcm;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A recording whose header has been read. */
public interface Decoder extends Closeable {
  /** Returns the rate at the start. */
  int rate();

  /** Returns the channels at the start. */
  int channels();

  /** Returns the next samples, which may be none, or null at the end. */
  @Nullable Block next() throws IOException;

  /** Tells whether {@link #next} is unlikely to wait for input. */
  boolean ready() throws IOException;

  /** Releases whatever it holds besides the input. */
  @Override
  default void close() throws IOException {}

  /** A step that follows a decoder's last sample. */
  interface Check {
    void run(long frames) throws IOException;
  }

  /** A decoder with such a step. */
  class Checked implements Decoder {
    private final Decoder decoder;
    private final Check check;
    private long frames;

    public Checked(Decoder decoder, Check check) {
      this.decoder = decoder;
      this.check = check;
    }

    @Override
    public int rate() {
      return decoder.rate();
    }

    @Override
    public int channels() {
      return decoder.channels();
    }

    @Override
    public @Nullable Block next() throws IOException {
      Block block = decoder.next();
      if (block == null) {
        check.run(frames);
      } else {
        frames += block.to() - block.from();
      }
      return block;
    }

    @Override
    public boolean ready() throws IOException {
      return decoder.ready();
    }

    @Override
    public void close() throws IOException {
      decoder.close();
    }
  }
}
