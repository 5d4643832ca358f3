package org.lsf4j.eval.internal.report;

/** The report for people: the verdicts and the table, and then how they came about. */
public final class HtmlReport {
  private HtmlReport() {}

  public static String of(Findings findings) {
    HtmlPage page = new HtmlPage(findings.generator());
    for (Findings.Section section : findings.sections()) {
      if (!section.title().isEmpty()) {
        page.add("h2", section.title());
      }
      section.verdicts().forEach(page::verdict);
      page.table(StudyTables.means(section.systems(), findings.settings().measures()));
      page.add("p", StudyTables.meansNote(section.systems()));
      section.conditions().forEach(line -> page.add("p", line));
      section.charts().get().forEach(page::figure);
      page.details("Percentiles of SD in dB", section.spread());
      section.details().forEach(detail -> page.details(detail.title(), detail.rows()));
    }
    return page.finish(findings.notes(), findings.origin());
  }
}
