package org.lsf4j.eval.internal.compare;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.lsf4j.corpus.internal.Workers;
import org.lsf4j.eval.internal.model.ComparisonResult;
import org.lsf4j.eval.internal.model.FilePair;
import org.lsf4j.eval.internal.model.PairTally;
import org.lsf4j.frontend.audio.internal.shared.Causes;

/**
 * Scores pairs in parallel. The clips of one folder usually share a delay, so the first few are
 * searched in full, and the delay that most of them agree on is tried first for the rest.
 */
final class PairRun implements AutoCloseable {
  private static final int SURVEYED_PAIRS = 8;

  /** Through a vocoder the delays found scatter by about this many seconds. */
  private static final double SCATTER = 0.003;

  private final CompareSettings setup;
  private final ComparisonResult result;
  private final long total;
  private final Workers workers;
  private final List<FilePair> surveyed = new ArrayList<>();
  private OptionalDouble usualDelay = OptionalDouble.empty();
  private boolean surveying = true;
  private long done;

  PairRun(CompareSettings setup, ComparisonResult result, long total) {
    this.setup = setup;
    this.result = result;
    this.total = total;
    workers = new Workers(setup.threads);
  }

  void submit(FilePair pair) {
    if (surveying && total > 2 && pair.isAudio() && setup.delay.isEmpty()) {
      surveyed.add(pair);
      if (surveyed.size() == SURVEYED_PAIRS) {
        endSurvey();
      }
    } else {
      OptionalDouble hint = usualDelay;
      workers.submit(() -> score(pair, hint));
    }
  }

  private void endSurvey() {
    surveying = false;
    double[] delays =
        surveyed.stream()
            .flatMapToDouble(pair -> AudioPair.delayOf(setup, pair).stream())
            .sorted()
            .toArray();
    if (delays.length > 1) {
      double median = delays[delays.length / 2];
      if (2 * Arrays.stream(delays).filter(delay -> Math.abs(delay - median) <= SCATTER).count()
          > delays.length) {
        usualDelay = OptionalDouble.of(median);
      }
    }
    surveyed.forEach(this::submit);
    surveyed.clear();
  }

  private void score(FilePair pair, OptionalDouble hint) {
    PairTally tally = new PairTally(pair);
    try {
      if (pair.isAudio()) {
        AudioPair.score(setup, tally, hint);
      } else {
        TablePair.score(setup, tally);
      }
      result.add(tally);
    } catch (IOException e) {
      result.refuse(pair.name(), Causes.describe(e));
    } finally {
      pair.reference().close();
      pair.test().close();
    }
    synchronized (this) {
      setup.progress.accept(++done, total);
    }
  }

  void awaitAll() throws InterruptedException {
    endSurvey();
    workers.awaitAll();
  }

  @Override
  public void close() {
    workers.close();
  }
}
