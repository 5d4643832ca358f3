package org.lsf4j.eval.internal.report;

import java.util.OptionalDouble;
import org.lsf4j.eval.internal.model.EvaluationResult;
import org.lsf4j.eval.internal.model.GroupTally;

/** The report for people. */
public final class HtmlReport {
  private final HtmlPage page = new HtmlPage("lsf4j-evaluation 1");

  private HtmlReport() {}

  public static String of(EvaluationResult evaluation) {
    HtmlReport report = new HtmlReport();
    evaluation.groups().forEach(group -> report.write(group, evaluation.budget()));
    return report.page.finish(EvaluationTables.notes(evaluation));
  }

  private void write(GroupTally group, OptionalDouble budget) {
    page.add("h2", EvaluationTables.title(group));
    EvaluationTables.conditions(group).forEach(line -> page.add("p", line));
    EvaluationTables.verdict(group, budget).ifPresent(page::verdict);
    EvaluationTables.quantizerVerdicts(group).forEach(page::verdict);
    Plots plots = new Plots(group);
    boolean longTable = group.scores().size() > 12;
    if (!longTable) {
      page.table(EvaluationTables.distortions(group));
    }
    plots.summary().forEach(page::figure);
    if (longTable) {
      page.table(EvaluationTables.distortions(group));
    }
    page.add("h3", "Worst frames");
    plots.worstSpectra().forEach(page::figure);
    page.details(
        "The worst frames of every method", EvaluationTables.worstFrames(group, Integer.MAX_VALUE));
    page.details(
        "Error of each LSF in Hz, mean / worst", EvaluationTables.errors(group, group.scores()));
  }
}
