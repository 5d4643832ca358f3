package org.lsf4j.corpus;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lsf4j.corpus.internal.FileWalk;

/**
 * The columns of a delimited list, such as Common Voice's TSV or {@code path|text}.
 *
 * @param id the column of ids, or -1
 */
record ListColumns(char delimiter, int path, int id, boolean hasHeader) {
  private static final Pattern PATH =
      Pattern.compile("(?i)(audio|wav|file)?_?(file_?)?(path|name)|audio(_file)?|wav|file");
  private static final Pattern ID = Pattern.compile("(?i)id|utt(erance)?(_?id)?");
  private static final Pattern TIME =
      Pattern.compile("(?i)(start|begin|end|stop|offset)(_?(time|sec|ms|s))?");

  /** Finds the one column in which most of the first lines name a recording. */
  static Optional<ListColumns> of(List<String> lines) throws IOException {
    for (char delimiter : "\t|,;".toCharArray()) {
      List<List<String>> rows = lines.stream().map(line -> split(line, delimiter)).toList();
      List<String> first = rows.get(0);
      int[] audio =
          IntStream.range(0, first.size())
              .filter(
                  column ->
                      2
                              * rows.stream()
                                  .filter(
                                      row ->
                                          column < row.size()
                                              && FileWalk.isNamedAsAudio(row.get(column)))
                                  .count()
                          >= rows.size())
              .toArray();
      if (first.size() < 2 || audio.length == 0) {
        continue;
      }
      boolean hasHeader = !FileWalk.isNamedAsAudio(first.get(audio[0]));
      if (audio.length > 1) {
        audio =
            Arrays.stream(audio)
                .filter(column -> hasHeader && PATH.matcher(first.get(column)).matches())
                .toArray();
      }
      if (audio.length != 1) {
        throw new IOException(
            "several of its columns name recordings; keep one, or name it path in a header");
      } else if (hasHeader && first.stream().anyMatch(TIME.asMatchPredicate())) {
        throw new IOException(
            "its columns give the times of segments, which this form does not take; use Kaldi's segments, or JSON lines");
      }
      int id =
          IntStream.range(0, first.size())
              .filter(column -> hasHeader && ID.matcher(first.get(column)).matches())
              .findFirst()
              .orElse(-1);
      return Optional.of(new ListColumns(delimiter, audio[0], id, hasHeader));
    }
    return Optional.empty();
  }

  /** Returns an empty text for column -1. */
  String cell(String line, int column) {
    List<String> cells = split(line, delimiter);
    if (column >= cells.size()) {
      throw new IllegalArgumentException("it has no column " + (column + 1));
    }
    return column < 0 ? "" : cells.get(column);
  }

  /** Only CSV quotes its cells. In the other forms a transcript may hold a lone quotation mark. */
  private static List<String> split(String line, char delimiter) {
    List<String> cells = new ArrayList<>();
    boolean quoted = false;
    for (int i = 0, start = 0; i <= line.length(); i++) {
      if (i == line.length() || (line.charAt(i) == delimiter && !quoted)) {
        cells.add(line.substring(start, i).strip().replaceFirst("^\"(.*)\"$", "$1"));
        start = i + 1;
      } else if (line.charAt(i) == '"' && (delimiter == ',' || delimiter == ';')) {
        quoted = !quoted;
      }
    }
    return cells;
  }
}
