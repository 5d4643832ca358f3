package org.lsf4j.eval.internal.compare;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.lsf4j.corpus.internal.Workers;
import org.lsf4j.eval.internal.model.ComparisonResult;
import org.lsf4j.frontend.audio.internal.shared.Causes;

/**
 * Scores sets of files in parallel. The clips of one folder usually share a delay, so the first few
 * are searched in full, and the delay that most of them agree on is tried first for the rest.
 */
final class PairRun implements AutoCloseable {
  private static final int SURVEYED_SETS = 8;

  /** Through a vocoder the delays found scatter by about this many seconds. */
  private static final double SCATTER = 0.003;

  private final CompareSettings setup;
  private final ComparisonResult result;
  private final long total;
  private final Workers workers;
  private final List<FileSet> surveyed = new ArrayList<>();

  /** For each system. */
  private List<OptionalDouble> usualDelays;

  private boolean surveying = true;
  private long done;

  PairRun(CompareSettings setup, ComparisonResult result, long total) {
    this.setup = setup;
    this.result = result;
    this.total = total;
    workers = new Workers(setup.threads);
    usualDelays = Collections.nCopies(result.names().size(), OptionalDouble.empty());
  }

  void submit(FileSet set) {
    if (surveying
        && total > 2
        && setup.delay.isEmpty()
        && set.tests().stream().anyMatch(FileSet.Member::isAudio)) {
      surveyed.add(set);
      if (surveyed.size() == SURVEYED_SETS) {
        endSurvey();
      }
    } else {
      List<OptionalDouble> hints = usualDelays;
      workers.submit(() -> score(set, hints));
    }
  }

  private void endSurvey() {
    if (!surveying) {
      return;
    }
    surveying = false;
    List<List<OptionalDouble>> found = surveyed.stream().map(this::delays).toList();
    usualDelays =
        IntStream.range(0, usualDelays.size())
            .mapToObj(
                system ->
                    usual(
                        found.stream()
                            .flatMapToDouble(own -> own.get(system).stream())
                            .sorted()
                            .toArray()))
            .toList();
    surveyed.forEach(this::submit);
    surveyed.clear();
  }

  private List<OptionalDouble> delays(FileSet set) {
    try (SetScorer scorer = new SetScorer(setup, result, set)) {
      return scorer.delays();
    } catch (IOException e) {
      // Scoring the set names the cause.
      return Collections.nCopies(usualDelays.size(), OptionalDouble.empty());
    }
  }

  /** Returns the median of sorted delays, if most of them are near it. */
  private static OptionalDouble usual(double[] delays) {
    int middle = delays.length / 2;
    return delays.length > 1
            && 2
                    * Arrays.stream(delays)
                        .filter(delay -> Math.abs(delay - delays[middle]) <= SCATTER)
                        .count()
                > delays.length
        ? OptionalDouble.of(delays[middle])
        : OptionalDouble.empty();
  }

  private void score(FileSet set, List<OptionalDouble> hints) {
    try (set;
        SetScorer scorer = new SetScorer(setup, result, set)) {
      scorer.score(hints);
    } catch (IOException e) {
      result.notes.refuse(set.name(), Causes.describe(e));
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
