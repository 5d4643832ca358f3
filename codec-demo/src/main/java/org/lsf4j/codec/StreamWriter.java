package org.lsf4j.codec;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import org.lsf4j.codec.internal.frame.Frame;
import org.lsf4j.codec.internal.stream.StreamHeader;

/**
 * Codes speech of any length into a stored stream: a header, the frames, and an end record. It
 * never goes back, so the output can be a pipe. Use one instance per thread and stream.
 */
public final class StreamWriter {
  /**
   * The start of the end record. It would be an unvoiced frame with a pitch, which no encoder
   * makes.
   */
  static final byte[] END = {'E', 'N', 'D', (byte) 0xff, (byte) 0x80};

  private final OutputStream out;
  private final Encoder encoder;
  private final short[] pcm = new short[Vocoder.FRAME_SAMPLES];
  private final byte[] bits = new byte[Vocoder.FRAME_BYTES];
  private int filled;

  /**
   * Writes the header.
   *
   * @param out best buffered; never flushed or closed here
   * @param codebook the reader needs the same
   * @throws IOException if writing fails
   */
  public StreamWriter(OutputStream out, Codebook codebook) throws IOException {
    this.out = out;
    encoder = new Encoder(codebook);
    out.write(StreamHeader.bytes(codebook.id()));
  }

  /**
   * Takes the next samples.
   *
   * @param samples at {@link Vocoder#SAMPLE_RATE}; they are clipped to -1 and 1, and NaN counts as
   *     0
   * @param count how many to take, from index 0
   * @throws IOException if writing fails
   */
  public void write(float[] samples, int count) throws IOException {
    Objects.checkFromIndexSize(0, count, samples.length);
    for (int i = 0; i < count; i++) {
      pcm[filled++] = Frame.toPcm(samples[i]);
      if (filled == pcm.length) {
        encoder.encode(pcm, bits);
        out.write(bits);
        filled = 0;
      }
    }
  }

  /**
   * Writes the frames that bring the last samples through the codec's delay, and the end record.
   * Call it once.
   *
   * @throws IOException if writing fails
   */
  public void finish() throws IOException {
    int padding = Math.floorMod(-(filled + Vocoder.DELAY_SAMPLES), Vocoder.FRAME_SAMPLES);
    float[] silence = new float[Vocoder.DELAY_SAMPLES + padding];
    write(silence, silence.length);
    out.write(END);
    out.write(padding);
  }
}
