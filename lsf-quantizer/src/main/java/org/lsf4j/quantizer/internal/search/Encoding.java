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

  /** A third search gains under 0.01 dB. */
  private static final int SEARCHES_AFTER_GAP = 2;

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
    if (decoding.revises(stream)) {
      long code = codeAfterGap(stream, lsf);
      decoding.decode(stream, code);
      return code;
    }
    int finalists = search.run(stream, lsf, model.layout().stages());
    int place = spectrum == null ? 0 : leastDistorted(stream, lsf, finalists, spectrum);
    decoding.decode(stream, search.code(place), search.prediction(stream, place));
    return search.code(place);
  }

  /**
   * The decoder will move its guess towards the frame that it decodes, and predict from there. So
   * the first search predicts from the guess as moved towards the true frame, and each later one
   * from where the decoder would really be with the code just found.
   */
  private long codeAfterGap(History stream, double[] lsf) {
    long best = 0;
    double least = Double.POSITIVE_INFINITY;
    decoding.reviseGuess(stream, lsf);
    for (int round = 0; round < SEARCHES_AFTER_GAP; round++) {
      search.run(stream, lsf, model.layout().stages());
      long code = search.code(0);
      stream.revise(stream.last);
      decoding.reviseGuess(stream, code);
      model.predict(stream, code, trial);
      model.addVectors(code, trial, vectors, trial);
      double error = 0;
      for (int k = 0; k < lsf.length; k++) {
        error += search.sensitivities[k] * (trial[k] - lsf[k]) * (trial[k] - lsf[k]);
      }
      if (round == 0 || error < least) {
        least = error;
        best = code;
      }
    }
    stream.revise(stream.last);
    return best;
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
