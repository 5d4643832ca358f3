package org.lsf4j.core.internal.chain;

/** What a kernel can write. The numbers are places in the description's {@code Angles.UNITS}. */
public final class Unit {
  public static final int COSINES = 0;

  /** Radians within 6e-5. */
  public static final int COARSE = 1;

  /** Radians within 5e-7. */
  public static final int MEDIUM = 2;

  /** Radians within 1e-15. */
  public static final int FINE = 3;

  private Unit() {}
}
