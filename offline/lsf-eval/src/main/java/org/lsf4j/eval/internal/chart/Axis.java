package org.lsf4j.eval.internal.chart;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** An axis, which grows to hold its values and ends on ticks. */
public final class Axis {
  private static final int MOST_TICKS = 8;

  final String title;

  /** If there are any, these stand at 0, 1 and so on, from the top, in place of numbers. */
  final List<String> rows;

  /** The values to be marked with a line, and their labels. */
  final Map<Double, String> marks = new TreeMap<>();

  /**
   * A logarithmic axis has no zero, so it grows no lower than this, and smaller values are drawn at
   * its end. It is 0 for a linear one.
   */
  private final double floor;

  private double least = Double.POSITIVE_INFINITY;
  private double most = Double.NEGATIVE_INFINITY;

  private Axis(String title, double floor, List<String> rows) {
    this.title = title;
    this.floor = floor;
    this.rows = rows;
  }

  public static Axis linear(String title) {
    return new Axis(title, 0, List.of());
  }

  public static Axis logarithmic(String title, double floor) {
    return new Axis(title, floor, List.of());
  }

  public static Axis ofRows(List<String> rows) {
    return new Axis("", 0, rows);
  }

  public Axis including(double... values) {
    for (double value : values) {
      if (Double.isFinite(value)) {
        least = Math.min(least, floor > 0 ? Math.max(floor, value) : value);
        most = Math.max(most, floor > 0 ? Math.max(floor, value) : value);
      }
    }
    return this;
  }

  /** The mark is drawn if the axis reaches it. */
  public Axis marking(double value, String label) {
    marks.put(value, label);
    return this;
  }

  /** Returns two or more round numbers, of which the first and the last are the axis's ends. */
  List<BigDecimal> ticks() {
    double low = least <= most ? least : 1;
    double high = most > low ? most : low + (low == 0 ? 1 : Math.abs(low) / 2);
    if (floor > 0) {
      int first = (int) Math.floor(Math.log10(low));
      int last = (int) Math.ceil(Math.log10(high));
      List<BigDecimal> all =
          IntStream.rangeClosed(first, last)
              .boxed()
              .flatMap(
                  power ->
                      (Math.log10(high / low) < 2 ? Stream.of(1, 2, 5) : Stream.of(1))
                          .map(digit -> BigDecimal.valueOf(digit, -power)))
              .toList();
      int below = (int) all.stream().filter(tick -> tick.doubleValue() <= low).count();
      int within = (int) all.stream().filter(tick -> tick.doubleValue() < high).count();
      return all.subList(Math.max(0, below - 1), Math.min(all.size(), within + 1));
    }
    double rough = (high - low) / MOST_TICKS;
    int power = (int) Math.floor(Math.log10(rough));
    double leading = rough / Math.pow(10, power);
    BigDecimal step =
        BigDecimal.valueOf(leading > 5 ? 10 : leading > 2 ? 5 : leading > 1 ? 2 : 1, -power);
    return LongStream.rangeClosed(
            (long) Math.floor(low / step.doubleValue() + 1e-9),
            (long) Math.ceil(high / step.doubleValue() - 1e-9))
        .mapToObj(i -> step.multiply(BigDecimal.valueOf(i)))
        .toList();
  }

  static String label(BigDecimal tick) {
    String plain = tick.stripTrailingZeros().toPlainString();
    return plain.length() > 7
        ? tick.stripTrailingZeros().toString().toLowerCase(Locale.ROOT)
        : plain;
  }

  /** Returns what takes a value to its pixel, given those of the two ends. */
  DoubleUnaryOperator scale(double start, double end) {
    if (!rows.isEmpty()) {
      return row -> end + (start - end) * (row + 0.5) / rows.size();
    }
    List<BigDecimal> ticks = ticks();
    double first = ticks.get(0).doubleValue();
    DoubleUnaryOperator warp = value -> floor > 0 ? Math.log(Math.max(first, value)) : value;
    double low = warp.applyAsDouble(first);
    double high = warp.applyAsDouble(ticks.get(ticks.size() - 1).doubleValue());
    return value -> start + (end - start) * (warp.applyAsDouble(value) - low) / (high - low);
  }
}
