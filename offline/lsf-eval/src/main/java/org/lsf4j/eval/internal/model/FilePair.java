package org.lsf4j.eval.internal.model;

import java.nio.file.Path;
import org.lsf4j.corpus.Clip;

/** Two recordings, or two tables. */
public record FilePair(String name, Clip reference, Clip test, boolean isAudio) {
  public Path referenceFile() {
    return reference.utterance().file();
  }

  public Path testFile() {
    return test.utterance().file();
  }
}
