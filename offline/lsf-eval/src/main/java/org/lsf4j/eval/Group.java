package org.lsf4j.eval;

import java.util.List;
import org.lsf4j.eval.internal.model.GroupTally;
import org.lsf4j.frontend.AnalysisSettings;

/** The results for the files of one sample rate. */
public final class Group {
  private final GroupTally tally;
  private final List<Score> scores;

  Group(GroupTally tally) {
    this.tally = tally;
    scores = tally.scores().stream().map(Score::new).toList();
  }

  /** {@return how the files were analysed} */
  public AnalysisSettings settings() {
    return tally.settings();
  }

  /** {@return one score for each candidate, in the order they were added} */
  public List<Score> scores() {
    return scores;
  }

  /** {@return the number of files} */
  public long files() {
    return tally.files();
  }

  /** {@return the number of frames, scored or not} */
  public long frames() {
    return tally.frames();
  }

  /** {@return the number of frames that the gate left out} */
  public long quietFrames() {
    return tally.quietFrames();
  }

  /** {@return the number of frames left out for having no exact LSFs, as with a NaN sample} */
  public long brokenFrames() {
    return tally.brokenFrames();
  }
}
