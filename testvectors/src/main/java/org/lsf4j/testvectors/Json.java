package org.lsf4j.testvectors;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;

/** A value in the vector files. Reads only the JSON they use: strings have no escapes. */
public final class Json {
  private static final Pattern TOKEN = Pattern.compile("\"[^\"]*\"|[{}\\[\\]]|[^\\s,:{}\\[\\]]+");

  private final String token;
  private final List<Json> children = new ArrayList<>();

  private Json(String token, Iterator<String> rest) {
    this.token = token;
    if (token.equals("{") || token.equals("[")) {
      for (String next = rest.next(); !next.equals("}") && !next.equals("]"); next = rest.next()) {
        children.add(new Json(next, rest));
      }
    }
  }

  static Json parse(String text) {
    Iterator<String> tokens = TOKEN.matcher(text).results().map(match -> match.group()).iterator();
    return new Json(tokens.next(), tokens);
  }

  /** Returns the member reached by following the keys from this object. */
  public Json get(String... keys) {
    Json at = this;
    for (String key : keys) {
      at = at.member(key);
    }
    return at;
  }

  private Json member(String key) {
    for (int i = 0; i < children.size(); i += 2) {
      if (children.get(i).text().equals(key)) {
        return children.get(i + 1);
      }
    }
    throw new IllegalArgumentException("no member " + key);
  }

  /** Returns the element of this array whose {@code id} member is the one given. */
  public Json withId(String id) {
    return children.stream().filter(e -> e.get("id").text().equals(id)).findFirst().orElseThrow();
  }

  /** Returns the elements of this array. */
  public List<Json> elements() {
    return List.copyOf(children);
  }

  /** Returns a string without its quotes, or a number or literal as written. */
  public String text() {
    return token.replace("\"", "");
  }

  /** Returns this number. */
  public double number() {
    return Double.parseDouble(text());
  }

  /** Returns this array of numbers. */
  public double[] numbers() {
    return children.stream().mapToDouble(Json::number).toArray();
  }

  /** Returns this array of arrays of numbers. */
  public double[][] matrix() {
    return children.stream().map(Json::numbers).toArray(double[][]::new);
  }
}
