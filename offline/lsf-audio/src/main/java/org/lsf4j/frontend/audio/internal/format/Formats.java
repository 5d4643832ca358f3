package org.lsf4j.frontend.audio.internal.format;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lsf4j.frontend.audio.internal.ffmpeg.Demuxer;
import org.lsf4j.frontend.audio.internal.pcm.Bytes;
import org.lsf4j.frontend.audio.internal.pcm.Decoder;

/**
 * Picks the format. A signature counts most, then a telephone file's extension, and last what the
 * caller says of input without a header.
 */
public final class Formats {
  /** Enough for every signature. A live stream is not kept waiting for more. */
  private static final int LEAST_BYTES = 44;

  private static final int SNIFFED_BYTES = 512;

  /**
   * Signatures of common formats that only ffmpeg reads. They let an error name the format where
   * ffmpeg is missing, and say which need a file to seek in. ffmpeg is asked about any other.
   */
  private static final List<Map.Entry<String, Demuxer>> FOREIGN =
      List.of(
          Map.entry(
              "\\x00\\x00..(ftyp|moov|wide|free)|....mdat", Demuxer.seeking("MP4 or M4A", "mov")),
          Map.entry("\\x1aE\\xdf\\xa3", Demuxer.streaming("WebM or Matroska", "matroska")),
          Map.entry("caff\\x00", Demuxer.seeking("CAF", "caf")),
          Map.entry("riff\\.\\x91", Demuxer.seeking("Wave64 (W64)", "w64")),
          Map.entry("#!AMR", Demuxer.streaming("AMR", "amr")),
          Map.entry("wvpk", Demuxer.seeking("WavPack", "wv")),
          Map.entry("ajkg", Demuxer.streaming("Shorten", "shn")),
          Map.entry("MAC .\\x0f", Demuxer.seeking("Monkey's Audio", "ape")),
          Map.entry("0&\\xb2u\\x8ef", Demuxer.seeking("WMA", "asf")),
          Map.entry("RIFF....AVI ", Demuxer.seeking("AVI", "avi")),
          Map.entry("FLV\\x01", Demuxer.streaming("FLV", "flv")),
          Map.entry(
              "G.{187}G.{187}G\\P{Lu}|.{4}G.{191}G.{191}G\\P{Lu}",
              Demuxer.streaming("MPEG transport stream", "mpegts")),
          Map.entry("\\x00\\x00\\x01\\xba", Demuxer.streaming("MPEG video", "mpeg")),
          Map.entry("Creative Voice File", Demuxer.streaming("VOC", "voc")));

  private Formats() {}

  /** Takes the file's name, or an empty one for a stream. */
  public static Decoder open(OpenRecording reading, String name, Optional<Headerless> declared)
      throws IOException {
    Optional<Headerless> byName = Headerless.byExtension(name);
    Bytes in = reading.in();
    boolean tagged = Tags.skipId3(in);
    in.has(LEAST_BYTES);
    in.gather(SNIFFED_BYTES);
    String start = in.text(0, SNIFFED_BYTES);
    Decoder decoder = bySignature(reading, start);
    if (decoder != null) {
      return decoder;
    }
    Optional<Headerless> headerless = tagged ? Optional.empty() : byName.or(() -> declared);
    boolean patient = tagged || (headerless.isEmpty() && !NotAudio.isText(start));
    boolean mpeg = MpegFrames.startsNear(in, patient);
    boolean aac = !mpeg && MpegFrames.isAac(in, patient);
    boolean gsm = Headerless.looksLikeGsm(start);
    Optional<String> other = NotAudio.describe(start);
    boolean namedAsRaw =
        byName.isPresent() || (declared.isPresent() && name.matches("(?i).*\\.(raw|pcm)"));
    // MPEG frames that start later than the first byte may lie in a container.
    if (!(mpeg && MpegFrames.at(in, 0) != MpegFrames.NONE)
        && !aac
        && !gsm
        && other.isEmpty()
        && !namedAsRaw) {
      Optional<Demuxer> probed =
          reading.probe(patient).filter(format -> !format.name().equals("mp3"));
      if (probed.isPresent()) {
        return reading.ffmpeg(probed.get());
      }
    }
    if (mpeg) {
      return Mp3.read(reading);
    } else if (aac) {
      return reading.ffmpeg(Demuxer.streaming("AAC", "aac"));
    } else if (tagged) {
      return Mp3.read(reading);
    } else if (gsm
        && byName.isEmpty()
        && declared.filter(raw -> raw.coding().equals("GSM")).isEmpty()) {
      return Headerless.GSM.read(reading);
    }
    if (other.isPresent() || headerless.isEmpty()) {
      throw new UnknownFormatException(
          other.orElse(
              "no known audio header; for headerless audio use "
                  + reading.losses().option("withRawRate")
                  + " and "
                  + reading.losses().option("withRawFormat")));
    }
    return headerless.get().read(reading);
  }

  private static @Nullable Decoder bySignature(OpenRecording reading, String start)
      throws IOException {
    return switch (start.substring(0, Math.min(4, start.length()))) {
      case "RIFF", "RIFX", "RF64", "BW64" ->
          start.startsWith("AVI ", 8) ? foreign(reading, start) : Wav.read(reading);
      case "FORM" -> Aiff.read(reading);
      case "NIST" -> start.startsWith("NIST_1A") ? Sphere.read(reading) : null;
      case ".snd" -> Au.read(reading);
      case "fLaC" -> Flac.read(reading);
      case "OggS" -> Ogg.read(reading);
      default -> foreign(reading, start);
    };
  }

  private static @Nullable Decoder foreign(OpenRecording reading, String start) throws IOException {
    for (Map.Entry<String, Demuxer> format : FOREIGN) {
      if (Pattern.compile(format.getKey(), Pattern.DOTALL).matcher(start).lookingAt()
          && !(format.getValue().name().equals("mpegts")
              && (NotAudio.isText(start) || NotAudio.isSteady(start)))) {
        return reading.ffmpeg(format.getValue());
      }
    }
    return null;
  }
}
