package org.lsf4j.eval.internal.study;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What one system scored on one file.
 *
 * @param group empty if it has none
 * @param pair in a comparison, how its two files were brought together
 */
public record FileScore(String name, String group, Sums sums, Optional<Pair> pair) {
  /**
   * Two files that were compared.
   *
   * @param sampleRate 0 unless the reference is audio
   */
  public record Pair(
      Path reference,
      Path test,
      int sampleRate,
      int order,
      int delaySamples,
      int jumps,
      double driftPpm) {}

  /**
   * Returns the fields as one text, with NUL between them. A group from a pattern or a list can
   * hold none.
   */
  String pack() {
    return Stream.concat(
            Stream.of(name, group, sums.pack()),
            pair.stream()
                .flatMap(
                    p ->
                        Stream.<Object>of(
                            p.reference,
                            p.test,
                            p.sampleRate,
                            p.order,
                            p.delaySamples,
                            p.jumps,
                            p.driftPpm)))
        .map(field -> field.toString().replace('\0', '?'))
        .collect(Collectors.joining("\0"));
  }

  static FileScore unpack(String packed) {
    String[] fields = packed.split("\0", -1);
    return new FileScore(
        fields[0],
        fields[1],
        new Sums(fields[2]),
        fields.length == 3
            ? Optional.empty()
            : Optional.of(
                new Pair(
                    Path.of(fields[3]),
                    Path.of(fields[4]),
                    Integer.parseInt(fields[5]),
                    Integer.parseInt(fields[6]),
                    Integer.parseInt(fields[7]),
                    Integer.parseInt(fields[8]),
                    Double.parseDouble(fields[9]))));
  }
}
