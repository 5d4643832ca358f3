package org.lsf4j.eval;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import org.lsf4j.core.LsfSpectrum;
import org.lsf4j.eval.internal.Workers;
import org.lsf4j.frontend.AnalysisSettings;
import org.lsf4j.frontend.audio.AudioOptions;
import org.lsf4j.frontend.audio.Causes;

/**
 * Measures the spectral distortion between what went into a codec and what came out: two
 * recordings, two tables, or two folders of either. Pairs are streamed, one on each core, and the
 * result does not depend on the number of threads.
 *
 * <p>Set it up on one thread; each setter returns this object, and throws {@link
 * IllegalArgumentException} for a value out of range.
 */
public final class Comparer {
  final Measure measure = new Measure();
  AudioOptions audio = AudioOptions.DEFAULT;
  IntFunction<AnalysisSettings> analysis = AnalysisSettings::forRate;
  Optional<LsfTable.Opener> tables = Optional.empty();
  OptionalInt tableRate = OptionalInt.empty();
  OptionalInt delay = OptionalInt.empty();
  double longestDelay = 1;
  private int threads = Runtime.getRuntime().availableProcessors();
  private Evaluator.Progress progress = (done, total) -> {};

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
    Measure.require(hz > 0, "the rate must be above 0 Hz");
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
    Measure.require(seconds >= 0.05 && seconds <= 30, "the longest delay must be 50 ms to 30 s");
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
    this.threads = Measure.threads(threads);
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
    Comparison result = new Comparison(measure);
    List<Pairing.Pair> pairs = new Pairing(this, result).of(reference, test);
    AtomicLong done = new AtomicLong();
    try (Workers workers = new Workers(threads)) {
      for (Pairing.Pair pair : pairs) {
        workers.submit(
            () -> {
              score(pair, result);
              synchronized (done) {
                progress.update(done.incrementAndGet(), pairs.size());
              }
            });
      }
      workers.awaitAll();
    }
    return result;
  }

  private void score(Pairing.Pair pair, Comparison result) {
    PairTally tally = new PairTally(pair);
    try {
      if (pair.isAudio()) {
        new AudioPair(this, tally).score();
      } else {
        TablePair.score(this, tally);
      }
      result.add(tally);
    } catch (IOException e) {
      result.refuse(pair.name(), Causes.describe(e));
    }
  }
}
