package org.lsf4j.eval;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lsf4j.corpus.DiskMap;
import org.lsf4j.eval.internal.model.Distortions;
import org.lsf4j.eval.internal.model.ScoringRules;
import org.lsf4j.eval.internal.model.WorstFrame;
import org.lsf4j.eval.internal.report.JsonFields;
import org.lsf4j.frontend.AnalysisSettings;
import org.lsf4j.frontend.audio.AudioOptions;

/**
 * The result of a {@link Comparer}, and its three reports. Distortions are in dB, and NaN over no
 * frames.
 */
public final class Comparison {
  private static final int PLOTTED = 4;

  final ScoringRules measure;
  final Distortions distortions = new Distortions();
  final TreeSet<WorstFrame> worstFrames = new TreeSet<>(WorstFrame.WORST_FIRST);
  final TreeSet<PairTally> worstPairs =
      new TreeSet<>(
          Comparator.comparingDouble((PairTally tally) -> -tally.distortions.mean())
              .thenComparing(tally -> tally.pair.name()));
  final TreeMap<Integer, AnalysisSettings> frontEnds = new TreeMap<>();
  long quietFrames;
  final AudioOptions audio;

  // What grows with the number of pairs is kept on disk.
  private final DiskMap files = new DiskMap();
  private final DiskMap unpaired = new DiskMap();
  private final DiskMap notScored = new DiskMap();
  private final DiskMap partlyScored = new DiskMap();
  private final DiskMap warnings = new DiskMap();

  /**
   * A pair of files that was scored.
   *
   * @param name their relative name, without the extension
   * @param reference the path of one
   * @param test the path of the other
   * @param sampleRate at which recordings were compared; 0 for tables
   * @param order of the filters
   * @param delaySamples at that rate and at the start, positive when the test is late; 0 for tables
   * @param frames how many were scored
   * @param meanDistortion over those frames
   * @param worstDistortion among them
   */
  public record ScoredPair(
      String name,
      Path reference,
      Path test,
      int sampleRate,
      int order,
      int delaySamples,
      long frames,
      double meanDistortion,
      double worstDistortion) {}

  Comparison(ScoringRules measure, AudioOptions audio) {
    this.audio = audio;
    this.measure = measure;
  }

  synchronized void add(PairTally tally) {
    Pairing.Pair pair = tally.pair;
    tally.distortions.addToSum(tally.sum);
    distortions.add(tally.distortions);
    quietFrames += tally.quietFrames;
    tally.settings.ifPresent(settings -> frontEnds.put(settings.sampleRate(), settings));
    files.put(
        pair.name(),
        Stream.of(
                pair.referenceFile(),
                pair.testFile(),
                tally.settings.map(AnalysisSettings::sampleRate).orElse(0),
                tally.order,
                tally.delay,
                tally.distortions.frames(),
                tally.distortions.mean(),
                tally.distortions.worst(),
                tally.jumps,
                tally.driftPpm)
            .map(String::valueOf)
            .collect(Collectors.joining("\0")));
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

  synchronized void refuse(String name, String cause) {
    notScored.put(name, cause);
  }

  void unpaired(String name) {
    unpaired.put(name, "");
  }

  private String[] fields(String name) {
    return Objects.requireNonNull(files.get(name)).split("\0", -1);
  }

  private ScoredPair file(String name) {
    String[] fields = fields(name);
    return new ScoredPair(
        name,
        Path.of(fields[0]),
        Path.of(fields[1]),
        Integer.parseInt(fields[2]),
        Integer.parseInt(fields[3]),
        Integer.parseInt(fields[4]),
        Long.parseLong(fields[5]),
        Double.parseDouble(fields[6]),
        Double.parseDouble(fields[7]));
  }

  int jumps(ScoredPair file) {
    return Integer.parseInt(fields(file.name)[8]);
  }

  double driftPpm(ScoredPair file) {
    return Double.parseDouble(fields(file.name)[9]);
  }

  int pairCount() {
    return files.size();
  }

  /** {@return the number of frames scored} */
  public long frames() {
    return distortions.frames();
  }

  /** {@return the mean spectral distortion over all frames} */
  public double meanDistortion() {
    return distortions.mean();
  }

  /**
   * {@return the distortion that so many frames stay within, to three digits}
   *
   * @param percent 0 to 100
   */
  public double percentile(double percent) {
    return distortions.percentile(percent);
  }

  /**
   * {@return whether the mean is at most 1 dB, under 2% of frames are over 2 dB, and none is over
   * 4}
   */
  public boolean isTransparent() {
    return distortions.faults().isEmpty();
  }

  /** {@return the pairs that were scored, by name} */
  public List<ScoredPair> files() {
    List<String> names = files.sortedKeys();
    return new AbstractList<>() {
      @Override
      public ScoredPair get(int index) {
        return file(names.get(index));
      }

      @Override
      public int size() {
        return names.size();
      }
    };
  }

  /** {@return the files that have no partner} */
  public List<String> unpaired() {
    return unpaired.sortedKeys();
  }

  /** {@return the pairs and paths of which nothing is scored, with their causes} */
  public Map<String, String> notScored() {
    return Collections.unmodifiableMap(notScored);
  }

  /**
   * {@return the pairs that are damaged or lack frames, whose other frames are scored, with their
   * causes}
   */
  public Map<String, String> partlyScored() {
    return Collections.unmodifiableMap(partlyScored);
  }

  /** {@return the pairs that were scored but gave a warning} */
  public Map<String, String> warnings() {
    return Collections.unmodifiableMap(warnings);
  }

  /** {@return tables for a terminal} */
  public String toText() {
    return new ComparisonReport(this).text();
  }

  /** {@return every figure as JSON, in a versioned format} */
  public String toJson() {
    return JsonFields.text(this::writeJson);
  }

  /**
   * Writes what {@link #toJson} returns, without holding it all in memory.
   *
   * @param out left open
   * @throws IOException if writing fails
   */
  public void writeJson(Writer out) throws IOException {
    ComparisonJson.write(this, out);
  }

  /** {@return one self-contained page with plots; drawing them needs the system's fonts} */
  public String toHtml() {
    return new ComparisonReport(this).html();
  }
}
