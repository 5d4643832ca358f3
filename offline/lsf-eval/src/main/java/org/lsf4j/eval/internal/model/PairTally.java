package org.lsf4j.eval.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.lsf4j.frontend.AnalysisSettings;

/** The distortions of one pair as they come, in bounded memory. */
public final class PairTally {
  public static final int WORST_KEPT = 10;
  private static final int BINS = 1024;

  public final FilePair pair;
  public final Distortions distortions = new Distortions();
  public final TreeSet<WorstFrame> worstFrames = new TreeSet<>(WorstFrame.WORST_FIRST);
  public final List<String> warnings = new ArrayList<>();
  public final List<String> damage = new ArrayList<>();
  public Optional<AnalysisSettings> settings = Optional.empty();
  public int order;
  public int delay;
  public int jumps;
  public double driftPpm;
  public long quietFrames;
  public double sum;

  /** The worst distortion in each stretch of frames, whose length doubles when they run out. */
  private final double[] bins = new double[BINS];

  private long framesPerBin = 1;
  private long lastFrame;

  public PairTally(FilePair pair) {
    this.pair = pair;
  }

  public void add(long frame, double time, double distortion) {
    distortions.count(distortion);
    sum += distortion;
    if (distortion > 0
        && (worstFrames.size() < WORST_KEPT || distortion > worstFrames.last().distortion())) {
      worstFrames.add(new WorstFrame(distortion, pair.name(), time, frame, List.of(), List.of()));
      if (worstFrames.size() > WORST_KEPT) {
        worstFrames.pollLast();
      }
    }
    for (; frame / framesPerBin >= BINS; framesPerBin *= 2) {
      Arrays.setAll(bins, i -> i < BINS / 2 ? Math.max(bins[2 * i], bins[2 * i + 1]) : 0);
    }
    int bin = (int) (frame / framesPerBin);
    bins[bin] = Math.max(bins[bin], distortion);
    lastFrame = frame;
  }

  /** Returns the worst distortion in each stretch of {@link #framesPerBin} frames. */
  public double[] bins() {
    return Arrays.copyOf(bins, (int) (lastFrame / framesPerBin) + 1);
  }

  public long framesPerBin() {
    return framesPerBin;
  }
}
