package org.lsf4j.eval;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import org.lsf4j.core.LsfStatus;
import org.lsf4j.eval.internal.model.Block;
import org.lsf4j.eval.internal.model.Distortions;
import org.lsf4j.eval.internal.model.WorstFrame;

/**
 * How one candidate fared against the exact LSFs. Distortions are in dB and errors in radians. They
 * cover the frames it solved, and are NaN if there are none.
 */
public final class Score {
  private static final int WORST_KEPT = 5;

  final Candidate candidate;
  final TreeSet<WorstFrame> worstFrames = new TreeSet<>(WorstFrame.WORST_FIRST);
  private final int order;
  final Distortions distortions = new Distortions();
  private final Map<LsfStatus, Long> failures = new EnumMap<>(LsfStatus.class);
  private final double[] worstErrors;

  // The blocks' sums are added exactly, so their order does not matter.
  private final BigDecimal[] errorSums;

  Score(Candidate candidate, int order) {
    this.candidate = candidate;
    this.order = order;
    worstErrors = new double[order];
    errorSums = new BigDecimal[order];
    Arrays.fill(errorSums, BigDecimal.ZERO);
  }

  synchronized void add(
      Block block, boolean[] counted, double[] exact, BlockScorer.Answers answers) {
    double sum = 0;
    double[] errors = new double[order];
    for (int i = 0; i < block.count; i++) {
      if (counted[i] && answers.status[i] != LsfStatus.OK) {
        failures.merge(answers.status[i], 1L, Long::sum);
      } else if (counted[i]) {
        double distortion = answers.distortions[i];
        sum += distortion;
        distortions.count(distortion);
        for (int k = 0; k < order; k++) {
          double error = Math.abs(answers.lsf[i * order + k] - exact[i * order + k]);
          errors[k] += error;
          worstErrors[k] = Math.max(worstErrors[k], error);
        }
        if (distortion > 0 && isAmongTheWorst(distortion)) {
          keep(
              new WorstFrame(
                  distortion,
                  block.file,
                  block.times[i],
                  -1,
                  frame(exact, i),
                  frame(answers.lsf, i)));
        }
      }
    }
    distortions.addToSum(sum);
    Arrays.setAll(errorSums, k -> errorSums[k].add(new BigDecimal(errors[k])));
  }

  private boolean isAmongTheWorst(double distortion) {
    return worstFrames.size() < WORST_KEPT || distortion >= worstFrames.last().distortion();
  }

  private void keep(WorstFrame frame) {
    worstFrames.add(frame);
    if (worstFrames.size() > WORST_KEPT) {
      worstFrames.pollLast();
    }
  }

  private List<Double> frame(double[] frames, int index) {
    return Arrays.stream(frames, index * order, (index + 1) * order).boxed().toList();
  }

  private double mean(BigDecimal sum) {
    return sum.doubleValue() / frames();
  }

  Candidate.QdSetting qd() {
    return Objects.requireNonNull(candidate.qd);
  }

  /** {@return the candidate's name} */
  public String name() {
    return candidate.name;
  }

  /** {@return the number of frames scored} */
  public long frames() {
    return distortions.frames();
  }

  /** {@return the number of frames it failed, by status; LSFs out of order count as unstable} */
  public Map<LsfStatus, Long> failures() {
    return Collections.unmodifiableMap(failures);
  }

  /** {@return the mean spectral distortion} */
  public double meanDistortion() {
    return distortions.mean();
  }

  /** {@return the worst spectral distortion} */
  public double worstDistortion() {
    return distortions.worst();
  }

  /**
   * {@return the distortion that so many frames stay within, to three digits}
   *
   * @param percent 0 to 100
   */
  public double percentile(double percent) {
    return distortions.percentile(percent);
  }

  /**
   * {@return the mean absolute error of one LSF}
   *
   * @param index from 0
   */
  public double meanError(int index) {
    return mean(errorSums[index]);
  }

  /**
   * {@return the worst absolute error of one LSF}
   *
   * @param index from 0
   */
  public double worstError(int index) {
    return frames() == 0 ? Double.NaN : worstErrors[index];
  }
}
