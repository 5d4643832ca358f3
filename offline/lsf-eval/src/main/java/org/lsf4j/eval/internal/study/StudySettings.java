package org.lsf4j.eval.internal.study;

import java.util.List;
import java.util.Optional;

/**
 * What is behind the public {@code StudyOptions}.
 *
 * @param command what the reports say made them, or empty
 */
public record StudySettings(
    Optional<Grouping> grouping, List<Measure> measures, boolean keepsFrames, String command) {
  public static final StudySettings DEFAULT =
      new StudySettings(Optional.empty(), List.of(Measure.SD), false, "");
}
