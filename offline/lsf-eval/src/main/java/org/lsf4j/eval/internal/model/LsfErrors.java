package org.lsf4j.eval.internal.model;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lsf4j.core.LsfStatus;
import org.lsf4j.eval.internal.study.ScoredBlock;
import org.lsf4j.eval.internal.study.Worst;
import org.lsf4j.eval.internal.study.WorstFrame;

/** What only an evaluation knows of a candidate: its failures, and the errors of its LSFs. */
public final class LsfErrors {
  public final Method candidate;

  private final int order;
  private final Map<LsfStatus, Long> failures = new EnumMap<>(LsfStatus.class);
  private final Worst<Example> worst =
      new Worst<>(
          1,
          example -> example.frame.distortion(),
          Comparator.comparing(Example::frame, WorstFrame.BY_PLACE));
  private final double[] worstErrors;

  /** The blocks' sums are added exactly, so their order does not matter. */
  private final BigDecimal[] errorSums;

  private long frames;

  /** A frame with its LSFs by both methods. */
  public record Example(WorstFrame frame, List<Double> exact, List<Double> lsf) {}

  LsfErrors(Method candidate, int order) {
    this.candidate = candidate;
    this.order = order;
    worstErrors = new double[order];
    errorSums = new BigDecimal[order];
    Arrays.fill(errorSums, BigDecimal.ZERO);
  }

  public synchronized void add(
      String file,
      ScoredBlock scores,
      int system,
      boolean[] counted,
      double[] exact,
      Answers answers) {
    double[] errors = new double[order];
    for (int i = 0; i < scores.count; i++) {
      if (counted[i] && answers.status[i] != LsfStatus.OK) {
        failures.merge(answers.status[i], 1L, Long::sum);
      } else if (counted[i]) {
        frames++;
        for (int k = 0; k < order; k++) {
          double error = Math.abs(answers.lsf[i * order + k] - exact[i * order + k]);
          errors[k] += error;
          worstErrors[k] = Math.max(worstErrors[k], error);
        }
        double distortion = scores.distortion(system, i);
        if (worst.admits(distortion)) {
          worst.add(
              new Example(
                  new WorstFrame(distortion, file, scores.times[i], scores.number(i)),
                  frame(exact, i),
                  frame(answers.lsf, i)));
        }
      }
    }
    Arrays.setAll(errorSums, k -> errorSums[k].add(new BigDecimal(errors[k])));
  }

  private List<Double> frame(double[] all, int index) {
    return Arrays.stream(all, index * order, (index + 1) * order).boxed().toList();
  }

  public synchronized Optional<Example> worstFrame() {
    return worst.list().stream().findFirst();
  }

  public Map<LsfStatus, Long> failures() {
    return Collections.unmodifiableMap(failures);
  }

  public synchronized double meanError(int index) {
    return errorSums[index].doubleValue() / frames;
  }

  public synchronized double worstError(int index) {
    return frames == 0 ? Double.NaN : worstErrors[index];
  }
}
