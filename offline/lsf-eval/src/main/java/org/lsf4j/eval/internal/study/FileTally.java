package org.lsf4j.eval.internal.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/**
 * Gathers one file's blocks from any thread, and adds them in their order, so that no sum depends
 * on the threads.
 */
public final class FileTally {
  public final String name;
  final String path;
  final List<Sums> sums;
  final List<Spread> spreads;
  final List<Trace> traces;

  /** Where its blocks lie among the frames that are kept. */
  final StringJoiner places = new StringJoiner(" ");

  List<FileScore.Pair> pairs = List.of();

  private final StudyTally study;
  private final Map<Integer, ScoredBlock> early = new HashMap<>();
  private int added;
  private int blocks = Integer.MAX_VALUE;

  FileTally(StudyTally study, String name, String path, List<Spread> spreads) {
    this.study = study;
    this.name = name;
    this.path = path;
    this.spreads = spreads;
    sums = spreads.stream().map(spread -> new Sums(study.settings.measures().size())).toList();
    traces =
        IntStream.range(0, spreads.size()).mapToObj(system -> new Trace(name, system)).toList();
  }

  /** Returns an empty block, which is the file's block of that index. */
  public ScoredBlock newBlock(int index, int capacity) {
    return new ScoredBlock(index, capacity, sums.size(), study.settings.measures().size());
  }

  public synchronized void add(ScoredBlock block) {
    early.put(block.index, block);
    for (ScoredBlock next = early.remove(added); next != null; next = early.remove(++added)) {
      for (int system = 0; system < sums.size(); system++) {
        sums.get(system).add(next, system, study.baseline);
        spreads.get(system).add(name, next, system);
        traces.get(system).add(next);
      }
      if (study.settings.keepsFrames()) {
        places.add(Long.toString(study.frames.append(next)));
      }
    }
    settle();
  }

  /**
   * Has the file join the study once so many blocks have come.
   *
   * @param pairs one for each system of a comparison, or none
   */
  public synchronized void end(int blocks, List<FileScore.Pair> pairs) {
    this.blocks = blocks;
    this.pairs = pairs;
    settle();
  }

  private void settle() {
    if (added == blocks) {
      study.accept(this);
    }
  }
}
