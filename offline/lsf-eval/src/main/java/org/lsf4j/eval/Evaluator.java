package org.lsf4j.eval;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import org.lsf4j.core.LsfSpectrum;
import org.lsf4j.corpus.internal.FileWalk;
import org.lsf4j.eval.internal.model.ScoringRules;
import org.lsf4j.eval.internal.run.CorpusRun;
import org.lsf4j.eval.internal.run.EvaluationSettings;
import org.lsf4j.frontend.AnalysisSettings;
import org.lsf4j.frontend.audio.AudioOptions;

/**
 * Runs candidates over a corpus in one pass, on all cores, in memory that does not grow with the
 * corpus. The result does not depend on the number of threads or the order of the files.
 *
 * <p>Set it up on one thread; each setter returns this object, and throws {@link
 * IllegalArgumentException} for a value out of range.
 */
public final class Evaluator {
  private final EvaluationSettings setup = new EvaluationSettings();

  /** Hears how far a run has come. Calls come from any thread, one at a time. */
  public interface Progress {
    /**
     * Reports progress.
     *
     * @param done bytes of the corpus read
     * @param total bytes in the corpus
     */
    void update(long done, long total);
  }

  /** Starts with no candidates and the defaults that each setter states. */
  public Evaluator() {}

  /**
   * {@return this, with one more candidate}
   *
   * @param candidate whose name no other has
   */
  public Evaluator add(Candidate candidate) {
    ScoringRules.require(
        setup.candidates.stream().noneMatch(other -> other.info().name().equals(candidate.name())),
        candidate.name() + " is given twice");
    setup.candidates.add(candidate.method);
    return this;
  }

  /**
   * {@return this, reading audio another way}
   *
   * @param options by default each file keeps its rate, and each rate is reported apart
   */
  public Evaluator audio(AudioOptions options) {
    setup.audio = options;
    return this;
  }

  /**
   * {@return this, with another front end}
   *
   * @param settings for a sample rate; by default {@link AnalysisSettings#forRate}
   */
  public Evaluator analysis(IntFunction<AnalysisSettings> settings) {
    setup.analysis = settings;
    return this;
  }

  /**
   * {@return this, with another gate}
   *
   * @param decibels frames whose level is at most this, in dB of full scale, are only counted; -60
   *     by default
   */
  public Evaluator gate(double decibels) {
    setup.rules.gate(decibels);
    return this;
  }

  /**
   * {@return this, measuring distortion over part of the band}
   *
   * @param lowHz from 0, the default
   * @param highHz above that; cut to half the sample rate, the default
   */
  public Evaluator band(double lowHz, double highHz) {
    setup.rules.band(lowHz, highHz);
    return this;
  }

  /**
   * {@return this, sampling the band at another number of points}
   *
   * @param points 1 to {@link LsfSpectrum#MAX_POINTS}; 256 by default
   */
  public Evaluator points(int points) {
    setup.rules.points(points);
    return this;
  }

  /**
   * {@return this, with reports that name the Q-D setting of fewest steps within a budget}
   *
   * @param decibels the most mean distortion allowed
   */
  public Evaluator budget(double decibels) {
    ScoringRules.require(
        decibels > 0 && Double.isFinite(decibels), "the budget must be above 0 dB");
    setup.budget = OptionalDouble.of(decibels);
    return this;
  }

  /**
   * {@return this, finding out more}
   *
   * @param options {@link StudyOptions#DEFAULT} by default
   */
  public Evaluator study(StudyOptions options) {
    setup.study = options.settings;
    return this;
  }

  /**
   * {@return this, using another number of threads}
   *
   * @param threads 1 to 1024; one for each core by default
   */
  public Evaluator threads(int threads) {
    setup.threads = ScoringRules.threads(threads);
    return this;
  }

  /**
   * {@return this, reporting progress}
   *
   * @param progress the listener
   */
  public Evaluator progress(Progress progress) {
    setup.progress = progress::update;
    return this;
  }

  /**
   * Evaluates the audio in a corpus. A file that cannot be read is listed in the result; whatever a
   * candidate throws is thrown here.
   *
   * @param paths files and folders, as {@link Corpus} takes them
   * @return the result
   * @throws InterruptedException if this thread is interrupted, which stops the run
   */
  public Evaluation run(List<Path> paths) throws InterruptedException {
    ScoringRules.require(!setup.candidates.isEmpty(), "there is no candidate to evaluate");
    return new Evaluation(new CorpusRun(setup).run(new FileWalk(paths, false)));
  }

  /**
   * Evaluates the recordings or segments of a list. A line that cannot be used is listed in the
   * result. Progress counts entries.
   *
   * @param list as {@link org.lsf4j.corpus.RecordingList} takes it
   * @param segments Kaldi's file of them, if the list has one
   * @return the result
   * @throws IOException with the file's name, if a list cannot be read at all
   * @throws InterruptedException if this thread is interrupted, which stops the run
   */
  public Evaluation runList(Path list, Optional<Path> segments)
      throws IOException, InterruptedException {
    ScoringRules.require(!setup.candidates.isEmpty(), "there is no candidate to evaluate");
    return new Evaluation(new CorpusRun(setup).run(list, segments));
  }
}
