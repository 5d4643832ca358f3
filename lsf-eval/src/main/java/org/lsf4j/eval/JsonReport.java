package org.lsf4j.eval;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lsf4j.core.LsfStatus;
import org.lsf4j.frontend.AnalysisSettings;

/**
 * The report for programs. Fields may be added within a version, but none is changed or removed.
 */
final class JsonReport {
  private static final int VERSION = 1;

  private final JsonGenerator json;

  private JsonReport(JsonGenerator json) {
    this.json = json;
  }

  static String of(Evaluation evaluation) {
    StringWriter text = new StringWriter();
    JsonFactory factory =
        JsonFactory.builder().enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER).build();
    try (JsonGenerator json = factory.createGenerator(text).useDefaultPrettyPrinter()) {
      new JsonReport(json).write(evaluation);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text + "\n";
  }

  private void write(Evaluation evaluation) throws IOException {
    json.writeStartObject();
    json.writeStringField("format", "lsf4j-evaluation");
    json.writeNumberField("version", VERSION);
    json.writeArrayFieldStart("groups");
    for (Group group : evaluation.groups()) {
      write(group, evaluation.budget);
    }
    json.writeEndArray();
    json.writeNumberField("notAudioCount", evaluation.notAudio);
    json.writeNumberField("unreadableCount", evaluation.problems.unreadableCount);
    json.writeNumberField("warningCount", evaluation.problems.warningCount);
    texts("unreadable", evaluation.problems.unreadable);
    json.writeNumberField("damagedCount", evaluation.problems.damagedCount);
    texts("damaged", evaluation.problems.damaged);
    texts("warnings", evaluation.problems.warnings);
    json.writeEndObject();
  }

  private void write(Group group, OptionalDouble budget) throws IOException {
    AnalysisSettings settings = group.settings();
    json.writeStartObject();
    json.writeNumberField("sampleRate", settings.sampleRate());
    json.writeNumberField("order", settings.order());
    json.writeNumberField("frameLength", settings.frameLength());
    json.writeNumberField("hop", settings.hop());
    json.writeStringField("window", settings.window().name().toLowerCase(Locale.ROOT));
    number("preEmphasis", settings.preEmphasis());
    number("lagWindowHz", settings.lagWindow());
    number("whiteNoise", settings.whiteNoise());
    number("gateDb", group.gate);
    numbers("bandHz", DoubleStream.of(group.lowHz, group.highHz));
    json.writeNumberField("points", group.points);
    json.writeNumberField("files", group.files());
    json.writeNumberField("frames", group.frames());
    json.writeNumberField("quietFrames", group.quietFrames());
    json.writeNumberField("brokenFrames", group.brokenFrames());
    if (budget.isPresent()) {
      number("budgetDb", budget.getAsDouble());
      json.writeStringField(
          "cheapest", group.cheapestWithin(budget.getAsDouble()).map(Score::name).orElse(null));
    }
    json.writeArrayFieldStart("methods");
    for (Score score : group.scores()) {
      write(score, settings.order());
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void write(Score score, int order) throws IOException {
    json.writeStartObject();
    json.writeStringField("name", score.name());
    if (score.candidate.qd != null) {
      number("alpha", score.qd().alpha());
      json.writeNumberField("iterations", score.qd().iterations());
    }
    json.writeNumberField("frames", score.frames());
    number("meanDb", score.meanDistortion());
    number("worstDb", score.worstDistortion());
    json.writeObjectFieldStart("percentileDb");
    for (double percent : Tables.PERCENTILES) {
      number(Tables.plain(percent), score.percentile(percent));
    }
    json.writeEndObject();
    json.writeObjectFieldStart("percentOverDb");
    for (int t = 0; t < Score.THRESHOLDS.size(); t++) {
      number(Score.THRESHOLDS.get(t).toString(), score.percentOver(t));
    }
    json.writeEndObject();
    numbers("meanErrorRad", IntStream.range(0, order).mapToDouble(score::meanError));
    numbers("worstErrorRad", IntStream.range(0, order).mapToDouble(score::worstError));
    json.writeObjectFieldStart("failures");
    for (Map.Entry<LsfStatus, Long> failure : score.failures().entrySet()) {
      json.writeNumberField(failure.getKey().name(), failure.getValue());
    }
    json.writeEndObject();
    json.writeArrayFieldStart("worstFrames");
    for (WorstFrame frame : score.worstFrames) {
      json.writeStartObject();
      json.writeStringField("file", frame.file());
      number("time", frame.time());
      number("db", frame.distortion());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void texts(String name, Map<String, String> texts) throws IOException {
    json.writeObjectFieldStart(name);
    for (Map.Entry<String, String> entry : texts.entrySet()) {
      json.writeStringField(entry.getKey(), entry.getValue());
    }
    json.writeEndObject();
  }

  private void numbers(String name, DoubleStream values) throws IOException {
    json.writeArrayFieldStart(name);
    for (double value : values.toArray()) {
      number(value);
    }
    json.writeEndArray();
  }

  private void number(String name, double value) throws IOException {
    json.writeFieldName(name);
    number(value);
  }

  private void number(double value) throws IOException {
    if (Double.isNaN(value)) {
      json.writeNull();
    } else {
      json.writeNumber(value);
    }
  }
}
