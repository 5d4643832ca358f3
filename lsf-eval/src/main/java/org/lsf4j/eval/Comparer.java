package org.lsf4j.eval;

import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import org.lsf4j.core.LsfSpectrum;
import org.lsf4j.corpus.RecordingList;
import org.lsf4j.corpus.Utterance;
import org.lsf4j.eval.internal.model.ScoringRules;
import org.lsf4j.frontend.AnalysisSettings;
import org.lsf4j.frontend.audio.AudioOptions;

/**
 * Measures the spectral distortion between what went into a codec and what came out: two
 * recordings, two tables, or two folders of either. Pairs are streamed, one on each core, and the
 * result does not depend on the number of threads.
 *
 * <p>Set it up on one thread; each setter returns this object, and throws {@link
 * IllegalArgumentException} for a value out of range.
 */
public final class Comparer {
  final ScoringRules measure = new ScoringRules();
  AudioOptions audio = AudioOptions.DEFAULT;
  IntFunction<AnalysisSettings> analysis = AnalysisSettings::forRate;
  Optional<LsfTable.Opener> tables = Optional.empty();
  OptionalInt tableRate = OptionalInt.empty();
  OptionalInt delay = OptionalInt.empty();
  double longestDelay = 1;
  int threads = Runtime.getRuntime().availableProcessors();
  Evaluator.Progress progress = (done, total) -> {};

  /** Starts with the defaults that each setter states. */
  public Comparer() {}

  /**
   * {@return this, reading audio another way}
   *
   * @param options by default each pair is brought to the lower of its two rates
   */
  public Comparer audio(AudioOptions options) {
    audio = options;
    return this;
  }

  /**
   * {@return this, with another front end}
   *
   * @param settings for a sample rate; by default {@link AnalysisSettings#forRate}
   */
  public Comparer analysis(IntFunction<AnalysisSettings> settings) {
    analysis = settings;
    return this;
  }

  /**
   * {@return this, comparing tables too}
   *
   * @param opener reads them; by default only audio is compared
   */
  public Comparer tables(LsfTable.Opener opener) {
    tables = Optional.of(opener);
    return this;
  }

  /**
   * {@return this, knowing the sample rate of tables, which a band needs}
   *
   * @param hz above 0
   */
  public Comparer tableRate(int hz) {
    ScoringRules.require(hz > 0, "the rate must be above 0 Hz");
    tableRate = OptionalInt.of(hz);
    return this;
  }

  /**
   * {@return this, with one delay for all recordings in place of a search}
   *
   * @param samples at the rate of the comparison, positive when the test is late
   */
  public Comparer delay(int samples) {
    delay = OptionalInt.of(samples);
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
    longestDelay = seconds;
    return this;
  }

  /**
   * {@return this, with another gate}
   *
   * @param decibels frames whose level in the reference recording is at most this, in dB of full
   *     scale, are only counted; -60 by default
   */
  public Comparer gate(double decibels) {
    measure.gate(decibels);
    return this;
  }

  /**
   * {@return this, measuring distortion over part of the band}
   *
   * @param lowHz from 0, the default
   * @param highHz above that; cut to half the sample rate, the default
   */
  public Comparer band(double lowHz, double highHz) {
    measure.band(lowHz, highHz);
    return this;
  }

  /**
   * {@return this, sampling the band at another number of points}
   *
   * @param points 1 to {@link LsfSpectrum#MAX_POINTS}; 256 by default
   */
  public Comparer points(int points) {
    measure.points(points);
    return this;
  }

  /**
   * {@return this, using another number of threads}
   *
   * @param threads 1 to 1024; one for each core by default
   */
  public Comparer threads(int threads) {
    this.threads = ScoringRules.threads(threads);
    return this;
  }

  /**
   * {@return this, reporting progress}
   *
   * @param progress hears of pairs, in place of bytes
   */
  public Comparer progress(Evaluator.Progress progress) {
    this.progress = progress;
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
    Comparison result = new Comparison(measure, audio);
    List<Pairing.Pair> pairs = new Pairing(this, result).of(reference, test);
    try (PairRun run = new PairRun(this, result, pairs.size())) {
      pairs.forEach(run::submit);
      run.awaitAll();
    }
    return result;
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
    Comparison result = new Comparison(measure, audio);
    try (RecordingList references =
            RecordingList.read(reference, referenceSegments, result::refuse);
        RecordingList tests = RecordingList.read(test, testSegments, result::refuse);
        PairRun run = new PairRun(this, result, references.size())) {
      BitSet paired = new BitSet();
      references.forEach(
          clip -> {
            Utterance own = clip.utterance();
            Optional<Utterance> other = tests.find(own.id());
            if (other.isPresent()) {
              paired.set(other.get().index());
              boolean areTables =
                  tables.isPresent()
                      && Pairing.NAMED_AS_TABLE.matcher(own.file().toString()).matches();
              run.submit(new Pairing.Pair(own.id(), clip, tests.clip(other.get()), !areTables));
            } else {
              result.unpaired(own.place() + ": " + own.id());
              clip.close();
            }
          });
      run.awaitAll();
      for (int i = paired.nextClearBit(0); i < tests.size(); i = paired.nextClearBit(i + 1)) {
        result.unpaired(tests.get(i).place() + ": " + tests.get(i).id());
      }
    }
    return result;
  }
}
