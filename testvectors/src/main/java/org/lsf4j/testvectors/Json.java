package org.lsf4j.testvectors;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A value in the vector files. */
public final class Json {
  private static final JsonFactory FACTORY =
      JsonFactory.builder().enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS).build();

  private final String text;
  private final List<Json> elements = new ArrayList<>();
  private final Map<String, Json> members = new LinkedHashMap<>();

  private Json(JsonParser parser) throws IOException {
    text = parser.getText();
    if (parser.isExpectedStartArrayToken()) {
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        elements.add(new Json(parser));
      }
    } else if (parser.isExpectedStartObjectToken()) {
      for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
        parser.nextToken();
        members.put(name, new Json(parser));
      }
    }
  }

  public static Json parse(String text) {
    try (JsonParser parser = FACTORY.createParser(text)) {
      parser.nextToken();
      return new Json(parser);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the member reached by following the keys from this object. */
  public Json get(String... keys) {
    Json at = this;
    for (String key : keys) {
      at = Objects.requireNonNull(at.members.get(key), () -> "no member " + key);
    }
    return at;
  }

  /** Returns the names of this object's members. */
  public List<String> keys() {
    return List.copyOf(members.keySet());
  }

  /** Returns the element of this array whose {@code id} member is the one given. */
  public Json withId(String id) {
    return elements.stream().filter(e -> e.get("id").text().equals(id)).findFirst().orElseThrow();
  }

  /** Returns the elements of this array. */
  public List<Json> elements() {
    return List.copyOf(elements);
  }

  /** Returns a string without its quotes, or a number or literal as written. */
  public String text() {
    return text;
  }

  /** Returns this number. */
  public double number() {
    return Double.parseDouble(text);
  }

  /** Returns this array of numbers. */
  public double[] numbers() {
    return elements.stream().mapToDouble(Json::number).toArray();
  }

  /** Returns this array of arrays of numbers. */
  public double[][] matrix() {
    return elements.stream().map(Json::numbers).toArray(double[][]::new);
  }
}
