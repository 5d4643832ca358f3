package org.lsf4j.eval.internal.study;

import java.util.Locale;
import java.util.Optional;
import org.lsf4j.core.Warp;

/**
 * What a row of results is of.
 *
 * @param name by which programs find it
 * @param bits for each frame, or 0 if they are not known
 * @param isQuantizer whether the test of transparency is meant for it
 */
public record SystemInfo(String name, int bits, boolean isQuantizer, Optional<Coding> coding) {
  /**
   * One of our codebooks in use.
   *
   * @param solver empty for exact
   * @param lossPercent as it was asked for
   * @param line its description, or empty for a clean one
   */
  public record Coding(
      String solver,
      String codebook,
      String id,
      int sampleRate,
      Warp warp,
      String effort,
      double lossPercent,
      String line) {
    public String coder(int bits) {
      return (solver.isEmpty() ? "" : solver + " + ") + codebook + ", " + bits + " bits, " + effort;
    }

    public String describe(int bits) {
      return coder(bits) + (line.isEmpty() ? "" : ", " + line);
    }
  }

  /** Returns what people are told was measured. */
  public String label(Sums total) {
    return coding
        .map(
            own ->
                own.describe(bits)
                    + (own.lossPercent > 0 && total.frames() > 0
                        ? String.format(Locale.ROOT, " (%.1f%% realised)", total.percentLost())
                        : ""))
        .orElse(name);
  }
}
