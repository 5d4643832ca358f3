package org.lsf4j.quantizer.internal.search;

/** How wide a search is. */
public final class Beam {
  final int modes;
  final int survivors;
  final int finalists;

  /** Takes the modes tried, the codes kept after a stage, and those kept after the last. */
  public Beam(int modes, int survivors, int finalists) {
    this.modes = modes;
    this.survivors = survivors;
    this.finalists = finalists;
  }

  public int finalists() {
    return finalists;
  }
}
