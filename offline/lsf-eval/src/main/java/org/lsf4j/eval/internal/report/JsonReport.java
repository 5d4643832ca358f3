package org.lsf4j.eval.internal.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lsf4j.core.LsfStatus;
import org.lsf4j.eval.internal.model.EvaluationResult;
import org.lsf4j.eval.internal.model.GroupTally;
import org.lsf4j.eval.internal.model.ScoreTally;
import org.lsf4j.frontend.AnalysisSettings;

/**
 * The report for programs. Fields may be added within a version, but none is changed or removed.
 */
public final class JsonReport {
  private static final int VERSION = 1;

  private final JsonGenerator json;
  private final JsonFields fields;

  private JsonReport(JsonGenerator json) {
    this.json = json;
    fields = new JsonFields(json);
  }

  public static String of(EvaluationResult evaluation) {
    return JsonFields.text(
        out ->
            JsonFields.document(
                "lsf4j-evaluation", VERSION, out, json -> new JsonReport(json).write(evaluation)));
  }

  private void write(EvaluationResult evaluation) throws IOException {
    json.writeArrayFieldStart("groups");
    for (GroupTally group : evaluation.groups()) {
      write(group, evaluation.budget());
    }
    json.writeEndArray();
    json.writeNumberField("notAudioCount", evaluation.notAudio());
    json.writeNumberField("unreadableCount", evaluation.problems().unreadableCount);
    json.writeNumberField("warningCount", evaluation.problems().warningCount);
    fields.texts("unreadable", evaluation.problems().unreadable);
    json.writeNumberField("damagedCount", evaluation.problems().damagedCount);
    fields.texts("damaged", evaluation.problems().damaged);
    fields.texts("warnings", evaluation.problems().warnings);
  }

  private void write(GroupTally group, OptionalDouble budget) throws IOException {
    AnalysisSettings settings = group.settings();
    json.writeStartObject();
    fields.settings(settings);
    fields.number("gateDb", group.gate);
    fields.numbers("bandHz", DoubleStream.of(group.lowHz, group.highHz));
    json.writeNumberField("points", group.points);
    json.writeNumberField("files", group.files());
    json.writeNumberField("frames", group.frames());
    json.writeNumberField("quietFrames", group.quietFrames());
    json.writeNumberField("brokenFrames", group.brokenFrames());
    if (budget.isPresent()) {
      fields.number("budgetDb", budget.getAsDouble());
      json.writeStringField(
          "cheapest",
          group.cheapestWithin(budget.getAsDouble()).map(ScoreTally::name).orElse(null));
    }
    json.writeArrayFieldStart("methods");
    for (ScoreTally score : group.scores()) {
      write(score, settings.order());
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void write(ScoreTally score, int order) throws IOException {
    json.writeStartObject();
    json.writeStringField("name", score.name());
    if (score.candidate.qd() != null) {
      fields.number("alpha", score.qd().alpha());
      json.writeNumberField("iterations", score.qd().iterations());
    }
    fields.distortions(score.distortions);
    fields.numbers("meanErrorRad", IntStream.range(0, order).mapToDouble(score::meanError));
    fields.numbers("worstErrorRad", IntStream.range(0, order).mapToDouble(score::worstError));
    json.writeObjectFieldStart("failures");
    for (Map.Entry<LsfStatus, Long> failure : score.failures().entrySet()) {
      json.writeNumberField(failure.getKey().name(), failure.getValue());
    }
    json.writeEndObject();
    fields.worstFrames(score.worstFrames);
    json.writeEndObject();
  }
}
