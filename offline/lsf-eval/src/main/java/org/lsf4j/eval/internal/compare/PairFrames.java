package org.lsf4j.eval.internal.compare;

import java.io.Closeable;
import java.io.IOException;
import org.lsf4j.eval.internal.study.FileScore;

/** A reference and one test, frame by frame. */
interface PairFrames extends Closeable {
  /** What became of a frame. */
  enum Outcome {
    SCORED,
    QUIET,
    LEFT_OUT,
    END
  }

  /** Goes on to the next frame, and puts its measures into a block if it has any. */
  Outcome next(double[] measures) throws IOException;

  /** Returns the last frame's time in seconds, or NaN. */
  double time();

  /** Reports on the pair after its last frame. */
  FileScore.Pair finish(Remarks remarks);
}
