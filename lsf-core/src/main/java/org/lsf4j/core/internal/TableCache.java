package org.lsf4j.core.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Immutable tables that instances share. It keeps those used last, so a program that tries many
 * settings does not fill the heap. It locks, so only constructors and the making of lanes use it.
 */
public final class TableCache<T> {
  private static final int MOST_TABLES = 32;

  private final Map<Object, T> tables = new LinkedHashMap<>(MOST_TABLES, 0.75f, true);

  /** Returns the table of these settings, and makes it if there is none. */
  public synchronized T get(Supplier<T> make, Object... settings) {
    T table = tables.computeIfAbsent(Arrays.asList(settings), key -> make.get());
    if (tables.size() > MOST_TABLES) {
      tables.remove(tables.keySet().iterator().next());
    }
    return table;
  }
}
