package org.lsf4j.eval;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import org.lsf4j.eval.internal.export.EvaluationJson;
import org.lsf4j.eval.internal.export.JsonFields;
import org.lsf4j.eval.internal.model.EvaluationResult;
import org.lsf4j.eval.internal.report.EvaluationFindings;
import org.lsf4j.eval.internal.report.HtmlReport;
import org.lsf4j.eval.internal.report.TextReport;
import org.lsf4j.eval.internal.study.Notes;

/** The result of a run, and its three reports. */
public final class Evaluation {
  private final EvaluationResult result;
  private final List<Group> groups;

  Evaluation(EvaluationResult result) {
    this.result = result;
    groups = result.groups().stream().map(Group::new).toList();
  }

  /** {@return one group for each sample rate found, by rising rate} */
  public List<Group> groups() {
    return groups;
  }

  /**
   * {@return the files that could not be read, none of which is scored, with their causes; at most
   * the first 1,000}
   */
  public Map<String, String> unreadable() {
    return Notes.first(result.notes().notScored);
  }

  /**
   * {@return the damaged files, whose readable frames are scored, with their causes; at most the
   * first 1,000}
   */
  public Map<String, String> damaged() {
    return Notes.first(result.notes().partlyScored);
  }

  /**
   * {@return the files that were scored but gave a warning, such as cut ones; at most the first
   * 1,000}
   */
  public Map<String, String> warnings() {
    return Notes.first(result.notes().warnings);
  }

  /** {@return tables for a terminal} */
  public String toText() {
    return TextReport.of(EvaluationFindings.of(result));
  }

  /** {@return every figure as JSON, in a versioned format} */
  public String toJson() {
    return JsonFields.text(this::writeJson);
  }

  /**
   * Writes what {@link #toJson} returns, without holding it all in memory.
   *
   * @param out left open
   * @throws IOException if writing fails
   */
  public void writeJson(Writer out) throws IOException {
    EvaluationJson.write(result, out);
  }

  /** {@return each candidate's statistics, and the table and plots} */
  public Study study() {
    return new Study(
        result.groups().stream()
            .map(
                group ->
                    new Study.Part(
                        groups.size() == 1 ? "" : "" + group.settings().sampleRate(),
                        group.study(),
                        group.systems(),
                        () -> EvaluationFindings.charts(group)))
            .toList(),
        result.settings(),
        result.notes());
  }

  /** {@return one self-contained page with plots} */
  public String toHtml() {
    return HtmlReport.of(EvaluationFindings.of(result));
  }
}
