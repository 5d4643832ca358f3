package org.lsf4j.eval;

import java.util.List;
import java.util.OptionalDouble;

/** The report for people: one page that needs no other file and runs no script. */
final class HtmlReport {
  private static final String HEAD =
      """
      <!doctype html>
      <html lang="en">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width">
      <meta name="generator" content="lsf4j-evaluation 1">
      <title>Spectral distortion</title>
      <style>
      body { font: 15px/1.5 system-ui, sans-serif; max-width: 1240px; margin: 2em auto; padding: 0 1em; color: #222 }
      table { border-collapse: collapse; display: block; overflow-x: auto; font-variant-numeric: tabular-nums }
      th, td { padding: .2em .55em; border-bottom: 1px solid #ddd; text-align: right; white-space: nowrap }
      th:first-child, td:first-child { text-align: left }
      figure { display: inline-block; vertical-align: top; width: 600px; max-width: 100%; margin: .5em 1em .5em 0 }
      img { width: 100% }
      figcaption, li { color: #555; overflow-wrap: anywhere }
      p { margin: .3em 0 } strong { background: #fff3c4 } summary { cursor: pointer; margin: .6em 0 }
      </style>
      <h1>Spectral distortion</h1>
      """;

  private final StringBuilder page = new StringBuilder(HEAD);

  private HtmlReport() {}

  static String of(Evaluation evaluation) {
    HtmlReport report = new HtmlReport();
    evaluation.groups().forEach(group -> report.write(group, evaluation.budget));
    List<String> notes = Tables.notes(evaluation);
    if (!notes.isEmpty()) {
      report.page.append(element("h2", "Notes")).append("<ul>");
      notes.forEach(note -> report.page.append(element("li", note)));
      report.page.append("</ul>");
    }
    return report.page.append("</html>\n").toString();
  }

  private void write(Group group, OptionalDouble budget) {
    page.append(element("h2", Tables.title(group)));
    Tables.conditions(group).forEach(line -> page.append(element("p", line)));
    Tables.verdict(group, budget)
        .ifPresent(line -> page.append("<p>").append(element("strong", line)).append("</p>"));
    Plots plots = new Plots(group);
    boolean longTable = group.scores().size() > 12;
    if (!longTable) {
      table(Tables.distortions(group));
    }
    plots.summary().forEach(this::figure);
    if (longTable) {
      table(Tables.distortions(group));
    }
    page.append(element("h3", "Worst frames"));
    plots.worstSpectra().forEach(this::figure);
    details("The worst frames of every method", Tables.worstFrames(group, Integer.MAX_VALUE));
    details("Error of each LSF in Hz, mean / worst", Tables.errors(group, group.scores()));
  }

  private void details(String summary, List<List<String>> rows) {
    page.append("<details>").append(element("summary", summary));
    table(rows);
    page.append("</details>\n");
  }

  private void table(List<List<String>> rows) {
    page.append("<table>");
    for (int r = 0; r < rows.size(); r++) {
      page.append("<tr>");
      for (String cell : rows.get(r)) {
        page.append(element(r == 0 ? "th" : "td", cell));
      }
      page.append("</tr>");
    }
    page.append("</table>\n");
  }

  private void figure(Chart chart) {
    page.append(
            "<figure><img alt=\"%s\" src=\"data:image/png;base64,%s\">"
                .formatted(escape(chart.title), chart.pngBase64()))
        .append(element("figcaption", chart.caption))
        .append("</figure>");
  }

  private static String element(String tag, String text) {
    return "<" + tag + ">" + escape(text) + "</" + tag + ">\n";
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
