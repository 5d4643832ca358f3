package org.lsf4j.eval.internal.export;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lsf4j.core.LsfStatus;
import org.lsf4j.eval.internal.model.EvaluationResult;
import org.lsf4j.eval.internal.model.GroupResult;
import org.lsf4j.eval.internal.study.Notes;

/**
 * An evaluation for programs. Fields may be added within a version, but none is changed or removed.
 */
public final class EvaluationJson {
  private static final int VERSION = 1;
  private static final int WORST_FRAMES = 5;

  private final JsonGenerator json;
  private final JsonFields fields;
  private final EvaluationResult evaluation;

  private EvaluationJson(JsonGenerator json, EvaluationResult evaluation) {
    this.json = json;
    this.evaluation = evaluation;
    fields = new JsonFields(json);
  }

  public static void write(EvaluationResult evaluation, Writer out) throws IOException {
    JsonFields.document(
        "lsf4j-evaluation", VERSION, out, json -> new EvaluationJson(json, evaluation).write());
  }

  private void write() throws IOException {
    Notes notes = evaluation.notes();
    fields.origin(evaluation.settings().command());
    json.writeArrayFieldStart("groups");
    for (GroupResult group : evaluation.groups()) {
      write(group, evaluation.budget());
    }
    json.writeEndArray();
    json.writeNumberField("notAudioCount", evaluation.notAudio());
    json.writeNumberField("unreadableCount", notes.notScored.size());
    json.writeNumberField("warningCount", notes.warnings.size());
    fields.texts("unreadable", Notes.first(notes.notScored));
    json.writeNumberField("damagedCount", notes.partlyScored.size());
    fields.texts("damaged", Notes.first(notes.partlyScored));
    fields.texts("warnings", Notes.first(notes.warnings));
  }

  private void write(GroupResult group, OptionalDouble budget) throws IOException {
    json.writeStartObject();
    fields.settings(group.settings());
    fields.number("gateDb", group.rules().gate);
    fields.numbers("bandHz", DoubleStream.of(group.rules().lowHz, group.highHz()));
    json.writeNumberField("points", group.rules().points);
    json.writeNumberField("files", group.study().fileCount());
    json.writeNumberField("frames", group.frames());
    json.writeNumberField("quietFrames", group.quietFrames());
    json.writeNumberField("brokenFrames", group.brokenFrames());
    if (budget.isPresent()) {
      fields.number("budgetDb", budget.getAsDouble());
      json.writeStringField(
          "cheapest",
          group
              .cheapestWithin(budget.getAsDouble())
              .map(score -> score.system().info.name())
              .orElse(null));
    }
    json.writeStringField("baseline", group.systems().get(group.study().baseline).info.name());
    json.writeArrayFieldStart("methods");
    for (GroupResult.Score score : group.scores()) {
      write(score, group.settings().order());
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void write(GroupResult.Score score, int order) throws IOException {
    json.writeStartObject();
    new SystemJson(json, evaluation.settings().measures())
        .write(score.system(), WORST_FRAMES, false);
    if (score.isQd()) {
      fields.number("alpha", score.qd().alpha());
      json.writeNumberField("iterations", score.qd().iterations());
    }
    fields.numbers(
        "meanErrorRad", IntStream.range(0, order).mapToDouble(score.errors()::meanError));
    fields.numbers(
        "worstErrorRad", IntStream.range(0, order).mapToDouble(score.errors()::worstError));
    json.writeObjectFieldStart("failures");
    for (Map.Entry<LsfStatus, Long> failure : score.errors().failures().entrySet()) {
      json.writeNumberField(failure.getKey().name(), failure.getValue());
    }
    json.writeEndObject();
    json.writeEndObject();
  }
}
