package org.lsf4j.eval.internal.compare;

import org.lsf4j.eval.internal.model.ComparisonResult;

/**
 * Takes what there is to say of one pair.
 *
 * @param system its name if there are several, or else empty
 */
record Remarks(ComparisonResult result, String name, String system) {
  void warn(String warning) {
    result.notes.warn(name, system, warning);
  }

  void warnOf(String file, String warning) {
    result.notes.warn(name, file, warning);
  }

  void damage(String cause) {
    result.notes.damage(name, system.isEmpty() ? cause : system + ": " + cause);
  }
}
