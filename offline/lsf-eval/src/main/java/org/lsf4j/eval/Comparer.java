package org.lsf4j.eval;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import org.lsf4j.core.LsfSpectrum;
import org.lsf4j.corpus.RecordingList;
import org.lsf4j.eval.internal.compare.CompareSettings;
import org.lsf4j.eval.internal.compare.Comparisons;
import org.lsf4j.eval.internal.compare.TableRows;
import org.lsf4j.eval.internal.model.ScoringRules;
import org.lsf4j.frontend.AnalysisSettings;
import org.lsf4j.frontend.audio.AudioOptions;
import org.lsf4j.tables.TableOptions;
import org.lsf4j.tables.reader.Tables;

/**
 * Measures the spectral distortion between what went into a codec and what came out: two
 * recordings, two tables, a recording and a table of its frames, or folders of these. Pairs are
 * streamed, one on each core, and the result does not depend on the number of threads.
 *
 * <p>Set it up on one thread; each setter returns this object, and throws {@link
 * IllegalArgumentException} for a value out of range.
 */
public final class Comparer {
  private final CompareSettings setup = new CompareSettings();

  /** Starts with the defaults that each setter states. */
  public Comparer() {}

  /**
   * {@return this, reading audio another way}
   *
   * @param options by default each pair is brought to the lower of its two rates
   */
  public Comparer audio(AudioOptions options) {
    setup.audio = options;
    return this;
  }

  /**
   * {@return this, with another front end}
   *
   * @param settings for a sample rate; by default {@link AnalysisSettings#forRate}
   */
  public Comparer analysis(IntFunction<AnalysisSettings> settings) {
    setup.analysis = settings;
    return this;
  }

  /**
   * {@return this, comparing tables of every format that the command reads, and Kaldi archives}
   *
   * @param options what the tables do not say themselves; {@link TableOptions#NONE} for nothing
   */
  public Comparer tables(TableOptions options) {
    Tables tables = new Tables(options);
    setup.tables = Optional.of(file -> TableRows.of(tables.open(file)));
    return this;
  }

  /**
   * {@return this, comparing tables in a format of your own}
   *
   * @param opener reads them; by default only audio is compared
   */
  public Comparer tables(LsfTable.Opener opener) {
    setup.tables =
        Optional.of(
            file -> {
              LsfTable table = opener.open(file);
              return new TableRows() {
                @Override
                public int order() {
                  return table.order();
                }

                @Override
                public OptionalInt sampleRate() {
                  return table.sampleRate();
                }

                @Override
                public boolean next(double[] lsf) throws IOException {
                  return table.next(lsf);
                }

                @Override
                public double time() {
                  return table.time();
                }

                @Override
                public double gain() {
                  return table.gain();
                }

                @Override
                public void close() throws IOException {
                  table.close();
                }
              };
            });
    return this;
  }

  /**
   * {@return this, knowing the sample rate of tables, which a band needs}
   *
   * @param hz above 0
   */
  public Comparer tableRate(int hz) {
    ScoringRules.require(hz > 0, "the rate must be above 0 Hz");
    setup.tableRate = OptionalInt.of(hz);
    return this;
  }

  /**
   * {@return this, with one delay for all recordings in place of a search}
   *
   * @param samples at the rate of the comparison, positive when the test is late
   */
  public Comparer delay(int samples) {
    setup.delay = OptionalInt.of(samples);
    return this;
  }

  /**
   * {@return this, searching further for the delay, or less far}
   *
   * @param seconds either way, 0.05 to 30; 1 by default
   */
  public Comparer longestDelay(double seconds) {
    ScoringRules.require(
        seconds >= 0.05 && seconds <= 30, "the longest delay must be 50 ms to 30 s");
    setup.longestDelay = seconds;
    return this;
  }

  /**
   * {@return this, with another gate}
   *
   * @param decibels frames whose level in the reference recording is at most this, in dB of full
   *     scale, are only counted; -60 by default. Two tables are gated only if this is called, by
   *     the level that the reference's gain and filter imply.
   */
  public Comparer gate(double decibels) {
    setup.rules.gate(decibels);
    return this;
  }

  /**
   * {@return this, measuring distortion over part of the band}
   *
   * @param lowHz from 0, the default
   * @param highHz above that; cut to half the sample rate, the default
   */
  public Comparer band(double lowHz, double highHz) {
    setup.rules.band(lowHz, highHz);
    return this;
  }

