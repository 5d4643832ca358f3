package org.lsf4j.eval;

import java.util.OptionalDouble;
import org.lsf4j.eval.internal.report.HtmlPage;

/** The report for people. */
final class HtmlReport {
  private final HtmlPage page = new HtmlPage("lsf4j-evaluation 1");

  private HtmlReport() {}

  static String of(Evaluation evaluation) {
    HtmlReport report = new HtmlReport();
    evaluation.groups().forEach(group -> report.write(group, evaluation.budget));
    return report.page.finish(Tables.notes(evaluation));
  }

  private void write(Group group, OptionalDouble budget) {
    page.add("h2", Tables.title(group));
    Tables.conditions(group).forEach(line -> page.add("p", line));
    Tables.verdict(group, budget).ifPresent(page::verdict);
    Tables.quantizerVerdicts(group).forEach(page::verdict);
    Plots plots = new Plots(group);
    boolean longTable = group.scores().size() > 12;
    if (!longTable) {
      page.table(Tables.distortions(group));
    }
    plots.summary().forEach(page::figure);
    if (longTable) {
      page.table(Tables.distortions(group));
    }
    page.add("h3", "Worst frames");
    plots.worstSpectra().forEach(page::figure);
    page.details("The worst frames of every method", Tables.worstFrames(group, Integer.MAX_VALUE));
    page.details("Error of each LSF in Hz, mean / worst", Tables.errors(group, group.scores()));
  }
}
