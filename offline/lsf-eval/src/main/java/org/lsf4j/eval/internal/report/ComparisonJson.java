package org.lsf4j.eval.internal.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.stream.DoubleStream;
import org.lsf4j.eval.internal.model.ComparisonResult;
import org.lsf4j.eval.internal.model.PairScore;
import org.lsf4j.eval.internal.model.ScoringRules;
import org.lsf4j.frontend.AnalysisSettings;

/**
 * A comparison for programs. Fields may be added within a version, but none is changed or removed.
 */
public final class ComparisonJson {
  private static final int VERSION = 1;

  private ComparisonJson() {}

  public static void write(ComparisonResult comparison, Writer out) throws IOException {
    JsonFields.document("lsf4j-comparison", VERSION, out, json -> write(comparison, json));
  }

  private static void write(ComparisonResult comparison, JsonGenerator json) throws IOException {
    JsonFields fields = new JsonFields(json);
    ScoringRules rules = comparison.rules;
    fields.distortions(comparison.distortions);
    json.writeNumberField("quietFrames", comparison.quietFrames);
    fields.number("gateDb", rules.gate);
    fields.numbers(
        "bandHz",
        DoubleStream.of(rules.lowHz, Double.isInfinite(rules.highHz) ? Double.NaN : rules.highHz));
    json.writeNumberField("points", rules.points);
    json.writeArrayFieldStart("frontEnds");
    for (AnalysisSettings settings : comparison.frontEnds.values()) {
      json.writeStartObject();
      fields.settings(settings);
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("files");
    for (PairScore file : comparison.files()) {
      json.writeStartObject();
      json.writeStringField("name", file.name());
      json.writeStringField("reference", file.reference().toString());
      json.writeStringField("test", file.test().toString());
      if (file.sampleRate() > 0) {
        json.writeNumberField("sampleRate", file.sampleRate());
      }
      json.writeNumberField("order", file.order());
      json.writeNumberField("delaySamples", file.delaySamples());
      json.writeNumberField("delayJumps", file.jumps());
      fields.number("driftPpm", file.driftPpm());
      json.writeNumberField("frames", file.frames());
      fields.number("meanDb", file.meanDistortion());
      fields.number("worstDb", file.worstDistortion());
      json.writeEndObject();
    }
    json.writeEndArray();
    fields.worstFrames(comparison.worstFrames);
    json.writeFieldName("unpaired");
    String[] unpaired = comparison.unpaired().toArray(String[]::new);
    json.writeArray(unpaired, 0, unpaired.length);
    fields.texts("notScored", comparison.notScored());
    fields.texts("partlyScored", comparison.partlyScored());
    fields.texts("warnings", comparison.warnings());
  }
}
