package org.lsf4j.eval;

import java.util.List;
import org.lsf4j.eval.internal.model.GroupResult;
import org.lsf4j.frontend.AnalysisSettings;

/** The results for the files of one sample rate. */
public final class Group {
  private final GroupResult result;
  private final List<Score> scores;

  Group(GroupResult result) {
    this.result = result;
    scores = result.scores().stream().map(Score::new).toList();
  }

  /** {@return how the files were analysed} */
  public AnalysisSettings settings() {
    return result.settings();
  }

  /** {@return one score for each candidate, in the order they were added} */
  public List<Score> scores() {
    return scores;
  }

  /** {@return the number of files} */
  public long files() {
    return result.study().fileCount();
  }

  /** {@return the number of frames, scored or not} */
  public long frames() {
    return result.frames();
  }

  /** {@return the number of frames that the gate left out} */
  public long quietFrames() {
    return result.quietFrames();
  }

  /** {@return the number of frames left out for having no exact LSFs, as with a NaN sample} */
  public long brokenFrames() {
    return result.brokenFrames();
  }
}