  /**
   * {@return this, sampling the band at another number of points}
   *
   * @param points 1 to {@link LsfSpectrum#MAX_POINTS}; 256 by default
   */
  public Comparer points(int points) {
    setup.rules.points(points);
    return this;
  }

  /**
   * {@return this, passing all recordings through one band-pass filter first} A codec's own filter
   * changes the fit within the band too, so {@link #band} alone does not take it out of the score.
   *
   * @param lowHz from 0
   * @param highHz at least 300 above that
   */
  public Comparer prefilter(double lowHz, double highHz) {
    ScoringRules.require(
        lowHz >= 0 && highHz - lowHz >= ScoringRules.LEAST_PREFILTER_HZ,
        "the prefilter's band must rise from 0 Hz or more, by at least 300 Hz");
    setup.rules.prefilter = List.of(lowHz, highHz);
    return this;
  }

  /**
   * {@return this, with the size of each test's code for the reports}
   *
   * @param bits for each frame, one for each test and above 0; by default what the tables'
   *     descriptions say
   */
  public Comparer bits(List<Integer> bits) {
    ScoringRules.require(bits.stream().allMatch(count -> count > 0), "the bits must be above 0");
    setup.bits = List.copyOf(bits);
    return this;
  }

  /**
   * {@return this, finding out more}
   *
   * @param options {@link StudyOptions#DEFAULT} by default
   */
  public Comparer study(StudyOptions options) {
    setup.study = options.settings;
    return this;
  }

  /**
   * {@return this, using another number of threads}
   *
   * @param threads 1 to 1024; one for each core by default
   */
  public Comparer threads(int threads) {
    setup.threads = ScoringRules.threads(threads);
    return this;
  }

  /**
   * {@return this, reporting progress}
   *
   * @param progress hears of pairs, in place of bytes
   */
  public Comparer progress(Evaluator.Progress progress) {
    setup.progress = progress::update;
    return this;
  }

  /**
   * Compares two files, or the files of two folders by their relative names without the extension.
   * Whatever cannot be scored is listed in the result.
   *
   * @param reference the original
   * @param test the same kind of path
   * @return the result
   * @throws IllegalArgumentException if one is a file and the other a folder
   * @throws InterruptedException if this thread is interrupted, which stops the run
   */
  public Comparison run(Path reference, Path test) throws InterruptedException {
    return runAll(reference, List.of(test));
  }

  /**
   * Compares several systems with one reference, on the files and frames that all of them have.
   *
   * @param reference the original
   * @param tests 1 to 200 paths of the same kind
   * @return the result, whose {@link Comparison#study} has a row for each
   * @throws IllegalArgumentException if some are files and some folders
   * @throws InterruptedException if this thread is interrupted, which stops the run
   */
  public Comparison runAll(Path reference, List<Path> tests) throws InterruptedException {
    return new Comparison(Comparisons.ofPaths(setup, reference, tests));
  }

  /**
   * Compares the entries of two lists that have the same id. Whatever cannot be scored is listed in
   * the result.
   *
   * @param reference the list of originals, as {@link RecordingList} takes it
   * @param referenceSegments Kaldi's file of its segments, if it has one
   * @param test the other list
   * @param testSegments the same for that
   * @return the result
   * @throws IOException with the file's name, if a list cannot be read at all
   * @throws InterruptedException if this thread is interrupted, which stops the run
   */
  public Comparison runLists(
      Path reference, Optional<Path> referenceSegments, Path test, Optional<Path> testSegments)
      throws IOException, InterruptedException {
    return runAllLists(reference, referenceSegments, List.of(test), testSegments);
  }

  /**
   * Compares the lists of several systems with one of originals, on the entries and frames that all
   * of them have.
   *
   * @param reference the list of originals
   * @param referenceSegments Kaldi's file of its segments, if it has one
   * @param tests 1 to 200 lists
   * @param testSegments the same for each of those
   * @return the result, whose {@link Comparison#study} has a row for each
   * @throws IOException with the file's name, if a list cannot be read at all
   * @throws InterruptedException if this thread is interrupted, which stops the run
   */
  public Comparison runAllLists(
      Path reference,
      Optional<Path> referenceSegments,
      List<Path> tests,
      Optional<Path> testSegments)
      throws IOException, InterruptedException {
    return new Comparison(
        Comparisons.ofLists(setup, reference, referenceSegments, tests, testSegments));
  }
}
