package org.lsf4j.frontend.tarsos;

import be.tarsos.dsp.io.TarsosDSPAudioFloatConverter;
import be.tarsos.dsp.io.TarsosDSPAudioFormat;
import be.tarsos.dsp.io.TarsosDSPAudioInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;

/** The mean of a stream's channels, as 32-bit floats. */
final class MonoStream implements TarsosDSPAudioInputStream {
  private static final int BLOCK_FRAMES = 1024;

  private final TarsosDSPAudioInputStream source;
  private final TarsosDSPAudioFloatConverter converter;
  private final int channels;
  private final int frameSize;
  private final byte[] bytes;
  private final float[] samples;

  MonoStream(TarsosDSPAudioInputStream source) {
    this.source = source;
    converter = TarsosDSPAudioFloatConverter.getConverter(source.getFormat());
    channels = source.getFormat().getChannels();
    frameSize = source.getFormat().getFrameSize();
    bytes = new byte[BLOCK_FRAMES * frameSize];
    samples = new float[BLOCK_FRAMES * channels];
  }

  @Override
  public int read(byte[] out, int offset, int length) throws IOException {
    int wanted = Math.min(BLOCK_FRAMES, length / Float.BYTES) * frameSize;
    int frames = readFully(source, bytes, 0, wanted) / frameSize;
    converter.toFloatArray(bytes, 0, samples, 0, frames * channels);
    ByteBuffer floats = ByteBuffer.wrap(out, offset, length);
    for (int frame = 0; frame < frames; frame++) {
      float sum = 0;
      for (int channel = 0; channel < channels; channel++) {
        sum += samples[frame * channels + channel];
      }
      floats.putFloat(sum / channels);
    }
    return frames == 0 ? -1 : frames * Float.BYTES;
  }

  @Override
  public long skip(long count) throws IOException {
    return source.skip(count / Float.BYTES * frameSize) / frameSize * Float.BYTES;
  }

  @Override
  public TarsosDSPAudioFormat getFormat() {
    return floats(source.getFormat().getSampleRate());
  }

  @Override
  public long getFrameLength() {
    return source.getFrameLength();
  }

  @Override
  public void close() throws IOException {
    source.close();
  }

  static TarsosDSPAudioFormat floats(float rate) {
    return new TarsosDSPAudioFormat(
        TarsosDSPAudioFloatConverter.PCM_FLOAT, rate, Float.SIZE, 1, Float.BYTES, rate, true);
  }

  /** Returns fewer bytes than asked for only at the end of the stream. */
  static int readFully(TarsosDSPAudioInputStream in, byte[] out, int offset, int length)
      throws IOException {
    int got = 0;
    while (got < length) {
      int count = in.read(out, offset + got, length - got);
      if (count < 0) {
        break;
      }
      got += count;
    }
    return got;
  }
}
