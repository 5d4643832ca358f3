package org.lsf4j.eval.latency;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.OptionalInt;
import org.lsf4j.eval.internal.chart.PngCanvas;
import org.lsf4j.eval.internal.chart.SvgCanvas;
import org.lsf4j.eval.internal.export.JsonFields;
import org.lsf4j.eval.internal.pacing.LatencyReport;
import org.lsf4j.eval.internal.pacing.Outcome;
import org.lsf4j.eval.internal.pacing.Tally;

/** The result of a {@link LatencyMeter}, and its reports. */
public final class Latencies {
  private final LatencyReport report;
  private final Map<String, List<String>> output;

  /** What one contestant's JVM measured. */
  public static final class Row {
    private final String name;
    private final Outcome outcome;
    private final List<String> output;

    private Row(String name, Outcome outcome, List<String> output) {
      this.name = name;
      this.outcome = outcome;
      this.output = output;
    }

    /** {@return the contestant's name} */
    public String name() {
      return name;
    }

    /** {@return the run right after the streams were made} */
    public Run cold() {
      return new Run(outcome.cold());
    }

    /** {@return the run after the code was compiled} */
    public Run warm() {
      return new Run(outcome.warm());
    }

    /** {@return a solver's mean spectral distortion against {@code exact} in dB, or NaN} */
    public double meanDistortion() {
      Outcome.Quality quality = outcome.quality();
      return quality == null ? Double.NaN : quality.meanDb();
    }

    /**
     * {@return the most streams that one thread serves within the deadline, if they were searched
     * for}
     */
    public OptionalInt mostStreams() {
      return outcome.mostStreams() < 0
          ? OptionalInt.empty()
          : OptionalInt.of(outcome.mostStreams());
    }

    /** {@return the first hundred lines that its JVM printed} */
    public List<String> output() {
      return output;
    }
  }

  /**
   * The frames of all streams in one paced run. Times are in microseconds from when a frame was
   * due.
   */
  public static final class Run {
    private final Tally tally;

    private Run(Tally tally) {
      this.tally = tally;
    }

    /** {@return the number of frames} */
    public long frames() {
      return tally.frames;
    }

    /** {@return the number that were not done by the next tick} */
    public long missed() {
      return tally.missed;
    }

    /** {@return the first frame's latency} */
    public double firstMicros() {
      return tally.first / 1e3;
    }

    /**
     * {@return the latency that so many frames stay within, or NaN if there are too few frames for
     * one to lie above it}
     *
     * @param percent from 0 to under 100
     */
    public double percentileMicros(double percent) {
      return tally.percentileMicros(percent);
    }

    /** {@return the longest latency} */
    public double maxMicros() {
      return tally.max / 1e3;
    }

    /**
     * {@return the bytes that the serving thread allocated for a frame, or NaN if the JVM does not
     * tell}
     */
    public double bytesPerFrame() {
      return tally.bytesPerFrame;
    }

    /** {@return the milliseconds for which garbage collection paused the JVM} */
    public long gcMillis() {
      return tally.gcMillis;
    }
  }

  Latencies(LatencyReport report, Map<String, List<String>> output) {
    this.report = report;
    this.output = output;
  }

  /**
   * {@return a row for each contestant that ran to its end, in their order, and then the idle one}
   */
  public List<Row> rows() {
    return report.outcomes().entrySet().stream()
        .map(
            own ->
                new Row(own.getKey(), own.getValue(), output.getOrDefault(own.getKey(), List.of())))
        .toList();
  }

  /**
   * {@return a contestant's row}
   *
   * @param name the contestant's
   * @throws NoSuchElementException with the cause, if it failed
   */
  public Row row(String name) {
    return rows().stream()
        .filter(row -> row.name.equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new NoSuchElementException(
                    name
                        + ": "
                        + report.failures().getOrDefault(name, "no contestant has this name")));
  }

  /** {@return the contestants that could not be measured, with their causes} */
  public Map<String, String> failures() {
    return Collections.unmodifiableMap(report.failures());
  }

  /** {@return tables for a terminal} */
  public String toText() {
    return report.text();
  }

  /** {@return every figure as JSON, in a versioned format} */
  public String toJson() {
    return JsonFields.text(report::writeJson);
  }

  /**
   * {@return HdrHistogram's log, in nanoseconds, with the tags {@code NAME-cold} and {@code
   * NAME-warm}}
   */
  public String toHistogramLog() {
    return report.log();
  }

  /** {@return a plot of the warm runs} */
  public String toSvg() {
    return SvgCanvas.document(report.chart());
  }

  /**
   * Writes the same plot as PNG, which needs the system's fonts.
   *
   * @param out left open
   * @throws IOException if writing fails
   */
  public void writePng(OutputStream out) throws IOException {
    PngCanvas.write(report.chart(), out);
  }
}
