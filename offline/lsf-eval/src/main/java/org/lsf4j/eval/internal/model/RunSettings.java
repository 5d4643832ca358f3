package org.lsf4j.eval.internal.model;

import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import org.lsf4j.eval.internal.study.StudySettings;
import org.lsf4j.frontend.AnalysisSettings;
import org.lsf4j.frontend.audio.AudioOptions;

/** What an evaluation and a comparison are both told. */
public class RunSettings {
  public final ScoringRules rules = new ScoringRules();
  public StudySettings study = StudySettings.DEFAULT;
  public AudioOptions audio = AudioOptions.DEFAULT;
  public IntFunction<AnalysisSettings> analysis = AnalysisSettings::forRate;
  public int threads = Runtime.getRuntime().availableProcessors();

  /** Takes the work that is done, and the total. */
  public BiConsumer<Long, Long> progress = (done, total) -> {};
}
