package org.lsf4j.eval.internal.model;

import java.io.IOException;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.lsf4j.frontend.audio.internal.shared.Causes;

/**
 * Files that could not be read or only in part, and warnings. All are counted; the first by name
 * are kept.
 */
public final class Problems {
  private static final int MOST_KEPT = 1000;

  public final TreeMap<String, String> unreadable = new TreeMap<>();
  public final TreeMap<String, String> warnings = new TreeMap<>();
  public final TreeMap<String, String> damaged = new TreeMap<>();
  public long damagedCount;
  public long unreadableCount;
  public long warningCount;

  public synchronized void unreadable(String name, String cause) {
    unreadableCount++;
    keep(unreadable, name, cause);
  }

  public synchronized void damaged(String name, IOException cause) {
    damagedCount++;
    keep(damaged, name, Causes.describe(cause));
  }

  public synchronized void warn(String name, String warning) {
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
