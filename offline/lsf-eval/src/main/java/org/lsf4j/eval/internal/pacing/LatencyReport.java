package org.lsf4j.eval.internal.pacing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.HdrHistogram.Histogram;
import org.HdrHistogram.HistogramLogWriter;
import org.jspecify.annotations.Nullable;
import org.lsf4j.eval.internal.chart.Axis;
import org.lsf4j.eval.internal.chart.Chart;
import org.lsf4j.eval.internal.export.JsonFields;
import org.lsf4j.eval.internal.report.ReportText;
import org.lsf4j.eval.internal.report.TextReport;

/**
 * A finished measurement, and its reports.
 *
 * @param plan what all contestants shared
 * @param outcomes by name, in order
 * @param failures the cause for each contestant that has no outcome
 */
public record LatencyReport(
    Plan plan,
    List<String> jvmOptions,
    String processor,
    Map<String, Outcome> outcomes,
    Map<String, String> failures) {
  private static final int VERSION = 1;
  private static final List<Double> PERCENTILES = List.of(50.0, 90.0, 99.0, 99.9, 99.99);

  public String text() {
    List<String> lines = new ArrayList<>();
    lines.add(
        ReportText.count(plan.streams(), "stream")
            + " at "
            + plan.rate()
            + " Hz, each with a frame every "
            + ReportText.plain(plan.period() / 1e6)
            + " ms, which is also the deadline. Times are in microseconds from when a frame was due.");
    lines.add(
        processor
            + ". "
            + outcomes.values().stream()
                .map(Outcome::jvm)
                .distinct()
                .collect(Collectors.joining(" / "))
            + (jvmOptions.isEmpty() ? "" : "; " + String.join(" ", jvmOptions))
            + ".");
    lines.add("");
    lines.addAll(TextReport.aligned(table("Warm", Outcome::warm, true)));
    lines.addAll(TextReport.aligned(table("Cold", Outcome::cold, false)));
    outcomes.forEach(
        (name, outcome) -> {
          if (outcome.warm().abandoned + outcome.cold().abandoned > 0) {
            lines.add(
                name
                    + " fell so far behind that a run was given up. The frames left count as missed, and their latencies are too low.");
          }
          if (outcome.mostStreams() >= 0) {
            lines.add(
                name
                    + ": one thread serves "
                    + (outcome.mostStreams() == Plan.MOST_STREAMS ? "at least " : "")
                    + ReportText.count(outcome.mostStreams(), "stream")
                    + " within the deadline.");
          }
        });
    return TextReport.joined(lines);
  }

  /** It has only the percentiles that the number of frames supports. */
  private List<List<String>> table(String title, Function<Outcome, Tally> run, boolean isWarm) {
    List<Double> percentiles =
        PERCENTILES.stream()
            .filter(
                percent ->
                    outcomes.values().stream()
                        .anyMatch(outcome -> run.apply(outcome).supports(percent)))
            .toList();
    boolean withQuality =
        isWarm && outcomes.values().stream().anyMatch(outcome -> outcome.quality() != null);
    List<String> head =
        new ArrayList<>(isWarm ? List.of(title, "Frames") : List.of(title, "Frames", "First"));
    percentiles.forEach(percent -> head.add("p" + ReportText.plain(percent)));
    head.addAll(List.of("Max", "Missed", "Bytes a frame", "GC, ms"));
    head.addAll(withQuality ? List.of("Mean SD, dB") : List.of());
    List<List<String>> rows = new ArrayList<>(List.of(head));
    outcomes.forEach(
        (name, outcome) -> {
          Tally tally = run.apply(outcome);
          List<String> row = new ArrayList<>(List.of(name, "" + tally.frames));
          row.addAll(isWarm ? List.of() : List.of(ReportText.figure(tally.first / 1e3)));
          percentiles.forEach(
              percent -> row.add(ReportText.figure(tally.percentileMicros(percent))));
          row.addAll(
              List.of(
                  ReportText.figure(tally.max / 1e3),
                  "" + tally.missed,
                  ReportText.figure(tally.bytesPerFrame),
                  "" + tally.gcMillis));
          row.addAll(withQuality ? List.of(describe(outcome.quality())) : List.of());
          rows.add(row);
        });
    return rows;
  }

  private static String describe(Outcome.@Nullable Quality quality) {
    return quality == null
        ? "-"
        : ReportText.figure(quality.meanDb())
            + (quality.failed() == 0 ? "" : ", " + quality.failed() + " failed");
  }

  public void writeJson(Writer out) throws IOException {
    JsonFields.document(
        "lsf4j-latency",
        VERSION,
        out,
        json -> {
          JsonFields fields = new JsonFields(json);
          json.writeStringField("lsf4jVersion", ReportText.version());
          json.writeStringField("processor", processor);
          json.writeFieldName("jvmOptions");
          json.writeArray(jvmOptions.toArray(String[]::new), 0, jvmOptions.size());
          json.writeNumberField("sampleRate", plan.rate());
          fields.number("frameMs", plan.period() / 1e6);
          json.writeNumberField("streams", plan.streams());
          json.writeArrayFieldStart("contestants");
          for (Map.Entry<String, Outcome> contestant : outcomes.entrySet()) {
            write(json, contestant.getKey(), contestant.getValue());
          }
          json.writeEndArray();
          fields.texts("failures", failures);
        });
  }

  private static void write(JsonGenerator json, String name, Outcome outcome) throws IOException {
    json.writeStartObject();
    json.writeStringField("name", name);
    json.writeStringField("jvm", outcome.jvm());
    write(json, "warm", outcome.warm());
    write(json, "cold", outcome.cold());
    Outcome.Quality quality = outcome.quality();
    if (quality != null) {
      new JsonFields(json).number("meanDb", quality.meanDb());
      json.writeNumberField("failedFrames", quality.failed());
    }
    if (outcome.mostStreams() >= 0) {
      json.writeNumberField("mostStreams", outcome.mostStreams());
    }
    json.writeEndObject();
  }

  private static void write(JsonGenerator json, String name, Tally tally) throws IOException {
    JsonFields fields = new JsonFields(json);
    json.writeObjectFieldStart(name);
    json.writeNumberField("frames", tally.frames);
    json.writeNumberField("missed", tally.missed);
    json.writeNumberField("abandoned", tally.abandoned);
    fields.number("firstUs", tally.first / 1e3);
    for (double percent : PERCENTILES) {
      fields.number(
          "p" + ReportText.plain(percent).replace(".", "") + "Us", tally.percentileMicros(percent));
    }
    fields.number("maxUs", tally.max / 1e3);
    fields.number("bytesPerFrame", tally.bytesPerFrame);
    json.writeNumberField("gcMs", tally.gcMillis);
    json.writeEndObject();
  }

  /**
   * The first contestant's warm run also stands without a tag, which is what a reader takes by
   * default.
   */
  public String log() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    HistogramLogWriter log = new HistogramLogWriter(new PrintStream(bytes, true, UTF_8));
    long start =
        outcomes.values().stream()
            .mapToLong(outcome -> outcome.cold().intervals[0].getStartTimeStamp())
            .min()
            .orElse(0);
    log.outputLogFormatVersion();
    log.outputComment("Values are in nanoseconds.");
    log.outputStartTime(start);
    log.outputBaseTime(start);
    log.setBaseTime(start);
    log.outputLegend();
    outcomes.forEach(
        (name, outcome) -> {
          String tag = name.replaceAll("[,\\s\\p{Cc}]+", "_");
          Stream.of(outcome.cold().intervals)
              .forEach(interval -> output(log, interval, tag + "-cold"));
          for (Histogram interval : outcome.warm().intervals) {
            output(log, interval, tag + "-warm");
            if (name.equals(outcomes.keySet().iterator().next())) {
              output(log, interval, null);
            }
          }
        });
    return bytes.toString(UTF_8);
  }

  private static void output(HistogramLogWriter log, Histogram interval, @Nullable String tag) {
    Histogram tagged = interval.copy();
    tagged.setTag(tag);
    log.outputIntervalHistogram(tagged);
  }

  public Chart chart() {
    Chart chart =
        new Chart(
            "latency",
            "Warm latency, " + ReportText.count(plan.streams(), "stream"),
            "",
            Axis.logarithmic("Microseconds from when the frame was due", 1e-3)
                .marking(plan.period() / 1e3, "deadline"),
            Axis.logarithmic("Frames that take longer (%)", 1e-9).including(100).marking(1, "p99"));
    int colour = 0;
    for (Map.Entry<String, Outcome> contestant : outcomes.entrySet()) {
      Tally warm = contestant.getValue().warm();
      chart.addTail(
          contestant.getKey(),
          colour++,
          warm.frames,
          percent -> percent == 100 ? warm.max / 1e3 : warm.percentileMicros(percent));
    }
    return chart;
  }
}
