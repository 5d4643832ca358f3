package org.lsf4j.eval.internal.export;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.lsf4j.eval.internal.study.Measure;
import org.lsf4j.eval.internal.study.StudyTally;
import org.lsf4j.eval.internal.study.SystemResult;

/** Cells of CSV, and the table of every scored frame. */
public final class Csv {
  private Csv() {}

  /**
   * A spreadsheet would run a text that starts as a formula does, so that gets an apostrophe in
   * front.
   */
  static String text(String text) {
    String safe = text.matches("(?s)\\s*[-=+@].*|[\t\r].*") ? "'" + text : text;
    return safe.matches("(?s).*[\",;\t\r\n].*") ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
  }

  static String number(double value) {
    return Double.isNaN(value) ? "" : NumberOutput.toString(value, true);
  }

  public static void writeFramesHead(List<Measure> measures, Writer out) throws IOException {
    out.write(
        measures.stream()
            .map(measure -> measure.column)
            .collect(Collectors.joining(",", "file,time,system,", "\n")));
  }

  public static void writeFrames(StudyTally study, List<SystemResult> systems, Writer out)
      throws IOException {
    List<String> names = systems.stream().map(system -> text(system.label)).toList();
    Map<String, String> lastFile = new HashMap<>();
    study.visitFrames(
        (file, time, system, measures) -> {
          if (!lastFile.containsKey(file)) {
            lastFile.clear();
          }
          out.append(lastFile.computeIfAbsent(file, Csv::text))
              .append(',')
              .append(number(time))
              .append(',')
              .append(names.get(system));
          for (double value : measures) {
            out.append(',').append(number(value));
          }
          out.append('\n');
        });
  }
}
