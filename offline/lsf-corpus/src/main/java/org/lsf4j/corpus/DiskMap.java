package org.lsf4j.corpus;

import java.util.AbstractMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A map of texts whose entries lie in a temporary file once they are many.
 *
 * @deprecated this is lsf4j's own plumbing; it stays, but new code should not use it
 */
@Deprecated
@SuppressWarnings("exports") // Callers compile without JSpecify.
public final class DiskMap extends AbstractMap<String, String> implements AutoCloseable {
  private final org.lsf4j.corpus.internal.DiskMap map = new org.lsf4j.corpus.internal.DiskMap();

  /** Starts empty. */
  public DiskMap() {}

  @Override
  public int size() {
    return map.size();
  }

  @Override
  public boolean containsKey(Object key) {
    return map.containsKey(key);
  }

  @Override
  public @Nullable String get(Object key) {
    return map.get(key);
  }

  @Override
  public @Nullable String put(String key, String value) {
    return map.put(key, value);
  }

  /** {@return the keys, in order} */
  public List<String> sortedKeys() {
    return map.sortedKeys();
  }

  @Override
  public Set<Map.Entry<String, String>> entrySet() {
    return map.entrySet();
  }

  @Override
  public void close() {
    map.close();
  }
}
