package org.lsf4j.frontend.audio.internal.ffmpeg;

import java.util.List;
import java.util.Set;

/**
 * A format as ffmpeg is told of it.
 *
 * @param title what people call it
 * @param name ffmpeg's name for it
 * @param seeks whether it cannot be read from a pipe. Only such formats get a file's name, and none
 *     of them is a playlist that could name other files.
 */
public record Demuxer(String title, String name, boolean seeks, List<String> options) {
  public static Demuxer streaming(String title, String name) {
    return new Demuxer(title, name, false, List.of());
  }

  public static Demuxer seeking(String title, String name) {
    return new Demuxer(title, name, true, List.of());
  }

  public Demuxer with(String option, String value) {
    return new Demuxer(title, name, seeks, List.of(option, value));
  }

  /**
   * Tells whether the duration that ffmpeg prints comes from the header and covers the audio alone.
   */
  boolean statesAudioLength() {
    return Set.of("caf", "w64", "wv", "ape", "aiff").contains(name);
  }

  /** Returns the seconds by which a time stamp may be off. Matroska's are whole milliseconds. */
  double stampRounding() {
    return name.startsWith("matroska") ? 0.001 : 0;
  }

  /**
   * In these, ffmpeg counts time from the first stream that it is asked for, and not from the first
   * of all.
   */
  boolean isBroadcast() {
    return name.equals("mpegts") || name.equals("mpeg");
  }
}
