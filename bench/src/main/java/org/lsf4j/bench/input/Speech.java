package org.lsf4j.bench.input;

import java.util.ArrayList;
import java.util.List;
import org.lsf4j.frontend.AnalysisSettings;
import org.lsf4j.testvectors.Recording;

/** Distinct frames of the shipped recordings: 8 kHz up to order 12, and 16 kHz above. */
public final class Speech {
  public static final int FRAMES = 4096;

  private Speech() {}

  public static List<double[]> filters(int order) {
    List<double[]> filters = new ArrayList<>();
    if (order <= 12) {
      filters.addAll(Recording.ITALIAN.filters(order, 100));
      filters.addAll(Recording.RUSSIAN.filters(order, 100));
    } else {
      filters.addAll(Recording.ENGLISH.filters(order, 27));
    }
    return filters.subList(0, FRAMES);
  }

  public static AnalysisSettings settings(int order) {
    return AnalysisSettings.forRate(order <= 12 ? 8000 : 16_000).withOrder(order);
  }

  /** Returns the samples that make {@link #FRAMES} frames. */
  public static int length(AnalysisSettings settings) {
    return (FRAMES - 1) * settings.hop() + settings.frameLength();
  }

  /** Returns a recording, repeated as often as it takes. */
  public static float[] samples(int order) {
    float[] recording = (order <= 12 ? Recording.ITALIAN : Recording.ENGLISH).samples();
    float[] samples = new float[length(settings(order))];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = recording[i % recording.length];
    }
    return samples;
  }
}
