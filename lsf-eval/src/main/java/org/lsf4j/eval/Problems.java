package org.lsf4j.eval;

import java.io.IOException;
import java.nio.file.Path;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.lsf4j.frontend.audio.Causes;

/**
 * Files that could not be read or only in part, and warnings. All are counted; the first by name
 * are kept.
 */
final class Problems {
  private static final int MOST_KEPT = 1000;

  final TreeMap<String, String> unreadable = new TreeMap<>();
  final TreeMap<String, String> warnings = new TreeMap<>();
  final TreeMap<String, String> damaged = new TreeMap<>();
  long damagedCount;
  long unreadableCount;
  long warningCount;

  synchronized void unreadable(Path path, IOException cause) {
    unreadableCount++;
    keep(unreadable, path, Causes.describe(cause));
  }

  synchronized void damaged(Path path, IOException cause) {
    damagedCount++;
    keep(damaged, path, Causes.describe(cause));
  }

  synchronized void warn(Path path, String warning) {
    warningCount++;
    keep(warnings, path, warning);
  }

  private static void keep(NavigableMap<String, String> kept, Path path, String text) {
    kept.put(path.toString(), text);
    if (kept.size() > MOST_KEPT) {
      kept.pollLastEntry();
    }
  }
}
