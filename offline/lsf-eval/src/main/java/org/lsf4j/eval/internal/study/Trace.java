package org.lsf4j.eval.internal.study;

import java.util.Arrays;

/**
 * One system's distortion along one file, in bounded memory: the worst in each stretch of frames,
 * whose length doubles when they run out.
 */
public final class Trace {
  private static final int BINS = 512;

  public final String file;
  public final int system;
  double mean;

  /** NaN where no frame was scored. */
  private final double[] bins = new double[BINS];

  private long framesPerBin = 1;
  private long lastFrame;
  private double firstTime;
  private double lastTime;

  Trace(String file, int system) {
    this.file = file;
    this.system = system;
    Arrays.fill(bins, Double.NaN);
  }

  /** Takes the blocks in order. */
  void add(ScoredBlock block) {
    for (int i = 0; i < block.count; i++) {
      lastFrame = block.number(i);
      lastTime = block.times[i];
      firstTime = lastFrame == 0 ? lastTime : firstTime;
      if (lastFrame == BINS * framesPerBin) {
        Arrays.setAll(bins, b -> b < BINS / 2 ? worse(bins[2 * b], bins[2 * b + 1]) : Double.NaN);
        framesPerBin *= 2;
      }
      int bin = (int) (lastFrame / framesPerBin);
      bins[bin] = worse(bins[bin], block.distortion(system, i));
    }
  }

  private static double worse(double a, double b) {
    return Double.isNaN(a) || b > a ? b : a;
  }

  public double mean() {
    return mean;
  }

  public long framesPerBin() {
    return framesPerBin;
  }

  public double[] worst() {
    return Arrays.copyOf(bins, (int) (lastFrame / framesPerBin) + 1);
  }

  public boolean hasTimes() {
    return lastTime > firstTime;
  }

  /** Returns where a stretch starts, in seconds or else in frames. */
  public double place(int bin) {
    double frame = (double) bin * framesPerBin;
    return hasTimes() ? firstTime + (lastTime - firstTime) * frame / lastFrame : frame;
  }
}
