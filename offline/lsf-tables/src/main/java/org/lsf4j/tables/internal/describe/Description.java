package org.lsf4j.tables.internal.describe;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.lsf4j.core.Warp;
import org.lsf4j.frontend.AnalysisSettings;
import org.lsf4j.tables.Kind;
import org.lsf4j.tables.TableFormat;
import org.lsf4j.tables.TableOptions;

/**
 * What a stored table holds, as the fields of one JSON object. docs/commands.md lists them. Fields
 * that this release does not know are kept.
 *
 * @param fields texts, truth values, and numbers as {@code Long} or {@code Double}
 */
public record Description(Map<String, Object> fields) {
  public static final Description NONE = new Description(Map.of());

  static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .build();

  /**
   * The fields that say which sound the frames are of, and how their filters were fitted. They pass
   * from a table to those made of it.
   */
  private static final List<String> ANALYSIS =
      List.of(
          "sampleRate",
          "frameLength",
          "hop",
          "placement",
          "preEmphasis",
          "window",
          "lpc",
          "lagWindowHz",
          "whiteNoise",
          "warp",
          "gamma");

  /** The kind of a table of codes, whose other columns are LSFs. */
  public static final String CODES = "codes";

  /** Returns what a caller says, under the names of these fields. */
  public static Description of(TableOptions options) {
    Description said = NONE;
    for (Map.Entry<TableOptions.Setting, Object> given : options.values().entrySet()) {
      said = said.with(fieldOf(given.getKey()), given.getValue());
    }
    return said.withRate(said.number("sampleRate"));
  }

  public static String fieldOf(TableOptions.Setting setting) {
    return switch (setting) {
      case FORMAT -> "fileFormat";
      case RATE -> "sampleRate";
      case GAIN_FIRST -> "gainColumn";
      case NO_LEADING_ONE -> "noLeadingOne";
      default -> setting.name().toLowerCase(Locale.ROOT);
    };
  }

  /** Starts a description. */
  public static Description of(Kind kind, TableFormat format, int order, boolean gainColumn) {
    return NONE.with("kind", kind)
        .with("fileFormat", format)
        .with("order", order)
        .with("gainColumn", gainColumn);
  }

  /** An enum goes by its name in lower case. */
  public Description with(String name, Object value) {
    Map<String, Object> more = new LinkedHashMap<>(fields);
    more.put(
        name,
        value instanceof Enum<?> choice
            ? choice.toString().toLowerCase(Locale.ROOT)
            : value instanceof Integer whole ? Long.valueOf(whole) : value);
    return new Description(more);
  }

  public Description with(Description other) {
    Map<String, Object> more = new LinkedHashMap<>(fields);
    more.putAll(other.fields);
    return new Description(more);
  }

  public Description withAnalysis(AnalysisSettings settings) {
    return with("sampleRate", settings.sampleRate())
        .with("frameLength", settings.frameLength())
        .with("hop", settings.hop())
        .with(
            "placement",
            settings.isCentered() ? "centered" : settings.snipsEdges() ? "inside" : "mirrored")
        .with("preEmphasis", settings.preEmphasis())
        .with("window", settings.windowName())
        .with("lpc", settings.method())
        .with("lagWindowHz", settings.lagWindow())
        .with("whiteNoise", settings.whiteNoise())
        .withWarp(settings.warp());
  }

  /** A plain model has no fields for it. */
  public Description withWarp(Warp warp) {
    return warp.equals(Warp.NONE)
        ? only(name -> !name.equals("warp") && !name.equals("gamma"))
        : with("warp", warp.alpha()).with("gamma", warp.gamma());
  }

  /** Throws {@link IllegalArgumentException} for fields that are out of range. */
  public Warp warp() {
    return Warp.NONE
        .withAlpha(has("warp") ? number("warp") : 0)
        .withGamma(has("gamma") ? number("gamma") : -1);
  }

  /** Tells whether the warp is known. Our own analysis or codebook has none unless it says so. */
  public boolean statesWarp() {
    return has("warp") || has("gamma") || has("window") || has("codebook");
  }

