package org.lsf4j.corpus;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Tells a list's form from its first lines, and turns each line into an entry. One with no id gets
 * an empty one.
 */
final class ListParser {
  private static final int SAMPLE_LINES = 50;
  private static final double END = Double.POSITIVE_INFINITY;
  private static final Pattern SPACE = Pattern.compile("\\s+");
  private static final Pattern QUOTED = Pattern.compile("\".*\"");
  private static final Pattern MINUS_ONE = Pattern.compile("-1(\\.0*)?");
  private static final Pattern SECONDS =
      Pattern.compile("\\+?(\\d{1,12}(\\.\\d*)?|\\.\\d+)([eE][-+]?0*\\d{1,2})?");

  /** The forms of list. */
  enum Form {
    PATHS,
    KALDI,
    FAIRSEQ,
    JSON
  }

  private final Path list;
  private final BiConsumer<String, String> problems;
  private final JsonFactory json = new JsonFactory();

  /** The folder on the first line of fairseq's form. */
  private @Nullable Path root;

  ListParser(Path list, BiConsumer<String, String> problems) {
    this.list = list;
    this.problems = problems;
  }

  @Nullable Path root() {
    return root;
  }

  void read(boolean mustBeKaldi, Consumer<Utterance> entries) throws IOException {
    try (ListLines lines = ListLines.open(list)) {
      Deque<ListLines.Line> ahead = new ArrayDeque<>();
      for (ListLines.Line line = lines.next();
          line != null;
          line = ahead.size() < SAMPLE_LINES ? lines.next() : null) {
        ahead.add(line);
      }
      Form form =
          mustBeKaldi ? Form.KALDI : form(ahead.stream().map(ListLines.Line::text).toList());
      if (form == Form.FAIRSEQ) {
        try {
          root = locate(ahead.remove().text());
        } catch (IllegalArgumentException e) {
          throw new IOException("its first line is no folder: " + e.getMessage(), e);
        }
      }
      for (ListLines.Line line = ahead.poll();
          line != null;
          line = ahead.isEmpty() ? lines.next() : ahead.poll()) {
        try {
          entries.accept(parse(form, line));
        } catch (IllegalArgumentException e) {
          problems.accept(line.place(), String.valueOf(e.getMessage()));
        }
      }
    }
  }

  private Form form(List<String> lines) {
    if (lines.stream().anyMatch(line -> line.matches("\\{\\s*\".*"))) {
      return Form.JSON;
    }
    if (lines.size() > 1
        && !lines.get(0).contains("\t")
        && lines.stream().anyMatch(line -> line.matches(".*\t\"?\\d[\\d.eE+]*\"?"))) {
      return Form.FAIRSEQ;
    }
    // "a b.wav" may be a path with a space or an id and a path, so the files that exist decide.
    long paths = lines.stream().filter(this::exists).count();
    long pairs =
        lines.stream()
            .map(line -> SPACE.split(line, 2))
            .filter(words -> words.length == 2 && exists(words[1]))
            .count();
    if (paths > 0 || pairs > 0) {
      return paths >= pairs ? Form.PATHS : Form.KALDI;
    }
    return lines.stream().allMatch(line -> line.matches("[^\\s/\"]+\\s.*"))
        ? Form.KALDI
        : Form.PATHS;
  }

  private boolean exists(String text) {
    try {
      return Files.isRegularFile(locate(text));
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  /**
   * A relative path is taken from the working folder, as Kaldi does, and failing that from the
   * list's.
   */
  private Path locate(String text) {
    Path path = path(text);
    Path beside = list.resolveSibling(path);
    return path.isAbsolute() || Files.exists(path) || !Files.exists(beside) ? path : beside;
  }

  private static Path path(String text) {
    if (text.endsWith("|") || text.endsWith("|\"")) {
      throw new IllegalArgumentException(
          "it is a shell command, and those are never run; list the file that it reads or makes");
    }
    return Path.of(QUOTED.matcher(text).matches() ? text.substring(1, text.length() - 1) : text);
  }

  private Utterance parse(Form form, ListLines.Line line) {
    String text = line.text();
    return switch (form) {
      case PATHS -> new Utterance(0, "", line.place(), locate(text), 0, END);
      case FAIRSEQ ->
          new Utterance(
              0,
              "",
              line.place(),
              Objects.requireNonNull(root).resolve(path(text.split("\t", 2)[0])),
              0,
              END);
      case JSON -> fromJson(line);
      case KALDI -> {
        String[] words = SPACE.split(text, 2);
        if (words.length < 2) {
          throw new IllegalArgumentException("it is not an id and a path");
        }
        yield new Utterance(0, words[0], line.place(), locate(words[1]), 0, END);
      }
    };
  }

  private Utterance fromJson(ListLines.Line line) {
    Map<String, String> fields = new HashMap<>();
    try (JsonParser parser = json.createParser(line.text())) {
      parser.nextToken();
      for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
        JsonToken value = parser.nextToken();
        if (value != null && value.isScalarValue() && value != JsonToken.VALUE_NULL) {
          fields.put(name, parser.getText());
        }
        parser.skipChildren();
      }
      if (parser.nextToken() != null) {
        throw new IllegalArgumentException("it holds more than one JSON object");
      }
    } catch (IOException e) {
      throw new IllegalArgumentException("it is not a JSON object", e);
    }
    String path = fields.get("audio_filepath");
    String id = fields.getOrDefault("id", "");
    if (path == null || id.contains("\0")) {
      throw new IllegalArgumentException(
          path == null ? "it has no audio_filepath" : "its id holds a NUL");
    }
    double start = seconds("the offset", fields.getOrDefault("offset", "0"));
    String duration = fields.get("duration");
    return segment(
        id,
        line.place(),
        locate(path),
        start,
        duration == null ? END : start + seconds("the duration", duration));
  }

  /** Reads a line of Kaldi's segments. The function gives the file of a recording's id. */
  static Utterance fromSegments(ListLines.Line line, Function<String, Path> recordings) {
    String[] words = SPACE.split(line.text(), -1);
    if (words.length != 4) {
      throw new IllegalArgumentException(
          words.length == 5
              ? "a fifth word, the channel, is not supported"
              : "it is not an utterance, a recording, a start and an end");
    }
    double end = MINUS_ONE.matcher(words[3]).matches() ? END : seconds("the end", words[3]);
    return segment(
        words[0], line.place(), recordings.apply(words[1]), seconds("the start", words[2]), end);
  }

  private static Utterance segment(String id, String place, Path file, double start, double end) {
    if (end <= start) {
      throw new IllegalArgumentException("it does not end after it starts");
    }
    return new Utterance(0, id, place, file, start, end);
  }

  private static double seconds(String name, String text) {
    if (!SECONDS.matcher(text).matches()) {
      throw new IllegalArgumentException(name + " is not a number of seconds from 0 on: " + text);
    }
    return Double.parseDouble(text);
  }
}
