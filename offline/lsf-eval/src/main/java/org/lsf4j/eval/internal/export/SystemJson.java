package org.lsf4j.eval.internal.export;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.stream.DoubleStream;
import org.lsf4j.eval.internal.report.ReportText;
import org.lsf4j.eval.internal.study.Estimate;
import org.lsf4j.eval.internal.study.FileScore;
import org.lsf4j.eval.internal.study.Measure;
import org.lsf4j.eval.internal.study.Spread;
import org.lsf4j.eval.internal.study.Sums;
import org.lsf4j.eval.internal.study.SystemInfo;
import org.lsf4j.eval.internal.study.SystemResult;
import org.lsf4j.eval.internal.study.WorstFrame;

/** One system's fields, which an evaluation's JSON and a comparison's share. */
final class SystemJson {
  private final JsonGenerator json;
  private final JsonFields fields;
  private final List<Measure> measures;

  SystemJson(JsonGenerator json, List<Measure> measures) {
    this.json = json;
    this.measures = measures;
    fields = new JsonFields(json);
  }

  void write(SystemResult system, int worstFrames, boolean withFrameNumbers) throws IOException {
    identity(system);
    sums(system.total);
    interval("meanCi95Db", system.mean);
    json.writeStringField("ciUnit", system.unit());
    json.writeNumberField("ciUnits", system.mean.units());
    if (!system.mean.hasInterval()) {
      json.writeStringField("ciNote", system.intervalNote());
    }
    json.writeObjectFieldStart("percentileDb");
    for (double percent : Spread.PERCENTILES) {
      fields.number(ReportText.plain(percent), system.spread.percentile(percent));
    }
    json.writeEndObject();
    json.writeBooleanField("transparent", system.total.faults().isEmpty());
    if (system.difference.isPresent()) {
      json.writeObjectFieldStart("difference");
      json.writeNumberField("frames", system.total.pairedFrames());
      fields.number("meanDb", system.difference.get().mean());
      interval("meanCi95Db", system.difference.get());
      fields.number("pValue", system.difference.get().pValue());
      json.writeEndObject();
    }
    groups(system);
    json.writeArrayFieldStart("files");
    for (FileScore file : system.files) {
      file(file);
    }
    json.writeEndArray();
    json.writeArrayFieldStart("worstFrames");
    for (WorstFrame frame : system.spread.worstFrames().stream().limit(worstFrames).toList()) {
      json.writeStartObject();
      json.writeStringField("file", frame.file());
      fields.number("time", frame.time());
      if (withFrameNumbers) {
        json.writeNumberField("frame", frame.frame());
      }
      fields.number("db", frame.distortion());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void identity(SystemResult system) throws IOException {
    json.writeStringField("name", system.info.name());
    json.writeStringField("label", system.label);
    if (system.info.bits() > 0) {
      json.writeNumberField("bits", system.info.bits());
    }
    if (system.info.coding().isPresent()) {
      SystemInfo.Coding coding = system.info.coding().get();
      json.writeStringField("codebook", coding.codebook());
      json.writeStringField("codebookId", coding.id());
      json.writeStringField("effort", coding.effort());
      fields.number("lossPercent", coding.lossPercent());
      fields.number("realisedLossPercent", system.total.percentLost());
    }
  }

  private void sums(Sums sums) throws IOException {
    json.writeNumberField("frames", sums.frames());
    for (int m = 0; m < measures.size(); m++) {
      fields.number(measures.get(m).jsonField, sums.mean(m));
    }
    fields.number("worstDb", sums.worst());
    json.writeObjectFieldStart("percentOverDb");
    for (int decibels : Sums.THRESHOLDS) {
      fields.number(Integer.toString(decibels), sums.percentOver(decibels));
    }
    json.writeEndObject();
  }

  private void interval(String name, Estimate estimate) throws IOException {
    if (estimate.hasInterval()) {
      fields.numbers(name, DoubleStream.of(estimate.low(), estimate.high()));
    } else {
      json.writeNullField(name);
    }
  }

  private void groups(SystemResult system) throws IOException {
    json.writeArrayFieldStart("byGroup");
    for (SystemResult.GroupScore group : system.groups) {
      json.writeStartObject();
      json.writeStringField("name", group.name());
      json.writeNumberField("files", group.mean().units());
      sums(group.sums());
      interval("meanCi95Db", group.mean());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void file(FileScore file) throws IOException {
    json.writeStartObject();
    json.writeStringField("name", file.name());
    if (!file.group().isEmpty()) {
      json.writeStringField("group", file.group());
    }
    if (file.pair().isPresent()) {
      FileScore.Pair pair = file.pair().get();
      json.writeStringField("reference", pair.reference().toString());
      json.writeStringField("test", pair.test().toString());
      if (pair.sampleRate() > 0) {
        json.writeNumberField("sampleRate", pair.sampleRate());
      }
      json.writeNumberField("order", pair.order());
      json.writeNumberField("delaySamples", pair.delaySamples());
      json.writeNumberField("delayJumps", pair.jumps());
      fields.number("driftPpm", pair.driftPpm());
    }
    sums(file.sums());
    json.writeEndObject();
  }
}
