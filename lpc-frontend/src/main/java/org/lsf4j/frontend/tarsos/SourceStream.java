package org.lsf4j.frontend.tarsos;

import be.tarsos.dsp.io.TarsosDSPAudioFormat;
import be.tarsos.dsp.io.TarsosDSPAudioInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.lsf4j.frontend.audio.AudioSource;

/** The samples of an {@link AudioSource}, as 32-bit floats. */
final class SourceStream implements TarsosDSPAudioInputStream {
  private final AudioSource source;
  private final float[] samples = new float[1024];
  private final ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * samples.length).limit(0);

  SourceStream(AudioSource source) {
    this.source = source;
  }

  private boolean fill() throws IOException {
    while (!bytes.hasRemaining()) {
      int count = source.read(samples);
      if (count < 0) {
        return false;
      }
      bytes.clear().limit(Float.BYTES * count).asFloatBuffer().put(samples, 0, count);
    }
    return true;
  }

  @Override
  public int read(byte[] out, int offset, int length) throws IOException {
    if (!fill()) {
      return -1;
    }
    int count = Math.min(length, bytes.remaining());
    bytes.get(out, offset, count);
    return count;
  }

  @Override
  public long skip(long count) throws IOException {
    long left = count;
    while (left > 0 && fill()) {
      int part = (int) Math.min(left, bytes.remaining());
      bytes.position(bytes.position() + part);
      left -= part;
    }
    return count - left;
  }

  @Override
  public TarsosDSPAudioFormat getFormat() {
    return MonoStream.floats(source.sampleRate());
  }

  @Override
  public long getFrameLength() {
    return -1;
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
