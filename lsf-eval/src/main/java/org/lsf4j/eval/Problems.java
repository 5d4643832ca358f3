package org.lsf4j.eval;

import java.io.IOException;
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

  synchronized void unreadable(String name, String cause) {
    unreadableCount++;
    keep(unreadable, name, cause);
  }

  synchronized void damaged(String name, IOException cause) {
    damagedCount++;
    keep(damaged, name, Causes.describe(cause));
  }

  synchronized void warn(String name, String warning) {
    warningCount++;
    keep(warnings, name, warning);
  }

  private static void keep(NavigableMap<String, String> kept, String name, String text) {
    kept.put(name, text);
    if (kept.size() > MOST_KEPT) {
      kept.pollLastEntry();
    }
  }
}
