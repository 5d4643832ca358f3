package org.lsf4j.quantizer.internal.search;

import org.jspecify.annotations.Nullable;
import org.lsf4j.core.Lsf;
import org.lsf4j.core.LsfSpectrum;
import org.lsf4j.quantizer.internal.model.Decoding;
import org.lsf4j.quantizer.internal.model.History;
import org.lsf4j.quantizer.internal.model.Model;

/** Chooses a frame's code, and decodes it as the receiver will. It holds only scratch. */
public final class Encoding {
  private static final int POINTS_PER_LSF = 12;

  private final Model model;
  private final Decoding decoding;
  private final BeamSearch search;

  /** For choosing among several finalists. */
  private final @Nullable LsfSpectrum spectrum;

  private final double[] trial;
  private final float[] vectors;

  public Encoding(Model model, Mixture mixture, Beam beam, Decoding decoding) {
    this.model = model;
    this.decoding = decoding;
    search = new BeamSearch(model, mixture, beam);
    int order = model.layout().order();
    spectrum =
        beam.finalists > 1 ? new LsfSpectrum(order, Math.max(128, POINTS_PER_LSF * order)) : null;
    trial = new double[order];
    vectors = new float[order];
  }

  /** Returns the code, and leaves the decoded frame in the stream. */
  public long encode(History stream, double[] lsf) {
    int finalists = search.run(stream, lsf, model.layout().stages());
    int place = spectrum == null ? 0 : leastDistorted(stream, lsf, finalists, spectrum);
    if (decoding.revises(stream)) {
      decoding.decode(stream, search.code(place));
    } else {
      decoding.decode(stream, search.code(place), search.prediction(stream, place));
    }
    return search.code(place);
  }

  private int leastDistorted(History stream, double[] lsf, int finalists, LsfSpectrum judge) {
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int place = 0; place < finalists; place++) {
      model.addVectors(search.code(place), search.prediction(stream, place), vectors, trial);
      Lsf.enforceGap(trial, model.layout().gap());
      double distortion = judge.distortion(lsf, trial);
      if (distortion < least) {
        least = distortion;
        best = place;
      }
    }
    return best;
  }
}
