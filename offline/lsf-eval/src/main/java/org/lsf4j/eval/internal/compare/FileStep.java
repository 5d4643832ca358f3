package org.lsf4j.eval.internal.compare;

import java.io.IOException;
import org.lsf4j.frontend.audio.internal.shared.Causes;

/** Work on one file of a pair. */
interface FileStep<T> {
  T run() throws IOException;

  /** Runs a step, and puts the file's name in front of its failure. */
  static <T> T naming(String file, FileStep<T> step) throws IOException {
    try {
      return step.run();
    } catch (IOException e) {
      throw new IOException(file + ": " + Causes.describe(e), e);
    }
  }
}
