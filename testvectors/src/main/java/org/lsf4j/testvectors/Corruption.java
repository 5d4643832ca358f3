package org.lsf4j.testvectors;

import java.util.Arrays;
import java.util.Random;

/** Seeded damage to numbers, as a bad line or a bug in a caller would do it. */
public final class Corruption {
  private static final double[] SPECIAL = {
    0,
    -0.0,
    1,
    -1,
    Double.NaN,
    Double.POSITIVE_INFINITY,
    Double.NEGATIVE_INFINITY,
    Double.MIN_VALUE,
    -Double.MIN_VALUE,
    Double.MIN_NORMAL,
    Double.MAX_VALUE,
    -Double.MAX_VALUE,
    Float.MAX_VALUE,
    Float.MIN_VALUE,
    Math.PI,
    Math.nextDown(Math.PI),
    Math.nextDown(1.0)
  };

  private Corruption() {}

  /** Returns a copy in which one value is spoiled, or now and then several or all. */
  public static double[] spoil(Random random, double[] values) {
    double[] spoiled = values.clone();
    int kind = random.nextInt(10);
    if (kind == 0) {
      double factor = StrictMath.pow(2, random.nextInt(-1074, 1024)) * (1 + random.nextDouble());
      Arrays.setAll(spoiled, k -> values[k] * factor);
      return spoiled;
    }
    if (kind == 1) {
      Arrays.fill(spoiled, 1, spoiled.length, 0);
    }
    for (int left = kind == 2 ? values.length : 1; left > 0; left--) {
      int k = random.nextInt(values.length);
      spoiled[k] = spoil(random, values[k]);
    }
    return spoiled;
  }

  /**
   * Returns the value with a flipped bit or another size, or else a special or arbitrary number.
   */
  public static double spoil(Random random, double value) {
    double sign = random.nextBoolean() ? 1 : -1;
    return switch (random.nextInt(7)) {
      case 0 ->
          Double.longBitsToDouble(Double.doubleToLongBits(value) ^ 1L << random.nextInt(48, 64));
      case 1 ->
          Float.intBitsToFloat(Float.floatToIntBits((float) value) ^ 1 << random.nextInt(20, 32));
      case 2 -> Double.longBitsToDouble(random.nextLong());
      case 3 -> Float.intBitsToFloat(random.nextInt());
      case 4 -> sign * StrictMath.pow(10, random.nextDouble(0, 25));
      case 5 -> sign * StrictMath.pow(10, random.nextDouble(-25, 0));
      default -> SPECIAL[random.nextInt(SPECIAL.length)];
    };
  }
}