  /** Adds a sample rate, if it is above 0. */
  public Description withRate(double hz) {
    if (!(hz > 0 && hz < Integer.MAX_VALUE)) {
      return this;
    }
    return hz == Math.rint(hz) ? with("sampleRate", (long) hz) : with("sampleRate", hz);
  }

  public Description analysis() {
    return only(ANALYSIS::contains);
  }

  public boolean has(String name) {
    return fields.containsKey(name);
  }

  public <T extends Enum<T>> Optional<T> choice(String name, Class<T> type) {
    return Stream.of(type.getEnumConstants())
        .filter(choice -> choice.toString().equalsIgnoreCase(text(name)))
        .findFirst();
  }

  public Optional<Kind> kind() {
    return text("kind").equals(CODES) ? Optional.of(Kind.LSF) : choice("kind", Kind.class);
  }

  public TableFormat format() {
    return choice("fileFormat", TableFormat.class).orElse(TableFormat.CSV);
  }

  public Description only(Predicate<String> names) {
    Map<String, Object> kept = new LinkedHashMap<>(fields);
    kept.keySet().removeIf(names.negate());
    return new Description(kept);
  }

  /** Tells whether this has every field of another, with the same value. */
  public boolean includes(Description other) {
    return fields.entrySet().containsAll(other.fields.entrySet());
  }

  /** Adds the size and checksum by which a later change of the table is noticed. */
  public Description withContentOf(InputStream table) throws IOException {
    try (CheckedInputStream in = new CheckedInputStream(table, new CRC32())) {
      long bytes = in.transferTo(OutputStream.nullOutputStream());
      return with("bytes", bytes)
          .with("crc32", HexFormat.of().toHexDigits((int) in.getChecksum().getValue()));
    }
  }

  public boolean matches(Path table) throws IOException {
    return Files.isRegularFile(table)
        && includes(NONE.with("bytes", Files.size(table)))
        && includes(NONE.withContentOf(Files.newInputStream(table)));
  }

  /** Returns an empty text for a field that is not there. */
  public String text(String name) {
    return String.valueOf(fields.getOrDefault(name, ""));
  }

  public boolean flag(String name) {
    return Boolean.TRUE.equals(fields.get(name));
  }

  /** Returns NaN for a field that is not there. */
  public double number(String name) {
    return fields.get(name) instanceof Number number ? number.doubleValue() : Double.NaN;
  }

  /** Returns a field that is a whole number above 0. */
  public OptionalInt count(String name) {
    return fields.get(name) instanceof Long whole && whole > 0 && whole <= Integer.MAX_VALUE
        ? OptionalInt.of(whole.intValue())
        : OptionalInt.empty();
  }

  /**
   * Returns the time in seconds that a frame has in a CSV table, or NaN if the framing is not
   * known.
   */
  public double timeOf(long frame) {
    double hop = number("hop");
    return (frame * hop + (text("placement").equals("mirrored") ? Math.floor(hop / 2) : 0))
        / number("sampleRate");
  }

  /** Reads the scalar fields of the object that the parser has just entered. */
  static Description read(JsonParser json) throws IOException {
    Map<String, Object> fields = new LinkedHashMap<>();
    for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
      switch (Objects.requireNonNullElse(json.nextToken(), JsonToken.VALUE_NULL)) {
        case VALUE_STRING -> fields.put(name, json.getText());
        case VALUE_NUMBER_INT -> fields.put(name, json.getLongValue());
        case VALUE_NUMBER_FLOAT -> fields.put(name, json.getDoubleValue());
        case VALUE_TRUE, VALUE_FALSE -> fields.put(name, json.getBooleanValue());
        default -> json.skipChildren();
      }
    }
    return new Description(fields);
  }

  static Description parse(String text) throws IOException {
    try (JsonParser json = JSON.createParser(text)) {
      json.nextToken();
      return read(json);
    }
  }

  /** Returns the JSON on one line, or with a line for each field. */
  String toJson(boolean pretty) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = JSON.createGenerator(text)) {
      (pretty ? json.useDefaultPrettyPrinter() : json).writeStartObject();
      for (Map.Entry<String, Object> field : fields.entrySet()) {
        json.writePOJOField(field.getKey(), field.getValue());
      }
      json.writeEndObject();
    }
    return text.toString();
  }
}
