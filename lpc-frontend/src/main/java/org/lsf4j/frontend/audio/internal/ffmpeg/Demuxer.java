package org.lsf4j.frontend.audio.internal.ffmpeg;

import java.util.List;

/**
 * A format as ffmpeg is told of it. It is never left to guess, since a guess could be a playlist
 * that names other files.
 *
 * @param title what people call it
 * @param name ffmpeg's name for it
 * @param seeks whether it cannot be read from a pipe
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
}
