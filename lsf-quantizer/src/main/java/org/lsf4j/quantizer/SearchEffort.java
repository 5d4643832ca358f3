package org.lsf4j.quantizer;

/** How hard an encoder looks for the best code. A decoder needs to know nothing of it. */
public enum SearchEffort {
  /** For a busy server. With the shipped codebooks the mean distortion stays under 1 dB. */
  FAST,
  /** The default. The mean distortion is about 0.02 to 0.03 dB above the best. */
  BALANCED,
  /** The widest search, which ends by measuring the spectral distortion of its best few codes. */
  BEST
}
