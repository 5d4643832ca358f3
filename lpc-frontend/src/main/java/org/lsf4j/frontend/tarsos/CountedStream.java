package org.lsf4j.frontend.tarsos;

import be.tarsos.dsp.io.TarsosDSPAudioFormat;
import be.tarsos.dsp.io.TarsosDSPAudioInputStream;
import java.io.IOException;
import java.util.Arrays;

/**
 * A mono stream that counts its samples, so that a processor can tell them from a dispatcher's
 * padding. The processor finds it through its format, which the dispatcher hands on.
 */
final class CountedStream implements TarsosDSPAudioInputStream {
  private final TarsosDSPAudioInputStream source;
  private final Format format;
  private long bytes;
  private boolean fillsFirstBuffer;

  /** The source's format, with the way back to the stream. */
  static final class Format extends TarsosDSPAudioFormat {
    final CountedStream stream;

    private Format(TarsosDSPAudioFormat of, CountedStream stream) {
      super(
          of.getEncoding(),
          of.getSampleRate(),
          of.getSampleSizeInBits(),
          of.getChannels(),
          of.getFrameSize(),
          of.getFrameRate(),
          of.isBigEndian());
      this.stream = stream;
    }
  }

  CountedStream(TarsosDSPAudioInputStream source) {
    this.source = source;
    format = new Format(source.getFormat(), this);
  }

  /** Of a first buffer that it must pad itself, a dispatcher converts only one step's samples. */
  void fillFirstBuffer() {
    fillsFirstBuffer = true;
  }

  /** Returns the samples read or skipped, without padding. */
  long samples() {
    return bytes / format.getFrameSize();
  }

  @Override
  public int read(byte[] out, int offset, int length) throws IOException {
    int count =
        fillsFirstBuffer
            ? MonoStream.readFully(source, out, offset, length)
            : source.read(out, offset, length);
    bytes += Math.max(0, count);
    if (!fillsFirstBuffer) {
      return count;
    }
    fillsFirstBuffer = false;
    Arrays.fill(out, offset + count, offset + length, (byte) 0);
    return count == 0 ? -1 : length;
  }

  @Override
  public long skip(long count) throws IOException {
    long skipped = source.skip(count);
    bytes += skipped;
    return skipped;
  }

  @Override
  public TarsosDSPAudioFormat getFormat() {
    return format;
  }

  @Override
  public long getFrameLength() {
    return source.getFrameLength();
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
