package org.lsf4j.frontend.audio.internal.format;

/** The cyclic checks of FLAC and Ogg, which take the top bit first and start from 0. */
final class Crc {
  static final Crc FLAC_HEADER = new Crc(8, 0x07);
  static final Crc FLAC_FRAME = new Crc(16, 0x8005);
  static final Crc OGG = new Crc(32, 0x04c11db7);

  private final int[] table = new int[256];
  private final int bits;

  /** The check is kept in the top bits of an {@code int}. */
  private Crc(int bits, int polynomial) {
    this.bits = bits;
    for (int i = 0; i < table.length; i++) {
      table[i] = i << 24;
      for (int bit = 0; bit < 8; bit++) {
        table[i] = table[i] << 1 ^ (table[i] < 0 ? polynomial << (32 - bits) : 0);
      }
    }
  }

  int update(int crc, int value) {
    return crc << 8 ^ table[crc >>> 24 ^ value];
  }

  /** Returns the check as it is stored. */
  int of(byte[] bytes, int count) {
    int crc = 0;
    for (int i = 0; i < count; i++) {
      crc = update(crc, bytes[i] & 0xff);
    }
    return crc >>> (32 - bits);
  }
}
