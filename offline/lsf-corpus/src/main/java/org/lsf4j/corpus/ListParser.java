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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lsf4j.corpus.internal.DiskMap;
import org.lsf4j.corpus.internal.FileWalk;
import org.lsf4j.corpus.internal.ListLines;

/**
 * Tells a list's form from its first lines, and turns each line into an entry. One with no id gets
 * an empty one.
 */
final class ListParser {
  private static final int SAMPLE_LINES = 50;
  private static final double END = Double.POSITIVE_INFINITY;
  private static final Pattern SPACE = Pattern.compile("\\s+");
  private static final Pattern QUOTED = Pattern.compile("\".*\"");
  private static final Pattern MATRIX = Pattern.compile("(.*\\.ark):\\d+");

  /** The commands that only hand on a file which we can read ourselves. */
  private static final Pattern PLAIN_DECODING =
      Pattern.compile(
          "(?:\\S*/)?(?:cat|flac(?=.*\\s(?:-[cs]*d[cs]*|--decode)\\s)(?:\\s+(?:-[cds]+|--(?:decode|stdout|silent|totally-silent)))+)\\s+(\"[^\"$`]+\"|'[^']+'|[^\\s|;&$`*?<>'\"-][^\\s|;&$`*?<>'\"]*)\\s*\\|");

  private static final Pattern MINUS_ONE = Pattern.compile("-1(\\.0*)?");
  private static final Pattern SECONDS =
      Pattern.compile("\\+?(\\d{1,12}(\\.\\d*)?|\\.\\d+)([eE][-+]?0*\\d{1,2})?");

  /** The forms of list. */
  enum Form {
    PATHS,
    KALDI,
    FAIRSEQ,
    JSON,
    COLUMNS
  }

  private final Path list;
  private final BiConsumer<String, String> problems;
  private final JsonFactory json = new JsonFactory();

  /** The folder on the first line of fairseq's form. */
  private @Nullable Path root;

  private @Nullable ListColumns columns;

  ListParser(Path list, BiConsumer<String, String> problems) {
    this.list = list;
    this.problems = problems;
  }

  @Nullable Path root() {
    return root;
  }

  void read(boolean mustBeKaldi, Consumer<Listed> entries) throws IOException {
    // Complaints wait for a good line. With none, the list is of another form, and gets one.
    try (ListLines lines = ListLines.open(list);
        DiskMap waiting = new DiskMap()) {
      boolean anyGood = false;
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
      if (form == Form.COLUMNS && Objects.requireNonNull(columns).hasHeader()) {
        ahead.remove();
      }
      for (ListLines.Line line = ahead.poll();
          line != null;
          line = ahead.isEmpty() ? lines.next() : ahead.poll()) {
        try {
          entries.accept(parse(form, line));
          if (!anyGood) {
            report(waiting);
          }
          anyGood = true;
        } catch (IllegalArgumentException e) {
          if (anyGood) {
            problems.accept(line.place(), String.valueOf(e.getMessage()));
          } else {
            waiting.put("" + waiting.size(), line.place() + "\0" + e.getMessage());
          }
        }
      }
      if (!anyGood && waiting.size() > 1) {
        throw new IOException(
            "none of its "
                + waiting.size()
                + " lines is of a form that is taken; of the first, "
                + Objects.requireNonNull(waiting.get("0")).split("\0", 2)[1]);
      } else if (!anyGood) {
        report(waiting);
      }
    }
  }

  private void report(DiskMap complaints) {
    for (int i = 0; i < complaints.size(); i++) {
      String[] parts = Objects.requireNonNull(complaints.get("" + i)).split("\0", 2);
      problems.accept(parts[0], parts[1]);
    }
  }

