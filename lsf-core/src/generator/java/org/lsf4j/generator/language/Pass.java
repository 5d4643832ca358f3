package org.lsf4j.generator.language;

import java.util.List;

/** Stages called in order. It becomes a public method that tells whether all requirements held. */
public record Pass(String name, String comment, List<Step> steps) {
  public Pass(String name, String comment, Step... steps) {
    this(name, comment, List.of(steps));
  }
}
