package org.lsf4j.cli.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lsf4j.core.Lsf;

/** How LSFs are written. */
public enum Unit {
  RAD,
  HZ,
  CYCLES,
  COS;

  public void fromRadians(double[] lsf, double rate, double[] out) {
    switch (this) {
      case RAD -> System.arraycopy(lsf, 0, out, 0, lsf.length);
      case HZ -> Lsf.toHz(lsf, rate, out);
      case CYCLES -> Lsf.toHz(lsf, 1, out);
      case COS -> Arrays.setAll(out, i -> StrictMath.cos(lsf[i]));
    }
  }

  /** Converts in place. A cosine out of range becomes an angle out of range. */
  public void toRadians(double[] values, double rate) {
    switch (this) {
      case RAD -> {}
      case HZ -> Lsf.fromHz(values, rate, values);
      case CYCLES -> Lsf.fromHz(values, 1, values);
      case COS ->
          Arrays.setAll(values, i -> Math.abs(values[i]) > 1 ? -1 : StrictMath.acos(values[i]));
    }
  }

  public static List<String> names(String prefix, int first, int last) {
    return IntStream.rangeClosed(first, last).mapToObj(i -> prefix + i).toList();
  }
}
