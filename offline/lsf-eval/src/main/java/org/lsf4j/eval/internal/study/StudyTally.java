package org.lsf4j.eval.internal.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lsf4j.corpus.internal.DiskMap;

/**
 * Gathers the files that some systems are scored on, from any thread. What grows with their number
 * is kept on disk. Nothing depends on the order in which they come.
 */
public final class StudyTally {
  private static final int TRACES_KEPT = 4;

  public final StudySettings settings;

  /** The system that the others' differences are from. */
  public final int baseline;

  final FrameSpool frames;

  private final List<Spread> spreads;
  private final Notes notes;

  /** Each file's places among the frames, by a key that sorts as its name does. */
  private final DiskMap files = new DiskMap();

  /** By a system's number and a file's key. */
  private final DiskMap scores = new DiskMap();

  private final Worst<Trace> traces =
      new Worst<>(
          TRACES_KEPT,
          Trace::mean,
          Comparator.comparing((Trace trace) -> trace.file)
              .thenComparingInt(trace -> trace.system));

  /** Hears of one scored frame of one system. */
  public interface FrameVisitor {
    /** The measures are overwritten after the call. */
    void visit(String file, double time, int system, double[] measures) throws IOException;
  }

  public StudyTally(StudySettings settings, int systems, int baseline, Notes notes) {
    this.settings = settings;
    this.baseline = baseline;
    this.notes = notes;
    frames = new FrameSpool(systems, settings.measures().size());
    spreads = Stream.generate(Spread::new).limit(systems).toList();
  }

  /** Starts a file that will be ended, whatever happens to it. */
  public FileTally open(String name, Path path) {
    return new FileTally(this, name, path.toString(), spreads);
  }

  /** Starts a file that leaves no trace unless it is ended. Its histograms cost a merge. */
  public FileTally openOnTrial(String name, Path path) {
    return new FileTally(
        this, name, path.toString(), spreads.stream().map(spread -> new Spread()).toList());
  }

  synchronized void accept(FileTally file) {
    String group =
        settings.grouping().flatMap(grouping -> grouping.groupOf(file.name, file.path)).orElse("");
    if (group.isEmpty() && settings.grouping().isPresent()) {
      notes.warn(file.name, "", "it is in no group, and counts as a unit of its own");
    }
    // Names that the locale cannot spell may look alike.
    String key = file.name;
    while (files.putIfAbsent(key, file.places.toString()) != null) {
      key += "\0";
    }
    for (int system = 0; system < spreads.size(); system++) {
      Sums sums = file.sums.get(system);
      scores.put(
          system + " " + key,
          new FileScore(file.name, group, sums, file.pairs.stream().skip(system).findFirst())
              .pack());
      if (!file.spreads.get(system).equals(spreads.get(system))) {
        spreads.get(system).add(file.spreads.get(system));
      }
      if (traces.admits(sums.mean())) {
        file.traces.get(system).mean = sums.mean();
        traces.add(file.traces.get(system));
      }
    }
  }

  public int fileCount() {
    return files.size();
  }

  public synchronized List<Trace> worstTraces() {
    return traces.list();
  }

  /** Works out the statistics, once every file has ended. */
  public List<SystemResult> finish(List<SystemInfo> systems) {
    List<String> keys = files.sortedKeys();
    return IntStream.range(0, systems.size())
        .mapToObj(
            system ->
                new SystemResult(
                    systems.get(system),
                    spreads.get(system),
                    settings.measures().size(),
                    system != baseline,
                    Views.map(
                        keys,
                        key ->
                            FileScore.unpack(
                                Objects.requireNonNull(scores.get(system + " " + key))))))
        .toList();
  }

  /** Goes by file, then by time, then by system. */
  public void visitFrames(FrameVisitor visitor) throws IOException {
    double[] measures = new double[settings.measures().size()];
    for (Map.Entry<String, String> file : files.entrySet()) {
      String name = file.getKey().replace("\0", "");
      for (String place : file.getValue().split(" ", -1)) {
        ScoredBlock block = frames.read(Long.parseLong(place));
        for (int frame = 0; frame < block.count; frame++) {
          for (int system = 0; system < spreads.size(); system++) {
            for (int m = 0; m < measures.length; m++) {
              measures[m] = block.values[system][m][frame];
            }
            if (!Double.isNaN(measures[0])) {
              visitor.visit(name, block.times[frame], system, measures);
            }
          }
        }
      }
    }
  }
}
