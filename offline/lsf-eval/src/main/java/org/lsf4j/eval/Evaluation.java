package org.lsf4j.eval;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.lsf4j.eval.internal.model.EvaluationResult;
import org.lsf4j.eval.internal.report.HtmlReport;
import org.lsf4j.eval.internal.report.JsonReport;
import org.lsf4j.eval.internal.report.TextReport;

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
    return Collections.unmodifiableMap(result.problems().unreadable);
  }

  /**
   * {@return the damaged files, whose readable frames are scored, with their causes; at most the
   * first 1,000}
   */
  public Map<String, String> damaged() {
    return Collections.unmodifiableMap(result.problems().damaged);
  }

  /**
   * {@return the files that were scored but gave a warning, such as cut ones; at most the first
   * 1,000}
   */
  public Map<String, String> warnings() {
    return Collections.unmodifiableMap(result.problems().warnings);
  }

  /** {@return tables for a terminal} */
  public String toText() {
    return TextReport.of(result);
  }

  /** {@return every figure as JSON, in a versioned format} */
  public String toJson() {
    return JsonReport.of(result);
  }

  /** {@return one self-contained page with plots; drawing them needs the system's fonts} */
  public String toHtml() {
    return HtmlReport.of(result);
  }
}
