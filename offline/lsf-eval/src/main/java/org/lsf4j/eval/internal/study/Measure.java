package org.lsf4j.eval.internal.study;

/** A distance between two frames. A study's first is always the spectral distortion. */
public enum Measure {
  SD("sd", "meanDb", "Mean SD, dB"),
  CEPSTRAL_DISTANCE("cd", "cepstralDistanceDb", "CD, dB"),
  LOG_LIKELIHOOD_RATIO("llr", "logLikelihoodRatio", "LLR");

  public final String column;
  public final String jsonField;
  public final String heading;

  Measure(String column, String jsonField, String heading) {
    this.column = column;
    this.jsonField = jsonField;
    this.heading = heading;
  }
}
