package org.lsf4j.frontend;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lsf4j.core.Warp;
import org.lsf4j.frontend.internal.WarpedLags;
import org.lsf4j.frontend.internal.Weights;

/** Makes the window and lag window of some settings once, for all the analysers that use them. */
final class SharedWeights {
  /** A program that tries many settings must not fill the heap, so the least used are let go. */
  private static final int MOST_KEPT = 16;

  private static final Map<List<Object>, Weights> KEPT =
      new LinkedHashMap<>(MOST_KEPT, 0.75f, true);

  private SharedWeights() {}

  static synchronized Weights of(AnalysisSettings settings) {
    List<Object> key =
        Arrays.asList(
            settings.windowKey(),
            settings.frameLength(),
            settings.preEmphasis(),
            settings.order(),
            settings.lagWindow(),
            settings.sampleRate(),
            settings.whiteNoise(),
            settings.warp());
    Weights weights = KEPT.computeIfAbsent(key, unused -> make(settings));
    if (KEPT.size() > MOST_KEPT) {
      KEPT.remove(KEPT.keySet().iterator().next());
    }
    return weights;
  }

  private static Weights make(AnalysisSettings settings) {
    double spread = 2 * Math.PI * settings.lagWindow() / settings.sampleRate();
    WarpedLags warped =
        settings.warp().equals(Warp.NONE)
            ? null
            : new WarpedLags(settings.warp(), settings.order(), settings.frameLength());
    double[] lags = new double[(warped == null ? settings.order() : warped.lastLag) + 1];
    for (int lag = 0; lag < lags.length; lag++) {
      lags[lag] = StrictMath.exp(-0.5 * spread * spread * lag * lag);
    }
    lags[0] += settings.whiteNoise();
    return new Weights(settings.windowValues(), settings.preEmphasis(), lags, warped);
  }
}
