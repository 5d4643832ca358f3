package org.lsf4j.codec.internal.frame;

/** The 48 bits of a frame. Every pattern of them is a frame that can be played. */
public final class FrameBits {
  public static final int SPECTRUM_BITS = 26;
  public static final int PITCH_BITS = 7;
  public static final int VOICING_BITS = 3;
  public static final int LEVEL_BITS = 6;
  public static final int BANDS = (1 << VOICING_BITS) - 1;

  public int spectrum;
  public int pitch;

  /** How many of the seven bands, from the bottom, are voiced. At 0 the encoder sends pitch 0. */
  public int voicing;

  public int middleLevel;
  public int endLevel;

  /** Writes the fields in the order above, most significant bit first. */
  public void pack(byte[] bytes) {
    long bits = spectrum;
    bits = bits << PITCH_BITS | pitch;
    bits = bits << VOICING_BITS | voicing;
    bits = bits << LEVEL_BITS | middleLevel;
    bits = bits << LEVEL_BITS | endLevel;
    for (int i = bytes.length - 1; i >= 0; i--, bits >>= Byte.SIZE) {
      bytes[i] = (byte) bits;
    }
  }

  public void unpack(byte[] bytes) {
    long bits = 0;
    for (byte b : bytes) {
      bits = bits << Byte.SIZE | Byte.toUnsignedLong(b);
    }
    endLevel = field(bits, 0, LEVEL_BITS);
    middleLevel = field(bits, LEVEL_BITS, LEVEL_BITS);
    voicing = field(bits, 2 * LEVEL_BITS, VOICING_BITS);
    pitch = field(bits, 2 * LEVEL_BITS + VOICING_BITS, PITCH_BITS);
    spectrum = field(bits, 2 * LEVEL_BITS + VOICING_BITS + PITCH_BITS, SPECTRUM_BITS);
  }

  private static int field(long bits, int shift, int width) {
    return (int) (bits >> shift) & ((1 << width) - 1);
  }
}
