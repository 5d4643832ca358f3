package org.lsf4j.eval.internal.pacing;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What a contestant's JVM has measured.
 *
 * @param quality of a solver
 * @param mostStreams -1 if they were not searched for
 */
public record Outcome(
    Tally cold, Tally warm, @Nullable Quality quality, int mostStreams, String jvm)
    implements Serializable {
  /** A solver's mean spectral distortion against exact, and the filters that it failed. */
  public record Quality(double meanDb, long failed) implements Serializable {}
}
