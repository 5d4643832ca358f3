package org.lsf4j.eval.internal.compare;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.lsf4j.core.Warp;
import org.lsf4j.eval.internal.model.ComparisonResult;
import org.lsf4j.eval.internal.model.ScoringRules;
import org.lsf4j.eval.internal.study.FileScore;
import org.lsf4j.eval.internal.study.FileTally;
import org.lsf4j.eval.internal.study.ScoredBlock;

/** Scores the tests of one set in step. A frame counts only if every test has it. */
final class SetScorer implements Closeable {
  private final CompareSettings setup;
  private final ComparisonResult result;
  private final FileSet set;
  private final Recordings recordings;
  private final List<PairFrames> pairs = new ArrayList<>();
  private long quiet;
  private long unshared;
  private long scored;

  SetScorer(CompareSettings setup, ComparisonResult result, FileSet set) throws IOException {
    this.setup = setup;
    this.result = result;
    this.set = set;
    recordings = new Recordings(setup, set);
  }

  /**
   * Returns for each test the delay at the start in seconds, if it is audio and one can be found.
   */
  List<OptionalDouble> delays() throws IOException {
    List<OptionalDouble> delays = new ArrayList<>();
    for (FileSet.Member test : set.tests()) {
      delays.add(
          test.isAudio()
              ? AudioPair.delayOf(setup, recordings.of(set.reference()), recordings.of(test))
              : OptionalDouble.empty());
    }
    return delays;
  }

  /**
   * Takes for each test a delay in seconds that is likely. If it throws, nothing of the set counts.
   */
  void score(List<OptionalDouble> hints) throws IOException {
    for (int system = 0; system < set.tests().size(); system++) {
      pairs.add(open(set.tests().get(system), hints.get(system)));
    }
    FileTally tally = result.study.openOnTrial(set.name(), set.reference().file());
    int blocks = 0;
    for (boolean more = true; more; blocks++) {
      ScoredBlock block = tally.newBlock(blocks, ScoredBlock.CAPACITY);
      more = fill(block);
      tally.add(block);
    }
    tally.end(blocks, finish());
  }

  private PairFrames open(FileSet.Member test, OptionalDouble hint) throws IOException {
    FileSet.Member reference = set.reference();
    if (test.isAudio()) {
      return new AudioPair(
          setup,
          reference.file(),
          recordings.of(reference),
          test.file(),
          recordings.of(test),
          hint);
    }
    ScoringRules.require(
        setup.rules.prefilter.isEmpty(),
        setup.audio.settingName("Comparer.prefilter")
            + " is for recordings, and "
            + test.file()
            + " is a table");
    TableRows rows =
        reference.isAudio()
            ? new RecordingRows(recordings.of(reference), setup)
            : setup.openTable(reference.file());
    TableRows other = null;
    try {
      other = setup.openTable(test.file());
      return new TablePair(setup, reference.file(), rows, test.file(), other);
    } catch (IOException | IllegalArgumentException e) {
      rows.close();
      if (other != null) {
        other.close();
      }
      throw e;
    }
  }

  /** Tells whether more frames may follow. */
  private boolean fill(ScoredBlock block) throws IOException {
    double[][] measures = new double[pairs.size()][setup.study.measures().size()];
    for (; block.count < ScoredBlock.CAPACITY; block.count++) {
      Set<PairFrames.Outcome> outcomes = EnumSet.noneOf(PairFrames.Outcome.class);
      for (int system = 0; system < pairs.size(); system++) {
        outcomes.add(pairs.get(system).next(measures[system]));
      }
      if (outcomes.contains(PairFrames.Outcome.END)) {
        return false;
      }
      block.times[block.count] = pairs.get(0).time();
      if (outcomes.contains(PairFrames.Outcome.QUIET)) {
        quiet++;
      } else if (outcomes.size() > 1) {
        unshared++;
      } else if (outcomes.contains(PairFrames.Outcome.SCORED)) {
        scored++;
        for (int system = 0; system < pairs.size(); system++) {
          block.put(system, block.count, measures[system]);
        }
      }
    }
    return true;
  }

  private List<FileScore.Pair> finish() {
    List<FileScore.Pair> finished = new ArrayList<>();
    for (int system = 0; system < pairs.size(); system++) {
      PairFrames pair = pairs.get(system);
      finished.add(
          pair.finish(
              new Remarks(
                  result, set.name(), pairs.size() == 1 ? "" : result.names().get(system))));
      result.describe(
          system, pair instanceof AudioPair, pair instanceof TablePair tables ? tables.bits() : 0);
    }
    Remarks remarks = new Remarks(result, set.name(), "");
    recordings.report(remarks);
    if (scored == 0) {
      remarks.warn("it has no frame to score");
    }
    if (set.reference().isAudio()) {
      result.frontEnds.computeIfAbsent(finished.get(0).sampleRate(), setup.analysis::apply);
    }
    if (pairs.get(0) instanceof TablePair tables && !tables.wasGated()) {
      result.ungatedFiles.incrementAndGet();
    }
    Warp warp =
        pairs.get(0) instanceof TablePair tables
            ? tables.warp()
            : setup.analysis.apply(finished.get(0).sampleRate()).warp();
    result.warps.put(warp.toString(), warp);
    result.quietFrames.addAndGet(quiet);
    result.unsharedFrames.addAndGet(unshared);
    return finished;
  }

  @Override
  public void close() throws IOException {
    try (recordings) {
      for (PairFrames pair : pairs) {
        pair.close();
      }
    }
  }
}
