package org.lsf4j.eval.internal.model;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lsf4j.frontend.AnalysisSettings;

/** What is kept of a scored pair: the public {@code ScoredPair}, and how its delay changed. */
public record PairScore(
    String name,
    Path reference,
    Path test,
    int sampleRate,
    int order,
    int delaySamples,
    long frames,
    double meanDistortion,
    double worstDistortion,
    int jumps,
    double driftPpm) {
  /** Returns all fields but the name as one string, separated by NUL. */
  static String pack(PairTally tally) {
    return Stream.of(
            tally.pair.referenceFile(),
            tally.pair.testFile(),
            tally.settings.map(AnalysisSettings::sampleRate).orElse(0),
            tally.order,
            tally.delay,
            tally.distortions.frames(),
            tally.distortions.mean(),
            tally.distortions.worst(),
            tally.jumps,
            tally.driftPpm)
        .map(String::valueOf)
        .collect(Collectors.joining("\0"));
  }

  static PairScore unpack(String name, String packed) {
    String[] fields = packed.split("\0", -1);
    return new PairScore(
        name,
        Path.of(fields[0]),
        Path.of(fields[1]),
        Integer.parseInt(fields[2]),
        Integer.parseInt(fields[3]),
        Integer.parseInt(fields[4]),
        Long.parseLong(fields[5]),
        Double.parseDouble(fields[6]),
        Double.parseDouble(fields[7]),
        Integer.parseInt(fields[8]),
        Double.parseDouble(fields[9]));
  }
}
