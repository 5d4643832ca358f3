package org.lsf4j.eval.internal.compare;

import java.util.Optional;
import java.util.OptionalInt;
import org.lsf4j.eval.internal.model.RunSettings;

/** What the public {@code Comparer} has been told. */
public final class CompareSettings extends RunSettings {
  public Optional<TableRows.Opener> tables = Optional.empty();
  public OptionalInt tableRate = OptionalInt.empty();

  /** In samples; empty to search for it. */
  public OptionalInt delay = OptionalInt.empty();

  /** In seconds. */
  public double longestDelay = 1;
}
