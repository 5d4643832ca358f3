package org.lsf4j.frontend.audio;

import java.util.List;

/** How audio without a header is coded. It is always mono. */
public enum RawFormat {
  /** Unsigned 8-bit. */
  U8,
  /** Signed 16-bit, little-endian. */
  S16LE,
  /** Signed 16-bit, big-endian. */
  S16BE,
  /** Signed 24-bit, little-endian. */
  S24LE,
  /** Signed 32-bit, little-endian. */
  S32LE,
  /** 32-bit float, little-endian. */
  F32LE,
  /** 64-bit float, little-endian. */
  F64LE,
  /** G.711 mu-law, at 8 kHz unless told otherwise. */
  MULAW,
  /** G.711 A-law, at 8 kHz unless told otherwise. */
  ALAW,
  /** GSM 06.10, at 8 kHz unless told otherwise. It needs ffmpeg. */
  GSM,
  /** G.722, always at 16 kHz. It needs ffmpeg. */
  G722;

  /** {@return whether it has no usual rate, so that one must be given} */
  public boolean needsRate() {
    return !List.of(MULAW, ALAW, GSM, G722).contains(this);
  }
}
