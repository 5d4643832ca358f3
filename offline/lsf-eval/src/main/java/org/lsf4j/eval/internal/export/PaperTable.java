package org.lsf4j.eval.internal.export;

import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lsf4j.eval.internal.study.Measure;
import org.lsf4j.eval.internal.study.SystemResult;

/** The literature's table, for a paper or a spreadsheet. Names stay text in each form. */
public final class PaperTable {
  private final List<SystemResult> systems;
  private final List<String> names;
  private final List<Measure> further;

  /** Takes what to call each system, and the study's measures. */
  public PaperTable(List<SystemResult> systems, List<String> names, List<Measure> measures) {
    this.names = names;
    this.systems = systems;
    further = measures.subList(1, measures.size());
  }

  /** The figures have all their digits, and a missing one is empty. */
  public String csv() {
    StringBuilder text =
        new StringBuilder(
            "system,bits,mean_db,ci95_low_db,ci95_high_db,percent_2_to_4_db,percent_over_4_db");
    further.forEach(measure -> text.append(',').append(measure.column));
    for (SystemResult system : systems) {
      text.append('\n')
          .append(Csv.text(names.get(systems.indexOf(system))))
          .append(',')
          .append(bits(system, ""));
      DoubleStream.concat(
              DoubleStream.of(
                  system.total.mean(),
                  system.mean.low(),
                  system.mean.high(),
                  system.total.percentFrom2To4(),
                  system.total.percentOver(4)),
              furtherMeans(system))
          .forEach(value -> text.append(',').append(Csv.number(value)));
    }
    return text + "\n";
  }

  /** It needs no package. */
  public String latex() {
    List<String> lines =
        rows(PaperTable::latexText, "--").map(row -> String.join(" & ", row) + " \\\\\n").toList();
    return "\\begin{tabular}{l"
        + "r".repeat(5 + further.size())
        + "}\n\\hline\n"
        + lines.get(0)
        + "\\hline\n"
        + String.join("", lines.subList(1, lines.size()))
        + "\\hline\n\\end{tabular}\n";
  }

  public String markdown() {
    List<String> lines =
        rows(name -> oneLine(name).replaceAll("[\\\\`*_\\[\\]<>|&~$!#]", "\\\\$0"), "\u2013")
            .map(row -> "| " + String.join(" | ", row) + " |\n")
            .toList();
    return lines.get(0)
        + "|---"
        + "|--:".repeat(5 + further.size())
        + "|\n"
        + String.join("", lines.subList(1, lines.size()));
  }

  private Stream<List<String>> rows(UnaryOperator<String> escape, String dash) {
    List<String> head =
        Stream.concat(
                Stream.of(
                    "System",
                    "Bits",
                    "Mean SD (dB)",
                    "95% interval",
                    "2 to 4 dB (%)",
                    "Over 4 dB (%)"),
                further.stream().map(measure -> measure.heading))
            .map(escape)
            .toList();
    return Stream.concat(
        Stream.of(head),
        systems.stream()
            .map(
                system ->
                    Stream.concat(
                            Stream.of(
                                escape.apply(names.get(systems.indexOf(system))),
                                bits(system, dash),
                                rounded(system.total.mean(), dash),
                                system.mean.hasInterval()
                                    ? rounded(system.mean.low(), dash)
                                        + dash
                                        + rounded(system.mean.high(), dash)
                                    : dash,
                                rounded(system.total.percentFrom2To4(), dash),
                                rounded(system.total.percentOver(4), dash)),
                            furtherMeans(system).mapToObj(value -> rounded(value, dash)))
                        .toList()));
  }

  private DoubleStream furtherMeans(SystemResult system) {
    return IntStream.rangeClosed(1, further.size()).mapToDouble(system.total::mean);
  }

  private static String bits(SystemResult system, String none) {
    return system.info.bits() > 0 ? "" + system.info.bits() : none;
  }

  /** Two decimals, as is usual, but so that nothing above zero reads as zero. */
  private static String rounded(double value, String none) {
    return Double.isNaN(value)
        ? none
        : String.format(
            Locale.ROOT,
            value == 0 || value >= 0.0995 ? "%.2f" : value >= 0.001 ? "%.3f" : "%.1e",
            value);
  }

  private static String oneLine(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }

  /**
   * A bracket or a star at the start of a row would be an argument of the line break before it. Two
   * hyphens would be a dash.
   */
  private static String latexText(String text) {
    return oneLine(text)
        .codePoints()
        .mapToObj(
            c ->
                switch (c) {
                  case '&', '%', '$', '#', '_', '{', '}' -> "\\" + (char) c;
                  case '\\' -> "\\textbackslash{}";
                  case '~' -> "\\textasciitilde{}";
                  case '^' -> "\\textasciicircum{}";
                  case '<' -> "\\textless{}";
                  case '>' -> "\\textgreater{}";
                  case '|' -> "\\textbar{}";
                  case '[', ']', '*', '`' -> "{" + (char) c + "}";
                  default -> Character.toString(c);
                })
        .collect(Collectors.joining())
        .replaceAll("-(?=-)", "-{}");
  }
}
