package org.lsf4j.eval.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;
import java.util.List;
import org.lsf4j.eval.internal.chart.Chart;
import org.lsf4j.eval.internal.chart.SvgCanvas;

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
      th:first-child, td:first-child { text-align: left; white-space: normal; min-width: 12em }
      figure { display: inline-block; vertical-align: top; max-width: 100%; margin: 1em 1em .5em 0 }
      figcaption { max-width: 600px }
      svg { max-width: 100%; height: auto }
      figcaption, li, footer { color: #555; overflow-wrap: anywhere }
      footer { margin-top: 2em }
      table { margin: .8em 0; font-size: 14px }
      p { margin: .3em 0 }
      .pass, .fail { padding: .25em .6em; border-left: 5px solid }
      .pass { background: #e3f4e6; border-color: #1a7f37 }
      .fail { background: #fde8e6; border-color: #c62828 } summary { cursor: pointer; margin: .6em 0 }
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

  void verdict(Findings.Verdict verdict) {
    page.append("<p class=\"" + (verdict.isGood() ? "pass" : "fail") + "\">")
        .append(SvgCanvas.escape(verdict.text()))
        .append("</p>\n");
  }

  /** Ends the page with a list of notes, if there are any. */
  String finish(List<String> notes, String origin) {
    if (!notes.isEmpty()) {
      page.append(element("h2", "Notes")).append("<ul>");
      notes.forEach(note -> add("li", note));
      page.append("</ul>");
    }
    return page.append(element("footer", origin)).append("</html>\n").toString();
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
    page.append("<figure>")
        .append(SvgCanvas.element(chart))
        .append("<figcaption>")
        .append(SvgCanvas.escape(chart.caption))
        .append(
            " <a download=\"%s\" href=\"data:image/svg+xml;base64,%s\">Save as SVG</a>"
                .formatted(
                    chart.fileName(),
                    Base64.getEncoder().encodeToString(SvgCanvas.document(chart).getBytes(UTF_8))))
        .append("</figcaption></figure>\n");
  }

  private static String element(String tag, String text) {
    return "<" + tag + ">" + SvgCanvas.escape(text) + "</" + tag + ">\n";
  }
}
