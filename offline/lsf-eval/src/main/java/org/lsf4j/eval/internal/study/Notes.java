package org.lsf4j.eval.internal.study;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lsf4j.corpus.internal.DiskMap;

/** What went wrong with the files of a run, by their names. It is safe on any thread. */
public final class Notes {
  /** More warnings of one kind than this become one line. */
  private static final int MOST_LISTED = 3;

  /** Warnings are of one kind if so many of their first words agree, but for numbers. */
  private static final int WORDS_OF_A_KIND = 5;

  public final DiskMap unpaired = new DiskMap();
  public final DiskMap notScored = new DiskMap();
  public final DiskMap partlyScored = new DiskMap();
  public final DiskMap warnings = new DiskMap();

  private final Map<String, Kind> kinds = new TreeMap<>();

  private static final class Kind {
    final TreeSet<String> first = new TreeSet<>();
    long count;
  }

  public void refuse(String name, String cause) {
    add(notScored, name, cause);
  }

  public void damage(String name, String cause) {
    add(partlyScored, name, cause);
  }

  /** Takes a subject such as one of a pair's files, or an empty one. */
  public synchronized void warn(String name, String subject, String warning) {
    String text = subject.isEmpty() ? warning : subject + ": " + warning;
    add(warnings, name, text);
    Kind kind = kinds.computeIfAbsent(kindOf(warning), words -> new Kind());
    kind.count++;
    kind.first.add(name + ": warning: " + text);
    if (kind.first.size() > MOST_LISTED) {
      kind.first.pollLast();
    }
  }

  /**
   * The setting that a warning names after a colon, as in "the analyses differ: hop is", tells
   * kinds apart too.
   */
  private static String kindOf(String warning) {
    Matcher setting = Pattern.compile(": (\\w+) is ").matcher(warning);
    return Stream.of(warning.replaceAll("[-+]?\\d[\\d.,]*", "0").split(" ", -1))
            .limit(WORDS_OF_A_KIND)
            .collect(Collectors.joining(" "))
        + (setting.find() ? setting.group() : "");
  }

  private synchronized void add(DiskMap notes, String name, String text) {
    notes.merge(
        name, text, (earlier, next) -> earlier.contains(next) ? earlier : earlier + "; " + next);
  }

  /** Returns a line for each warning, or for each kind of which there are many. */
  public synchronized List<String> warningLines() {
    return kinds.values().stream()
        .flatMap(
            kind ->
                kind.count <= MOST_LISTED
                    ? kind.first.stream()
                    : Stream.of(
                        kind.first.first() + " (the first of " + kind.count + " such warnings)"))
        .toList();
  }

  /** Returns the first thousand by name. */
  public static Map<String, String> first(DiskMap notes) {
    Map<String, String> first = new TreeMap<>();
    notes.sortedKeys().stream()
        .limit(1000)
        .forEach(name -> first.put(name, Objects.requireNonNull(notes.get(name))));
    return Collections.unmodifiableMap(first);
  }
}
