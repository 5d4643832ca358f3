package org.lsf4j.frontend.tarsos;

import be.tarsos.dsp.io.TarsosDSPAudioFormat;
import be.tarsos.dsp.io.TarsosDSPAudioInputStream;
import java.lang.reflect.Field;

/**
 * Refuses audio that TarsosDSP would misread. Its bridge to Java Sound calls every encoding but
 * signed PCM unsigned, so float, mu-law and A-law become noise.
 */
final class Encodings {
  private Encodings() {}

  /** No file holds unsigned samples of 32 bits or more. */
  static void check(TarsosDSPAudioFormat format) {
    if (isUnsigned(format) && format.getSampleSizeInBits() >= Float.SIZE) {
      throw refusal("float");
    }
  }

  /** Only the bridge's own stream still knows 8 unsigned bits from companded ones. */
  static void check(TarsosDSPAudioInputStream stream) {
    check(stream.getFormat());
    if (isUnsigned(stream.getFormat())) {
      String format = hiddenFormat(stream);
      if (format.startsWith("ULAW") || format.startsWith("ALAW")) {
        throw refusal("mu-law and A-law");
      }
    }
  }

  private static String hiddenFormat(TarsosDSPAudioInputStream stream) {
    try {
      Field field = stream.getClass().getDeclaredField("underlyingStream");
      field.setAccessible(true);
      return String.valueOf(field.getType().getMethod("getFormat").invoke(field.get(stream)));
    } catch (ReflectiveOperationException | RuntimeException e) {
      return "";
    }
  }

  private static boolean isUnsigned(TarsosDSPAudioFormat format) {
    return format.getEncoding().equals(TarsosDSPAudioFormat.Encoding.PCM_UNSIGNED);
  }

  private static IllegalArgumentException refusal(String kind) {
    return new IllegalArgumentException(
        "TarsosDSP misreads "
            + kind
            + " audio: build the dispatcher on LsfProcessor.stream(AudioSource.open(...))");
  }
}
