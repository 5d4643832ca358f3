package org.lsf4j.frontend.audio.internal.pcm;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** Decodes interleaved PCM, and holds its length against the header's. */
public final class PcmDecoder implements Decoder {
  public static final long UNKNOWN = -1;

  private static final int BLOCK_VALUES = 1 << 14;

  /** Judges what follows the stated samples. */
  public interface Trailer {
    boolean holdsSamples(Bytes rest) throws IOException;
  }

  /**
   * What a header says.
   *
   * @param frames the samples of one channel, or {@link #UNKNOWN}
   */
  public record Layout(Coding coding, ByteOrder order, long channels, long rate, long frames) {
    public Layout withoutLength() {
      return new Layout(coding, order, channels, rate, UNKNOWN);
    }
  }

  private final Bytes in;
  private final Layout layout;
  private final Trailer trailer;
  private final Losses losses;
  private final int frameBytes;
  private final float[][] samples;
  private long delivered;

  public PcmDecoder(Bytes in, Layout layout, Trailer trailer, Losses losses) throws IOException {
    Block.check(layout.channels, layout.rate);
    this.in = in;
    this.layout = layout;
    this.trailer = trailer;
    this.losses = losses;
    frameBytes = channels() * layout.coding.bytes;
    samples = new float[channels()][BLOCK_VALUES / channels()];
  }

  @Override
  public int rate() {
    return (int) layout.rate;
  }

  @Override
  public int channels() {
    return (int) layout.channels;
  }

  @Override
  public @Nullable Block next() throws IOException {
    long left = layout.frames == UNKNOWN ? Long.MAX_VALUE : layout.frames - delivered;
    if (left == 0 || !in.has(frameBytes)) {
      losses.checkLength(delivered, layout.frames);
      if (left == 0 && trailer.holdsSamples(in)) {
        losses.warn(
            "more data follows the %s (%s samples) that the header states, and was not read; %s reads it"
                .formatted(losses.now(), delivered, losses.option("withLengthIgnored")));
      }
      return null;
    }
    int count = (int) Math.min(Math.min(samples[0].length, left), in.seen() / frameBytes);
    ByteBuffer bytes = in.view(layout.order);
    for (int channel = 0; channel < samples.length; channel++) {
      layout.coding.decode(
          bytes, channel * layout.coding.bytes, frameBytes, samples[channel], count);
    }
    in.drop(count * frameBytes);
    delivered += count;
    return new Block(samples, 0, count, rate());
  }

  @Override
  public boolean ready() throws IOException {
    return delivered != layout.frames && in.gather(frameBytes) >= frameBytes;
  }
}
