package org.lsf4j.frontend.audio.internal.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.lsf4j.frontend.audio.internal.pcm.Decoder;
import org.lsf4j.frontend.audio.internal.pcm.Losses;

/** Passes Ogg pages on to ffmpeg, which says nothing of a cut file or a missing page. */
final class OggRelay extends InputStream {
  private final Ogg ogg;
  private final Losses losses;
  private InputStream page = InputStream.nullInputStream();
  private double rate = 48_000;
  private double earlierLinks;
  private long granule;
  private volatile boolean ended;

  OggRelay(Ogg ogg, Losses losses) {
    this.ogg = ogg;
    this.losses = losses;
  }

  @Override
  public int read() throws IOException {
    return fill() ? page.read() : -1;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    return fill() ? page.read(bytes, offset, length) : -1;
  }

  private boolean fill() throws IOException {
    if (page.available() > 0) {
      return true;
    }
    OggPage next = ogg.next();
    if (next == null) {
      ended = true;
      return false;
    }
    if (ogg.hadGap()) {
      losses.damage(Losses.time(earlierLinks + granule / rate), "Ogg pages are lost");
    }
    if (next.begins()) {
      earlierLinks += granule / rate;
      granule = 0;
      rate = granuleRate(next);
    }
    granule = Math.max(granule, next.granule());
    page = new ByteArrayInputStream(next.bytes().array());
    return true;
  }

  private double granuleRate(OggPage first) {
    ByteBuffer head = ByteBuffer.wrap(Arrays.copyOf(first.head().getBytes(ISO_8859_1), 64));
    return switch (ogg.codec()) {
      case "FLAC" -> head.getInt(27) >>> 12;
      case "Speex" -> Integer.reverseBytes(head.getInt(36));
      case "Vorbis" -> Integer.reverseBytes(head.getInt(12));
      default -> 48_000;
    };
  }

  /** Returns the decoder, with a check of the stream's end once all of it is decoded. */
  Decoder watch(Decoder decoder) {
    return new Decoder.Checked(
        decoder,
        frames -> {
          if (ended) {
            ogg.checkEnd();
          }
        });
  }
}