  private Form form(List<String> lines) throws IOException {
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
    if (lines.isEmpty()) {
      return Form.PATHS;
    }
    boolean likeKaldi =
        lines.stream().allMatch(line -> line.matches("[^\\s/\"|,]+\\s+([^\\s|,]+|.*\\|)"))
            && !exists(SPACE.split(lines.get(0), 2)[0])
            && FileWalk.isNamedAsAudio(lines.get(0));
    columns = likeKaldi || lines.get(0).endsWith("|") ? null : ListColumns.of(lines).orElse(null);
    if (columns != null) {
      return Form.COLUMNS;
    } else if (lines.size() > 1
        && lines.stream()
            .noneMatch(
                line ->
                    FileWalk.isNamedAsAudio(line.replace("\"", ""))
                        || line.matches(".*(\\||\\.(csv|npy|ark:\\d+))\"?"))) {
      throw new IOException(
          "it is no form of list that is taken: none of its first lines names a recording by its path");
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
   * list's, or from Common Voice's folder of clips there.
   */
  private Path locate(String text) {
    Path path = path(text);
    return Stream.of(path, list.resolveSibling(path), list.resolveSibling("clips").resolve(path))
        .filter(
            place ->
                path.isAbsolute()
                    || Files.exists(Path.of(MATRIX.matcher(place.toString()).replaceFirst("$1"))))
        .findFirst()
        .orElse(path);
  }

  private static Path path(String text) {
    Matcher command = PLAIN_DECODING.matcher(text);
    if (command.matches()) {
      return Path.of(command.group(1).replaceFirst("^[\"'](.*).$", "$1"));
    } else if (text.endsWith("|") || text.endsWith("|\"")) {
      throw new IllegalArgumentException(
          "it is a shell command, and those are never run; list the file that it reads or makes");
    }
    return Path.of(QUOTED.matcher(text).matches() ? text.substring(1, text.length() - 1) : text);
  }

  private Listed parse(Form form, ListLines.Line line) {
    String text = line.text();
    return switch (form) {
      case PATHS -> whole("", line, locate(text));
      case FAIRSEQ ->
          whole("", line, Objects.requireNonNull(root).resolve(path(text.split("\t", 2)[0])));
      case JSON -> fromJson(line);
      case COLUMNS -> {
        ListColumns cells = Objects.requireNonNull(columns);
        yield whole(cells.cell(text, cells.id()), line, locate(cells.cell(text, cells.path())));
      }
      case KALDI -> {
        String[] words = SPACE.split(text, 2);
        if (words.length < 2) {
          throw new IllegalArgumentException("it is not an id and a path");
        }
        yield whole(words[0], line, locate(words[1]));
      }
    };
  }

  private static Listed whole(String id, ListLines.Line line, Path file) {
    return new Listed(segment(id, line.place(), file, 0, END));
  }

  private Listed fromJson(ListLines.Line line) {
    Map<String, String> fields = new HashMap<>();
    try (JsonParser parser = json.createParser(line.text())) {
      parser.nextToken();
      // Each scalar goes by its path, such as /sources/0/source.
      for (JsonToken value = parser.nextToken();
          value != null && !parser.getParsingContext().inRoot();
          value = parser.nextToken()) {
        if (value.isScalarValue() && value != JsonToken.VALUE_NULL) {
          fields.put(
              parser.getParsingContext().pathAsPointer().toString().substring(1), parser.getText());
        }
      }
      if (parser.nextToken() != null) {
        throw new IllegalArgumentException("it holds more than one JSON object");
      }
    } catch (IOException e) {
      throw new IllegalArgumentException("it is not a JSON object", e);
    }
    String path = fields.get("audio_filepath");
    String id = fields.getOrDefault("id", "");
    if (path == null && fields.containsKey("sources/0/source")) {
      if (!fields.getOrDefault("sources/0/type", "").matches("file|command")
          || fields.containsKey("sources/1/source")
          || fields.containsKey("transforms/0/name")) {
        throw new IllegalArgumentException(
            "a recording of lhotse's must be one file, with no transforms");
      }
      return whole(
          id,
          line,
          locate(
              fields.get("sources/0/source")
                  + (fields.getOrDefault("sources/0/type", "").equals("command") ? " |" : "")));
    } else if (path == null) {
      throw new IllegalArgumentException(
          "it has no audio_filepath, and no sources as lhotse's recordings have");
    }
    double start = seconds("the offset", fields.getOrDefault("offset", "0"));
    double duration = seconds("the duration", fields.getOrDefault("duration", "0"));
    // NeMo takes a duration of 0 as all that there is, and reads a longer one to the end.
    return new Listed(
        segment(id, line.place(), locate(path), start, duration == 0 ? END : start + duration),
        0,
        END);
  }

  /** Reads a line of Kaldi's segments. The function gives the file of a recording's id. */
  static Listed fromSegments(ListLines.Line line, Function<String, Path> recordings) {
    String[] words = SPACE.split(line.text(), -1);
    if (words.length != 4 && words.length != 5) {
      throw new IllegalArgumentException("it is not an utterance, a recording, a start and an end");
    } else if (words.length == 5 && !words[4].matches("\\d{1,3}")) {
      throw new IllegalArgumentException("the channel is not a number from 0 on: " + words[4]);
    }
    double end = MINUS_ONE.matcher(words[3]).matches() ? END : seconds("the end", words[3]);
    return new Listed(
        segment(
            words[0],
            line.place(),
            recordings.apply(words[1]),
            seconds("the start", words[2]),
            end),
        words.length == 5 ? Integer.parseInt(words[4]) + 1 : 0,
        Listed.USUAL_OVERSHOOT);
  }

  private static Utterance segment(String id, String place, Path file, double start, double end) {
    if (id.contains("\0") || id.contains("\ufffd")) {
      throw new IllegalArgumentException(
          "the id "
              + id.replace('\ufffd', '?')
              + " holds a NUL, or is not UTF-8; save the list as UTF-8");
    } else if (end <= start) {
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
