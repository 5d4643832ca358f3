package org.lsf4j.frontend.audio.internal.format;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lsf4j.frontend.audio.internal.ffmpeg.Demuxer;
import org.lsf4j.frontend.audio.internal.pcm.Bytes;
import org.lsf4j.frontend.audio.internal.pcm.Decoder;
import org.lsf4j.frontend.audio.internal.pcm.Losses;
import org.lsf4j.frontend.audio.internal.pcm.PcmDecoder;

/**
 * The pages of an Ogg file's audio: of the first audio stream in each link of a chain. Pictures,
 * skeletons and video are passed over, and gaps are noticed.
 */
final class Ogg {
  private static final Map<String, String> CODECS =
      Map.of("\1vorbis", "Vorbis", "OpusHead", "Opus", "\177FLAC", "FLAC", "Speex   ", "Speex");

  private final Bytes in;
  private final Losses losses;
  private @Nullable OggPage waiting;
  private @Nullable OggPage last;
  private String codec = "";
  private boolean sounding;
  private boolean gap;

  private Ogg(OpenRecording reading) {
    in = reading.in();
    losses = reading.losses();
  }

  static Decoder read(OpenRecording reading) throws IOException {
    Ogg ogg = new Ogg(reading);
    OggPage first = ogg.next();
    if (first == null) {
      throw new IOException(
          "the Ogg header is damaged, or it holds no Vorbis, Opus, FLAC or Speex");
    }
    ogg.waiting = first;
    if (ogg.codec.equals("Vorbis") && OpenRecording.hasLibrary("com.jcraft.jorbis.DspState")) {
      return new Vorbis(ogg, reading.losses());
    }
    String title =
        "Ogg "
            + ogg.codec
            + (ogg.codec.equals("Vorbis") ? ", without JOrbis on the class path," : "");
    OggRelay relay = new OggRelay(ogg, reading.losses());
    return relay.watch(
        reading.ffmpeg(
            Demuxer.streaming(title, "ogg"), Optional.empty(), relay, PcmDecoder.UNKNOWN));
  }

  /** Returns the next page of audio, or null at the end. */
  @Nullable OggPage next() throws IOException {
    OggPage page = waiting;
    waiting = null;
    if (page != null) {
      return page;
    }
    gap = false;
    boolean junk = false;
    for (page = OggPage.next(in); page != null; page = OggPage.next(in)) {
      junk |= page.skipped() > 0;
      if (page.begins() && (last == null || sounding || last.ends())) {
        String head = page.head();
        Optional<String> name =
            CODECS.keySet().stream().filter(head::startsWith).findAny().map(CODECS::get);
        if (name.isPresent()) {
          gap = last != null && !last.ends();
          codec = name.get();
          sounding = false;
          last = page;
          return page;
        }
      } else if (last != null && page.serial() == last.serial()) {
        // A live stream that was joined midway jumps from its header to the present.
        gap = page.sequence() != last.sequence() + 1 && (sounding || junk);
        sounding |= page.granule() > 0;
        last = page;
        return page;
      } else if (last != null && last.ends() && junk) {
        throw new IOException("the header of the next Ogg stream is damaged");
      }
    }
    return null;
  }

  /** Tells whether pages are missing before the last one returned. */
  boolean hadGap() {
    return gap;
  }

  String codec() {
    return codec;
  }

  boolean ready() throws IOException {
    return in.gather(1 << 15) >= 1 << 15;
  }

  /** Call it at the end. */
  void checkEnd() {
    if (last != null && !last.ends()) {
      losses.cut("the Ogg stream has no last page");
    }
  }
}
