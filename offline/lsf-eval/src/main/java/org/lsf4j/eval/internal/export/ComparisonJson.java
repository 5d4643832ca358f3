package org.lsf4j.eval.internal.export;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.stream.DoubleStream;
import org.lsf4j.eval.internal.model.ComparisonResult;
import org.lsf4j.eval.internal.model.ScoringRules;
import org.lsf4j.eval.internal.study.SystemResult;
import org.lsf4j.frontend.AnalysisSettings;

/**
 * A comparison for programs. Fields may be added within a version, but none is changed or removed.
 */
public final class ComparisonJson {
  private static final int VERSION = 1;
  private static final int WORST_FRAMES = 10;

  private ComparisonJson() {}

  public static void write(ComparisonResult comparison, Writer out) throws IOException {
    JsonFields.document("lsf4j-comparison", VERSION, out, json -> write(comparison, json));
  }

  private static void write(ComparisonResult comparison, JsonGenerator json) throws IOException {
    JsonFields fields = new JsonFields(json);
    ScoringRules rules = comparison.rules;
    SystemJson systems = new SystemJson(json, comparison.study.settings.measures());
    fields.origin(comparison.study.settings.command());
    systems.write(comparison.systems().get(0), WORST_FRAMES, true);
    json.writeNumberField("quietFrames", comparison.quietFrames.get());
    json.writeNumberField("unsharedFrames", comparison.unsharedFrames.get());
    json.writeBooleanField("gated", comparison.isGated());
    if (!rules.prefilter.isEmpty()) {
      fields.numbers(
          "prefilterHz",
          rules.prefilter.stream().mapToDouble(hz -> Double.isInfinite(hz) ? Double.NaN : hz));
    }
    fields.number("gateDb", rules.gate);
    fields.numbers(
        "bandHz",
        DoubleStream.of(rules.lowHz, Double.isInfinite(rules.highHz) ? Double.NaN : rules.highHz));
    json.writeNumberField("points", rules.points);
    if (comparison.warps.size() == 1) {
      fields.warp(comparison.warps.values().iterator().next());
    }
    json.writeArrayFieldStart("frontEnds");
    for (AnalysisSettings settings : comparison.frontEnds.values()) {
      json.writeStartObject();
      fields.settings(settings);
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("systems");
    for (SystemResult system : comparison.systems()) {
      json.writeStartObject();
      systems.write(system, WORST_FRAMES, true);
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("unpaired");
    for (String file : comparison.notes.unpaired.sortedKeys()) {
      json.writeString(file);
    }
    json.writeEndArray();
    fields.texts("notScored", comparison.notes.notScored);
    fields.texts("partlyScored", comparison.notes.partlyScored);
    fields.texts("warnings", comparison.notes.warnings);
  }
}
