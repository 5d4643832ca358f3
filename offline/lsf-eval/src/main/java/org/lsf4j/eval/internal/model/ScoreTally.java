package org.lsf4j.eval.internal.model;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import org.lsf4j.core.LsfStatus;

/** The sums and worst frames of one candidate, behind the public {@code Score}. */
public final class ScoreTally {
  private static final int WORST_KEPT = 5;

  public final Method candidate;
  public final TreeSet<WorstFrame> worstFrames = new TreeSet<>(WorstFrame.WORST_FIRST);
  private final int order;
  public final Distortions distortions = new Distortions();
  private final Map<LsfStatus, Long> failures = new EnumMap<>(LsfStatus.class);
  private final double[] worstErrors;

  // The blocks' sums are added exactly, so their order does not matter.
  private final BigDecimal[] errorSums;

  public ScoreTally(Method candidate, int order) {
    this.candidate = candidate;
    this.order = order;
    worstErrors = new double[order];
    errorSums = new BigDecimal[order];
    Arrays.fill(errorSums, BigDecimal.ZERO);
  }

  public synchronized void add(Block block, boolean[] counted, double[] exact, Answers answers) {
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

  public Method.QdSetting qd() {
    return Objects.requireNonNull(candidate.qd());
  }

  public String name() {
    return candidate.name();
  }

  public long frames() {
    return distortions.frames();
  }

  public Map<LsfStatus, Long> failures() {
    return Collections.unmodifiableMap(failures);
  }

  public double meanDistortion() {
    return distortions.mean();
  }

  public double meanError(int index) {
    return mean(errorSums[index]);
  }

  public double worstError(int index) {
    return frames() == 0 ? Double.NaN : worstErrors[index];
  }
}
