package org.lsf4j.eval.internal.model;

import java.util.List;
import java.util.stream.IntStream;
import org.lsf4j.eval.internal.study.Notes;
import org.lsf4j.eval.internal.study.StudyTally;
import org.lsf4j.eval.internal.study.SystemResult;
import org.lsf4j.frontend.AnalysisSettings;

/** An evaluation's study of the files of one sample rate, as it is gathered. */
public final class GroupTally {
  public final AnalysisSettings settings;
  public final ScoringRules rules;
  public final StudyTally study;
  public final List<LsfErrors> errors;

  private long frames;
  private long quiet;
  private long broken;

  public GroupTally(
      RunSettings setup, List<Method> candidates, AnalysisSettings settings, Notes notes) {
    this.settings = settings;
    rules = setup.rules.copy();
    // A difference from the reference itself would only repeat the mean.
    int baseline = candidates.size() > 1 && candidates.get(0).info().name().equals("exact") ? 1 : 0;
    study = new StudyTally(setup.study, candidates.size(), baseline, notes);
    errors =
        candidates.stream().map(candidate -> new LsfErrors(candidate, settings.order())).toList();
  }

  public synchronized void countFrames(int all, int quietOnes, int brokenOnes) {
    frames += all;
    quiet += quietOnes;
    broken += brokenOnes;
  }

  public synchronized GroupResult finish() {
    List<SystemResult> systems =
        study.finish(errors.stream().map(own -> own.candidate.info()).toList());
    return new GroupResult(
        settings,
        rules,
        study,
        IntStream.range(0, systems.size())
            .mapToObj(i -> new GroupResult.Score(systems.get(i), errors.get(i)))
            .toList(),
        frames,
        quiet,
        broken);
  }
}
