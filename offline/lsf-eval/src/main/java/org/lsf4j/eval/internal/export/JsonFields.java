package org.lsf4j.eval.internal.export;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.lsf4j.core.Warp;
import org.lsf4j.eval.internal.report.ReportText;
import org.lsf4j.frontend.AnalysisSettings;

/** What the JSON reports share. A figure over no frames is null. */
public final class JsonFields {
  private final JsonGenerator json;

  /** Writes the fields of a report after its format and version. */
  public interface Body {
    void write(JsonGenerator json) throws IOException;
  }

  public JsonFields(JsonGenerator json) {
    this.json = json;
  }

  /** Writes a whole report. */
  public interface Document {
    void writeTo(Writer out) throws IOException;
  }

  public static String text(Document document) {
    StringWriter text = new StringWriter();
    try {
      document.writeTo(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  public static void document(String format, int version, Writer out, Body body)
      throws IOException {
    JsonFactory factory =
        JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build();
    try (JsonGenerator json = factory.createGenerator(out).useDefaultPrettyPrinter()) {
      json.writeStartObject();
      json.writeStringField("format", format);
      json.writeNumberField("version", version);
      body.write(json);
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  /** Says what made a report. */
  public void origin(String command) throws IOException {
    json.writeStringField("lsf4jVersion", ReportText.version());
    json.writeStringField("command", command.isEmpty() ? null : command);
  }

  public void settings(AnalysisSettings settings) throws IOException {
    json.writeNumberField("sampleRate", settings.sampleRate());
    json.writeNumberField("order", settings.order());
    json.writeNumberField("frameLength", settings.frameLength());
    json.writeNumberField("hop", settings.hop());
    json.writeStringField("window", settings.windowName());
    json.writeBooleanField("centered", settings.isCentered());
    json.writeBooleanField("snipEdges", settings.snipsEdges());
    json.writeStringField("lpc", settings.method().name().toLowerCase(Locale.ROOT));
    number("preEmphasis", settings.preEmphasis());
    number("lagWindowHz", settings.lagWindow());
    number("whiteNoise", settings.whiteNoise());
    warp(settings.warp());
  }

  /** A plain model has no fields for it. */
  void warp(Warp warp) throws IOException {
    if (!warp.equals(Warp.NONE)) {
      number("warp", warp.alpha());
      number("gamma", warp.gamma());
      json.writeStringField("frequencyAxis", "linear");
    }
  }

  public void texts(String name, Map<String, String> texts) throws IOException {
    json.writeObjectFieldStart(name);
    for (Map.Entry<String, String> entry : texts.entrySet()) {
      json.writeStringField(entry.getKey(), entry.getValue());
    }
    json.writeEndObject();
  }

  public void numbers(String name, DoubleStream values) throws IOException {
    json.writeArrayFieldStart(name);
    for (double value : values.toArray()) {
      number(value);
    }
    json.writeEndArray();
  }

  public void number(String name, double value) throws IOException {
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
