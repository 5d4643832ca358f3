package org.lsf4j.eval.internal.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lsf4j.corpus.internal.DiskMap;
import org.lsf4j.corpus.internal.ListLines;

/** Sorts files into groups, such as speakers. */
public interface Grouping {
  /** Takes what the study calls a file, which may be a list's id, and its path. */
  Optional<String> groupOf(String name, String path);

  /** Takes the first capture in the name, or else in the path, or else in the path's last part. */
  static Grouping by(Pattern pattern) {
    if (pattern.matcher("").groupCount() == 0) {
      throw new IllegalArgumentException(
          "the pattern " + pattern + " has no capture in parentheses to name the group");
    }
    return (name, path) ->
        Stream.of(name, path, path.replaceFirst("(?s).*[/\\\\]", ""))
            .map(pattern::matcher)
            .filter(Matcher::find)
            .flatMap(match -> Stream.ofNullable(match.group(1)))
            .filter(group -> !group.isEmpty())
            .findFirst();
  }

  /** Looks up the name, and then ever shorter ends of the path, with its extension and without. */
  static Grouping by(Map<String, String> groups) {
    return (name, path) ->
        Stream.concat(
                Stream.of(name),
                Stream.iterate(
                        path.replace('\\', '/'),
                        end -> !end.isEmpty(),
                        end -> end.replaceFirst("[^/]*/?", ""))
                    .flatMap(end -> Stream.of(end, end.replaceFirst("\\.[^./]*$", ""))))
            .flatMap(key -> Stream.ofNullable(groups.get(key)))
            .findFirst();
  }

  /** Reads lines of an id and its group, with space, a tab, a comma or a semicolon between them. */
  static Grouping read(Path file) throws IOException {
    Pattern row =
        Pattern.compile(
            "\"?([^\t]+?)\"? *\t\\s*\"?([^\t]+?)\"?|\"?([^\\s,;]+?)\"?(?:\\s*[,;]\\s*|\\s+)(?:\"([^\"]+)\"|([^\\s,;]+))");
    DiskMap groups = new DiskMap();
    try (ListLines lines = ListLines.open(file)) {
      for (ListLines.Line line = lines.next(); line != null; line = lines.next()) {
        Matcher match = row.matcher(line.text());
        String place = line.place().substring(file.toString().length() + 2);
        if (!match.matches() || line.text().contains("\ufffd")) {
          throw new IOException(place + ": it is not an id and one group, in UTF-8");
        }
        List<String> cells =
            IntStream.rangeClosed(1, match.groupCount())
                .mapToObj(match::group)
                .filter(Objects::nonNull)
                .toList();
        String earlier = groups.put(cells.get(0), cells.get(1));
        if (earlier != null && !earlier.equals(cells.get(1))) {
          throw new IOException(
              place + ": " + cells.get(0) + " is in the group " + earlier + " already");
        }
      }
    }
    if (groups.isEmpty()) {
      throw new IOException("it names no group");
    }
    return by(groups);
  }
}
