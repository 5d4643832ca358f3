package org.lsf4j.tables.internal.write;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.stream.LongStream;

/**
 * Writes a number as the shortest decimal that reads back exactly, spelt as {@link Double#toString}
 * does from JDK 19 on. The usual sizes go straight to bytes, by Giulietti's choice of digits in
 * exact 128-bit arithmetic. Jackson does the others, and makes a string on the way.
 */
final class Decimals {
  private static final int FRACTION_BITS = 52;
  private static final long HIDDEN_BIT = 1L << FRACTION_BITS;
  private static final long[] FIVES = LongStream.iterate(1, x -> 5 * x).limit(28).toArray();
  private static final long EIGHT_DIGITS = 100_000_000;
  private static final long SIXTEEN_DIGITS = EIGHT_DIGITS * EIGHT_DIGITS;

  private Decimals() {}

  /** The buffer must be little-endian, with an array and 32 bytes of room. */
  static void put(double value, ByteBuffer out) {
    long bits = Double.doubleToRawLongBits(value);
    long significand = (bits & (HIDDEN_BIT - 1)) | HIDDEN_BIT;
    if (!(Math.abs(value) >= 1e-9 && Math.abs(value) < 1e7) || significand == HIDDEN_BIT) {
      out.put(NumberOutput.toString(value, true).getBytes(StandardCharsets.ISO_8859_1));
      return;
    }
    if (value < 0) {
      out.put((byte) '-');
    }
    int twos = FRACTION_BITS - Math.getExponent(value);
    // The fewest decimal places whose unit is no larger than the number's last bit.
    int places = ((twos * 78_913) >> 18) + 1;
    long digits = shortest(significand, FIVES[places], twos - places);
    boolean full = digits >= SIXTEEN_DIGITS;
    spell(full ? digits : 10 * digits, (full ? 16 : 15) - places, out);
  }

  /**
   * Returns the whole number, a multiple of ten if possible, that rounds to the double and is
   * nearest.
   */
  private static long shortest(long significand, long scale, int shift) {
    long open = significand & 1;
    long low = quarters(4 * significand - 2, scale, shift) + open;
    long middle = quarters(4 * significand, scale, shift);
    long high = quarters(4 * significand + 2, scale, shift) - open;
    long tens = high / 40 * 10;
    if (4 * tens >= low) {
      return tens;
    }
    return (middle + 1 + (middle >> 2 & 1)) >> 2;
  }

  /**
   * Returns a b / 2^shift, made odd if it is not whole, so that comparisons with even numbers hold.
   */
  private static long quarters(long a, long b, int shift) {
    long low = a * b;
    return Math.multiplyHigh(a, b) << -shift | low >>> shift | (low << -shift == 0 ? 0 : 1);
  }

  /** Takes 17 digits, and the power of ten of the first. */
  @SuppressWarnings("ByteBufferBackingArray") // The sink allocates its buffer.
  private static void spell(long digits, int exponent, ByteBuffer out) {
    byte[] bytes = out.array();
    int start = out.position();
    int zeros = exponent < 0 && exponent >= -3 ? -exponent : 0;
    int whole = exponent > 0 ? exponent + 1 : 1;
    // The digits go one place to the right, and those before the point then move back.
    out.putLong(start, 0x3030303030303030L);
    int first = start + 1 + zeros;
    bytes[first] = (byte) ('0' + digits / SIXTEEN_DIGITS);
    out.putLong(first + 1, eight(digits / EIGHT_DIGITS % EIGHT_DIGITS));
    out.putLong(first + 9, eight(digits % EIGHT_DIGITS));
    for (int i = start; i < start + whole; i++) {
      bytes[i] = bytes[i + 1];
    }
    bytes[start + whole] = '.';
    int end = first + 17;
    while (bytes[end - 1] == '0' && end > start + whole + 2) {
      end--;
    }
    out.position(end);
    if (exponent < -3) {
      out.put((byte) 'E').put((byte) '-').put((byte) ('0' - exponent));
    }
  }

  /** Returns eight digits as bytes, the first lowest, by halving all groups at once. */
  private static long eight(long number) {
    long fours = number / 10_000 | (number % 10_000) << 32;
    long hundreds = ((fours * 10_486) >>> 20) & 0x7f_0000_007fL;
    long twos = hundreds | (fours - 100 * hundreds) << 16;
    long tens = ((twos * 103) >>> 10) & 0xf_000f_000f_000fL;
    return tens | (twos - 10 * tens) << 8 | 0x3030303030303030L;
  }
}
