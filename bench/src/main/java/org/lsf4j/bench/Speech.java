package org.lsf4j.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.lsf4j.testvectors.Filters;
import org.lsf4j.testvectors.Recording;

/** Distinct frames of the shipped recordings: 8 kHz up to order 12, and 16 kHz above. */
final class Speech {
  static final int FRAMES = 4096;
  static final int FRAME_LENGTH = 240;

  private Speech() {}

  static List<double[]> filters(int order) {
    List<double[]> filters = new ArrayList<>();
    if (order <= 12) {
      filters.addAll(Recording.ITALIAN.filters(order, 100));
      filters.addAll(Recording.RUSSIAN.filters(order, 100));
    } else {
      filters.addAll(Recording.ENGLISH.filters(order, 27));
    }
    return filters.subList(0, FRAMES);
  }

  /**
   * Returns filters whose poles lie so close to the circle that {@code exact} needs every stage.
   */
  static List<double[]> worstFilters(int order) {
    Random random = new Random(order);
    return Stream.generate(() -> Filters.withPoleAt(random, order, 1 - 1e-9))
        .limit(FRAMES)
        .toList();
  }

  /** Returns frames of samples back to back. */
  static float[] samples() {
    float[] recording = Recording.ITALIAN.samples();
    float[] frames = new float[FRAMES * FRAME_LENGTH];
    for (int frame = 0; frame < FRAMES; frame++) {
      System.arraycopy(recording, frame * 50, frames, frame * FRAME_LENGTH, FRAME_LENGTH);
    }
    return frames;
  }
}
