package org.lsf4j.eval.internal.compare;

import java.nio.file.Path;
import java.util.List;
import org.lsf4j.corpus.Clip;

/** The files of one name: the reference's, and one for each system. */
record FileSet(String name, Member reference, List<Member> tests) implements AutoCloseable {
  /** A recording or a table. */
  record Member(Clip clip, boolean isAudio) {
    Path file() {
      return clip.utterance().file();
    }
  }

  @Override
  public void close() {
    reference.clip.close();
    tests.forEach(test -> test.clip.close());
  }
}
