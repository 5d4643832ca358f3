package org.lsf4j.tables.internal.read;

import org.jspecify.annotations.Nullable;
import org.lsf4j.core.LsfStatus;

/**
 * A row once it has been converted and checked.
 *
 * @param time NaN if it is not known; so for the gain
 * @param cause why it failed, or empty
 * @param values null if it failed. The next frame overwrites them.
 */
@SuppressWarnings("ArrayRecordComponent") // Frames are passed on, never compared.
public record Frame(
    String place,
    double time,
    double gain,
    String status,
    String cause,
    double @Nullable [] values) {
  /** Says why a filter could not be converted. */
  public static String explain(LsfStatus status) {
    return status
        + switch (status) {
          case OK -> "";
          case UNSTABLE -> ": a pole is on or outside the unit circle";
          case NOT_FINITE -> ": a value is NaN or infinite, or a0 is zero";
          case ROOTS_MISSED -> ": the method missed a root; for LSFs, exact never does";
        };
  }
}
