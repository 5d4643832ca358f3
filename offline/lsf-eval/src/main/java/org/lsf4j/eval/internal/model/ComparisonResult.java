package org.lsf4j.eval.internal.model;

import java.util.AbstractList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.lsf4j.corpus.internal.DiskMap;
import org.lsf4j.frontend.AnalysisSettings;
import org.lsf4j.frontend.audio.AudioOptions;

/** Gathers the scored pairs of a comparison, from any thread. */
public final class ComparisonResult {
  private static final int PLOTTED = 4;

  public final ScoringRules rules;
  public final Distortions distortions = new Distortions();
  public final TreeSet<WorstFrame> worstFrames = new TreeSet<>(WorstFrame.WORST_FIRST);
  public final TreeSet<PairTally> worstPairs =
      new TreeSet<>(
          Comparator.comparingDouble((PairTally tally) -> -tally.distortions.mean())
              .thenComparing(tally -> tally.pair.name()));
  public final TreeMap<Integer, AnalysisSettings> frontEnds = new TreeMap<>();
  public long quietFrames;
  public final AudioOptions audio;

  // What grows with the number of pairs is kept on disk.
  private final DiskMap files = new DiskMap();
  private final DiskMap unpaired = new DiskMap();
  private final DiskMap notScored = new DiskMap();
  private final DiskMap partlyScored = new DiskMap();
  private final DiskMap warnings = new DiskMap();

  public ComparisonResult(ScoringRules rules, AudioOptions audio) {
    this.audio = audio;
    this.rules = rules;
  }

  public synchronized void add(PairTally tally) {
    FilePair pair = tally.pair;
    tally.distortions.addToSum(tally.sum);
    distortions.add(tally.distortions);
    quietFrames += tally.quietFrames;
    tally.settings.ifPresent(settings -> frontEnds.put(settings.sampleRate(), settings));
    files.put(pair.name(), PairScore.pack(tally));
    worstFrames.addAll(tally.worstFrames);
    trim(worstFrames, PairTally.WORST_KEPT);
    if (tally.distortions.frames() > 0) {
      worstPairs.add(tally);
      trim(worstPairs, PLOTTED);
    } else {
      tally.warnings.add("it has no frame to score");
    }
    tally.damage.forEach(cause -> partlyScored.merge(pair.name(), cause, (a, b) -> a + "; " + b));
    tally.warnings.forEach(cause -> warnings.merge(pair.name(), cause, (a, b) -> a + "; " + b));
  }

  private static void trim(NavigableSet<?> set, int size) {
    while (set.size() > size) {
      set.pollLast();
    }
  }

  public synchronized void refuse(String name, String cause) {
    notScored.put(name, cause);
  }

  public void unpaired(String name) {
    unpaired.put(name, "");
  }

  public int pairCount() {
    return files.size();
  }

  public List<PairScore> files() {
    return files(score -> score);
  }

  /** Returns a view by name, which reads each pair from disk when it is asked for. */
  public <T> List<T> files(Function<PairScore, T> form) {
    List<String> names = files.sortedKeys();
    return new AbstractList<>() {
      @Override
      public T get(int index) {
        String name = names.get(index);
        return form.apply(PairScore.unpack(name, Objects.requireNonNull(files.get(name))));
      }

      @Override
      public int size() {
        return names.size();
      }
    };
  }

  public List<String> unpaired() {
    return unpaired.sortedKeys();
  }

  public Map<String, String> notScored() {
    return Collections.unmodifiableMap(notScored);
  }

  public Map<String, String> partlyScored() {
    return Collections.unmodifiableMap(partlyScored);
  }

  public Map<String, String> warnings() {
    return Collections.unmodifiableMap(warnings);
  }
}
