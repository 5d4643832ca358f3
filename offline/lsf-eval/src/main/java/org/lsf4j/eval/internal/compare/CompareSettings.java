package org.lsf4j.eval.internal.compare;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.lsf4j.eval.internal.model.RunSettings;
import org.lsf4j.frontend.audio.internal.shared.Causes;
import org.lsf4j.tables.TableProblem;

/** What the public {@code Comparer} has been told. */
public final class CompareSettings extends RunSettings {
  public Optional<TableRows.Opener> tables = Optional.empty();
  public OptionalInt tableRate = OptionalInt.empty();

  /** In samples; empty to search for it. */
  public OptionalInt delay = OptionalInt.empty();

  /** In seconds. */
  public double longestDelay = 1;

  /** For each test, or none. */
  public List<Integer> bits = List.of();

  /** Words a table's problem with the caller's names for its settings. */
  String describe(IOException e) {
    return e instanceof TableProblem problem
        ? problem.describe(setting -> audio.settingName(setting.toString()))
        : Causes.describe(e);
  }

  /**
   * Opens a table. A setting that is wrong or missing would be so for every pair, and ends the run.
   */
  TableRows openTable(Path file) throws IOException {
    try {
      return tables.orElseThrow().open(file);
    } catch (IOException e) {
      if (e instanceof TableProblem problem && problem.reason() != TableProblem.Reason.SUSPECT) {
        throw new IllegalArgumentException(file + ": " + describe(e), e);
      }
      throw new IOException(file + ": " + describe(e), e);
    }
  }
}
