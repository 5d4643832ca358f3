package org.lsf4j.bench.workload;

import java.util.List;
import java.util.Locale;
import org.lsf4j.bench.input.Speech;
import org.lsf4j.bench.input.Workload;
import org.lsf4j.core.Lsf;
import org.lsf4j.core.LsfSolver;
import org.lsf4j.core.LsfSpectrum;
import org.lsf4j.core.LsfStatus;

/**
 * A workload's error against {@code exact}.
 *
 * @param meanDistortion in dB; NaN if the workload makes no LSFs
 * @param failures frames with no LSFs in order, which the mean leaves out
 */
public record Accuracy(double meanDistortion, int failures) {
  public static Accuracy of(String name, int order) {
    Workload workload = Workloads.create(name, order);
    List<double[]> filters = Workloads.filters(name, order);
    LsfSolver exact = LsfSolver.exact(order);
    LsfSpectrum spectrum = new LsfSpectrum(order, 256);
    double[] truth = new double[order];
    double sum = 0;
    int failures = 0;
    for (int index = 0; index < Speech.FRAMES; index++) {
      double[] lsf = workload.lsf(index);
      if (lsf.length == 0) {
        return new Accuracy(Double.NaN, 0);
      }
      exact.solve(filters.get(index), truth);
      if (Lsf.check(lsf) == LsfStatus.OK) {
        sum += spectrum.distortion(truth, lsf);
      } else {
        failures++;
      }
    }
    return new Accuracy(sum / (Speech.FRAMES - failures), failures);
  }

  @Override
  public String toString() {
    if (Double.isNaN(meanDistortion)) {
      return "";
    }
    String mean = meanDistortion == 0 ? "0" : String.format(Locale.ROOT, "%.1e", meanDistortion);
    return failures == 0 ? mean : mean + ", " + failures + " failed";
  }
}
