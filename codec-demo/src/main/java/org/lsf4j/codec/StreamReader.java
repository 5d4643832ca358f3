package org.lsf4j.codec;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lsf4j.codec.internal.stream.StreamHeader;

/**
 * Decodes what a {@link StreamWriter} wrote, to as many samples as went in and with no delay. A
 * stream that is cut short decodes as far as it goes. Use one instance per thread and stream.
 */
public final class StreamReader {
  private final InputStream in;
  private final Decoder decoder;
  private final byte[] record = new byte[Vocoder.FRAME_BYTES];
  private boolean ended;
  private int padding;
  private long frames;
  private @Nullable String warning;

  /**
   * Reads the header.
   *
   * @param in best buffered; never closed here
   * @param codebook the one the stream was made with
   * @throws IOException with the cause, if it is no stream, or has another codebook or a later
   *     version
   */
  public StreamReader(InputStream in, Codebook codebook) throws IOException {
    this.in = in;
    String wanted = StreamHeader.read(in);
    if (!wanted.equals(codebook.id())) {
      throw new IOException("it was made with codebook " + wanted + ", not with " + codebook.id());
    }
    decoder = new Decoder(codebook);
    advance();
  }

  /**
   * Decodes the next frame.
   *
   * @param pcm of length {@link Vocoder#FRAME_SAMPLES}; receives samples from index 0
   * @return how many, which is fewer or none at the start and the end; -1 after the end
   * @throws IOException if reading fails
   */
  public int read(short[] pcm) throws IOException {
    if (ended) {
      return -1;
    }
    decoder.decode(record, pcm);
    int early = (int) Math.max(0, Vocoder.DELAY_SAMPLES - frames++ * Vocoder.FRAME_SAMPLES);
    advance();
    int count = Math.max(0, pcm.length - early - padding);
    System.arraycopy(pcm, Math.min(early, pcm.length), pcm, 0, count);
    return count;
  }

  private void advance() throws IOException {
    int marker = StreamWriter.END.length;
    if (in.readNBytes(record, 0, record.length) < record.length) {
      ended = true;
      warning = "the stream is cut short or its end is damaged, after " + frames + " frames";
    } else if (Arrays.equals(record, 0, marker, StreamWriter.END, 0, marker)) {
      ended = true;
      padding = Byte.toUnsignedInt(record[marker]);
      warning = in.read() < 0 ? null : "the bytes after the stream's end are left out";
    }
  }

  /** {@return once the end is reached, what was wrong with it} */
  public Optional<String> warning() {
    return Optional.ofNullable(warning);
  }
}
