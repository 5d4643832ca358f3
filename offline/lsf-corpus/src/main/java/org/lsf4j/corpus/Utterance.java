package org.lsf4j.corpus;

import java.nio.file.Path;

/**
 * An entry of a {@link RecordingList}: a recording, or a segment of one.
 *
 * @param index its place among the list's entries, from 0
 * @param id the list's own, or else the path below the folder that all paths share, without its
 *     extension
 * @param place the list and the line, for messages
 * @param file the recording
 * @param start in seconds
 * @param end in seconds; infinite for the end of the recording
 */
public record Utterance(int index, String id, String place, Path file, double start, double end) {
  /** {@return whether it is the whole recording} */
  public boolean isWhole() {
    return start == 0 && end == Double.POSITIVE_INFINITY;
  }

  /** Joins the fields with NUL, which none of them can hold. */
  String pack() {
    return String.join("\0", "" + index, id, place, file.toString(), bits(start), bits(end));
  }

  /** Printing and parsing a decimal is far slower. */
  private static String bits(double value) {
    return Long.toString(Double.doubleToLongBits(value));
  }

  static Utterance unpack(String text) {
    String[] parts = text.split("\0", -1);
    return new Utterance(
        Integer.parseInt(parts[0]),
        parts[1],
        parts[2],
        Path.of(parts[3]),
        Double.longBitsToDouble(Long.parseLong(parts[4])),
        Double.longBitsToDouble(Long.parseLong(parts[5])));
  }

  Utterance named(int newIndex, String newId) {
    return new Utterance(newIndex, newId, place, file, start, end);
  }
}
