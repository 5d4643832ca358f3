package org.lsf4j.cli.analysis;

import org.lsf4j.cli.io.Console;
import org.lsf4j.cli.option.AnalysisFlags;
import org.lsf4j.cli.option.RowFlags;
import org.lsf4j.cli.option.SolverFlags;
import org.lsf4j.frontend.AnalysisSettings;
import org.lsf4j.tables.internal.describe.Description;

/** The flags that decide what a table of {@code analyze} holds. */
public record Recipe(Console console, AnalysisFlags analysis, SolverFlags solver, RowFlags rows) {
  public Tabulator tabulator(int rate) {
    return new Tabulator(analysis.announced(console, rate), solver, rows);
  }

  /** Describes the table of a recording at that rate, down to all that could change its bytes. */
  public Description describe(int rate) {
    AnalysisSettings settings = analysis.settings(rate);
    return rows.layout(settings.order())
        .describe()
        .with("fill", rows.fill)
        .withAnalysis(settings)
        .with("method", solver.describe())
        .with("reading", analysis.reading());
  }
}
