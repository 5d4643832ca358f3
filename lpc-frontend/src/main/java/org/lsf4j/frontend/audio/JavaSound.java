package org.lsf4j.frontend.audio;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;
import org.jspecify.annotations.Nullable;

/** Decodes through Java Sound and its plug-ins. No other class here touches java.desktop. */
final class JavaSound {
  private JavaSound() {}

  static PcmStream decode(InputStream in, String name, long frames) throws IOException {
    try {
      AudioInputStream coded = AudioSystem.getAudioInputStream(in);
      AudioFormat format = coded.getFormat();
      Coding coding = codingOf(format);
      if (coding != null) {
        long length = coded.getFrameLength();
        return describe(coded, coding, name, length > 0 ? length : PcmStream.UNKNOWN);
      }
      if (format.getChannels() > 2) {
        throw new IOException(name + " with more than two channels" + Formats.CONVERT);
      }
      int bits = format.getSampleSizeInBits() > 0 ? format.getSampleSizeInBits() : 16;
      AudioFormat pcm =
          new AudioFormat(format.getSampleRate(), bits, format.getChannels(), true, false);
      // The FLAC plug-in delivers 8 bits unsigned, whatever was asked for.
      coding = bits == 8 ? Coding.UNSIGNED_8 : Coding.signed((bits + 7) / 8);
      return describe(AudioSystem.getAudioInputStream(pcm, coded), coding, name, frames);
    } catch (UnsupportedAudioFileException | EOFException | RuntimeException | OutOfMemoryError e) {
      throw new IOException(
          "the " + name + " header is damaged, or no Java Sound plug-in decodes this kind", e);
    }
  }

  private static @Nullable Coding codingOf(AudioFormat format) throws IOException {
    int bytes = format.getSampleSizeInBits() / 8;
    return switch (format.getEncoding().toString()) {
      case "PCM_SIGNED" -> Coding.signed(bytes);
      case "PCM_FLOAT" -> Coding.floating(bytes);
      case "ALAW" -> Coding.A_LAW;
      case "ULAW" -> Coding.MU_LAW;
      default -> null;
    };
  }

  private static PcmStream describe(AudioInputStream pcm, Coding coding, String name, long frames)
      throws IOException {
    AudioFormat format = pcm.getFormat();
    return PcmStream.checked(
        new Guarded(pcm, name),
        coding,
        format.isBigEndian() ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
        format.getChannels(),
        Math.round(format.getSampleRate()),
        frames);
  }

  /** Turns a decoder's crash or stall on damaged data into an error. */
  private static final class Guarded extends FilterInputStream {
    private static final int MAX_EMPTY_READS = 10_000;

    private final String name;

    Guarded(InputStream decoder, String name) {
      super(decoder);
      this.name = name;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      try {
        for (int attempt = 0; attempt < MAX_EMPTY_READS; attempt++) {
          int count = in.read(bytes, offset, length);
          if (count != 0) {
            return count;
          }
        }
      } catch (EOFException | RuntimeException | OutOfMemoryError e) {
        // The decoders allocate whatever a damaged length field asks for.
        throw new IOException("the " + name + " data is damaged", e);
      }
      throw new IOException("the " + name + " data is damaged: the decoder makes no progress");
    }
  }
}
