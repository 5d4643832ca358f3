package org.lsf4j.frontend.audio.internal.format;

import java.io.ByteArrayInputStream;
import javazoom.jl.decoder.Bitstream;
import javazoom.jl.decoder.Header;
import javazoom.jl.decoder.JavaLayerException;
import javazoom.jl.decoder.SampleBuffer;
import org.jspecify.annotations.Nullable;
import org.lsf4j.frontend.audio.internal.pcm.Block;

/** JLayer, fed one whole frame at a time. It cannot change its rate or channels. */
final class Mp3Frames {
  private final Feed feed = new Feed();
  private final Bitstream stream = new Bitstream(feed);
  private final javazoom.jl.decoder.Decoder decoder = new javazoom.jl.decoder.Decoder();

  private static final class Feed extends ByteArrayInputStream {
    Feed() {
      super(new byte[0]);
    }

    void offer(byte[] bytes) {
      buf = bytes;
      pos = 0;
      count = bytes.length;
    }
  }

  /** Returns null if the frame gives no samples. */
  @Nullable Block decode(byte[] bytes, int header) {
    int channels = MpegFrames.channels(header);
    int count = MpegFrames.samples(header);
    SampleBuffer buffer;
    try {
      feed.offer(bytes);
      Header frame = stream.readFrame();
      if (frame == null) {
        return null;
      }
      buffer = (SampleBuffer) decoder.decodeFrame(frame, stream);
    } catch (JavaLayerException | RuntimeException e) {
      return null;
    } finally {
      stream.closeFrame();
    }
    if (buffer.getBufferLength() != count * channels) {
      return null;
    }
    float[][] samples = new float[channels][count];
    for (int i = 0; i < count * channels; i++) {
      samples[i % channels][i / channels] = buffer.getBuffer()[i] * 0x1p-15f;
    }
    return new Block(samples, 0, count, MpegFrames.rate(header));
  }
}
