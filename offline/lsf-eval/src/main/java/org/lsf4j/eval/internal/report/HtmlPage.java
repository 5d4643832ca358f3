package org.lsf4j.eval.internal.report;

import java.util.List;

/** One page that needs no other file and runs no script. All text is escaped. */
final class HtmlPage {
  private static final String HEAD =
      """
      <!doctype html>
      <html lang="en">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width">
      <meta name="generator" content="GENERATOR">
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

  private final StringBuilder page;

  HtmlPage(String generator) {
    page = new StringBuilder(HEAD.replace("GENERATOR", generator));
  }

  void add(String tag, String text) {
    page.append(element(tag, text));
  }

  void verdict(String text) {
    page.append("<p>").append(element("strong", text)).append("</p>");
  }

  /** Ends the page with a list of notes, if there are any. */
  String finish(List<String> notes) {
    if (!notes.isEmpty()) {
      page.append(element("h2", "Notes")).append("<ul>");
      notes.forEach(note -> add("li", note));
      page.append("</ul>");
    }
    return page.append("</html>\n").toString();
  }

  void details(String summary, List<List<String>> rows) {
    page.append("<details>").append(element("summary", summary));
    table(rows);
    page.append("</details>\n");
  }

  void table(List<List<String>> rows) {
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

  void figure(Chart chart) {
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
