package org.lsf4j.frontend.internal;

/** Where frames lie in the audio. */
public enum Placement {
  /** Wholly inside it. */
  INSIDE,
  /** Centred on multiples of the hop, with zeros beyond the ends, as in librosa. */
  CENTERED,
  /**
   * Centred half a hop later, with the audio mirrored at the ends, as in Kaldi's
   * --snip-edges=false.
   */
  MIRRORED;

  /** Returns how many samples the first frame starts before the audio. */
  public int lead(int length, int hop) {
    return this == INSIDE ? 0 : this == CENTERED ? length / 2 : length / 2 - hop / 2;
  }

  public long frames(long samples, int length, int hop) {
    if (this == INSIDE) {
      return samples < length ? 0 : 1 + (samples - length) / hop;
    }
    return this == CENTERED ? 1 + samples / hop : (samples + hop / 2) / hop;
  }
}
