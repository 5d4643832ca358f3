package org.lsf4j.frontend.internal;

import java.util.Arrays;

/** Gathers pushed samples and knows which frames they complete. */
final class Framer {

  /** Frame f starts at {@code 1 + f * hop}, so the sample before it is there too. */
  float[] samples;

  private final int length;
  private final int hop;
  private final Placement placement;
  private final int lead;

  /** What follows the last sample: zeros, or its mirror image. */
  private final float[] closing;

  /** The samples taken and the frames dropped in this stream. */
  private long taken;

  private long dropped;
  private boolean closed;

  /** Where the next sample goes; negative while the gap between two frames goes by. */
  private int end;

  /** Starts with room for one frame. */
  Framer(int length, int hop, Placement placement) {
    this.length = length;
    this.hop = hop;
    this.placement = placement;
    lead = placement.lead(length, hop);
    closing = new float[placement == Placement.INSIDE ? 0 : length];
    samples = new float[1 + length];
    restart();
  }

  void makeRoomFor(int frames) {
    samples = Arrays.copyOf(samples, 1 + length + (frames - 1) * hop);
  }

  void restart() {
    end = 1 + lead;
    Arrays.fill(samples, 0, Math.max(1, end), 0);
    taken = 0;
    closed = false;
    dropped = 0;
  }

  /** Ends the audio, and returns how many of {@link #closing()} complete its last frame. */
  int close() {
    long frames = placement.frames(taken, length, hop);
    int missing = frames <= dropped ? 0 : (int) ((frames - 1) * hop - lead + length - taken);
    if (placement == Placement.MIRRORED && missing > 0) {
      mirrorStart();
      for (int i = 0; i < missing; i++) {
        closing[i] = mirrored(taken + i);
      }
    }
    closed = true;
    return missing;
  }

  float[] closing() {
    return closing;
  }

  private void mirrorStart() {
    for (int i = 1; i <= lead && dropped == 0; i++) {
      samples[1 + lead - i] = mirrored(-i);
    }
  }

  /**
   * Returns the sample that stands at a place outside the audio. Very short audio is mirrored many
   * times.
   */
  private float mirrored(long place) {
    long folded = Math.floorMod(place, 2 * taken);
    long inside = folded < taken ? folded : 2 * taken - 1 - folded;
    return samples[(int) (end - (taken - inside))];
  }

  // Each of the next two takes as many samples as there is room for, and returns that number.

  int take(float[] pcm, int offset, int count) {
    int part = room(count);
    if (end >= 0) {
      System.arraycopy(pcm, offset, samples, end, part);
    }
    advance(part);
    return part;
  }

  int take(short[] pcm, int offset, int count) {
    int part = room(count);
    if (end >= 0) {
      FrameKernels.current().scale(pcm, offset, samples, end, part);
    }
    advance(part);
    return part;
  }

  private void advance(int count) {
    end += count;
    taken += count;
    if (placement == Placement.MIRRORED && dropped == 0 && !closed && frames() > 0) {
      mirrorStart();
    }
  }

  private int room(int count) {
    return Math.min(count, end < 0 ? -end : samples.length - end);
  }

  /** Returns the number of complete frames. */
  int frames() {
    int spare = end - 1 - length;
    return spare < 0 ? 0 : spare < hop ? 1 : 1 + spare / hop;
  }

  int start(int frame) {
    return 1 + frame * hop;
  }

  void drop(int frames) {
    dropped += frames;
    end -= frames * hop;
    if (frames > 0 && end > 0) {
      System.arraycopy(samples, frames * hop, samples, 0, end);
    }
  }
}
