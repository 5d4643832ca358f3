package org.lsf4j.generator.language;

import java.util.List;

/**
 * Stages called in order. It becomes a public method that tells whether all requirements held.
 *
 * @param parameters the names of its counts, choices and settings, in the order that callers give
 *     them
 */
public record Pass(String name, String comment, List<String> parameters, List<Step> steps) {
  public Pass(String name, String comment, List<String> parameters, Step... steps) {
    this(name, comment, parameters, List.of(steps));
  }
}
