package org.lsf4j.eval;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.lsf4j.eval.internal.model.Problems;
import org.lsf4j.frontend.audio.AudioOptions;

/** The result of a run, and its three reports. */
public final class Evaluation {
  final long notAudio;
  final Problems problems;
  final OptionalDouble budget;
  final AudioOptions audio;
  private final List<Group> groups;

  Evaluation(List<Group> groups, long notAudio, Problems problems, Evaluator setup) {
    this.groups = groups;
    this.notAudio = notAudio;
    this.problems = problems;
    budget = setup.budget;
    audio = setup.audio;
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
    return Collections.unmodifiableMap(problems.unreadable);
  }

  /**
   * {@return the damaged files, whose readable frames are scored, with their causes; at most the
   * first 1,000}
   */
  public Map<String, String> damaged() {
    return Collections.unmodifiableMap(problems.damaged);
  }

  /**
   * {@return the files that were scored but gave a warning, such as cut ones; at most the first
   * 1,000}
   */
  public Map<String, String> warnings() {
    return Collections.unmodifiableMap(problems.warnings);
  }

  /** {@return tables for a terminal} */
  public String toText() {
    return TextReport.of(this);
  }

  /** {@return every figure as JSON, in a versioned format} */
  public String toJson() {
    return JsonReport.of(this);
  }

  /** {@return one self-contained page with plots; drawing them needs the system's fonts} */
  public String toHtml() {
    return HtmlReport.of(this);
  }
}
