package org.lsf4j.eval.internal.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lsf4j.core.Warp;
import org.lsf4j.eval.internal.study.Notes;
import org.lsf4j.eval.internal.study.StudyTally;
import org.lsf4j.eval.internal.study.SystemInfo;
import org.lsf4j.eval.internal.study.SystemResult;
import org.lsf4j.frontend.AnalysisSettings;
import org.lsf4j.frontend.audio.AudioOptions;

/** A comparison's study, and how its frames were chosen. It is gathered from any thread. */
public final class ComparisonResult {
  public final ScoringRules rules;
  public final AudioOptions audio;
  public final Notes notes = new Notes();
  public final StudyTally study;

  /** The analysis of each sample rate at which a reference was audio. */
  public final Map<Integer, AnalysisSettings> frontEnds = new ConcurrentSkipListMap<>();

  /** The models of the pairs, by their descriptions. */
  public final Map<String, Warp> warps = new ConcurrentSkipListMap<>();

  public final AtomicLong quietFrames = new AtomicLong();

  /** Those that one system had, and that were left out since another had not. */
  public final AtomicLong unsharedFrames = new AtomicLong();

  public final AtomicLong ungatedFiles = new AtomicLong();

  private final List<String> names;
  private final AtomicIntegerArray bits;
  private final Set<Integer> ofAudio = ConcurrentHashMap.newKeySet();
  private List<SystemResult> systems = List.of();

  public ComparisonResult(RunSettings setup, List<String> names) {
    this.names = names;
    rules = setup.rules.copy();
    audio = setup.audio;
    study = new StudyTally(setup.study, names.size(), 0, notes);
    bits = new AtomicIntegerArray(names.size());
  }

  public List<String> names() {
    return names;
  }

  /** Notes a file with no partner. Of a reference's, it takes the systems that lack one. */
  public void unpaired(String file, List<Integer> lacking) {
    notes.unpaired.put(
        names.size() == 1 || lacking.isEmpty()
            ? file
            : lacking.stream()
                .map(names::get)
                .collect(Collectors.joining(", ", file + " (not in ", ")")),
        "");
  }

  /**
   * Notes what a system's file is. Its bits count only if all of its files state the same, which 0
   * does not.
   */
  public void describe(int system, boolean isAudio, int statedBits) {
    bits.updateAndGet(
        system, known -> statedBits > 0 && (known == 0 || known == statedBits) ? statedBits : -1);
    if (isAudio) {
      ofAudio.add(system);
    }
  }

  /**
   * Takes the bits of each system, or none. Decoded audio gets no verdict, since it also differs by
   * its excitation.
   */
  public ComparisonResult finish(List<Integer> givenBits) {
    systems =
        study.finish(
            IntStream.range(0, names.size())
                .mapToObj(
                    i ->
                        new SystemInfo(
                            names.get(i),
                            givenBits.isEmpty() ? Math.max(0, bits.get(i)) : givenBits.get(i),
                            !ofAudio.contains(i),
                            Optional.empty()))
                .toList());
    return this;
  }

  /** Tells whether the gate was applied to any file. */
  public boolean isGated() {
    return ungatedFiles.get() < study.fileCount();
  }

  public List<SystemResult> systems() {
    return systems;
  }
}
