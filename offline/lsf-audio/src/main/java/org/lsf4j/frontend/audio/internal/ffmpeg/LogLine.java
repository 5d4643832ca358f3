package org.lsf4j.frontend.audio.internal.ffmpeg;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A line of ffmpeg's log. Its source and level come first, so text from the file cannot pass for
 * them.
 *
 * @param source the names in brackets before the level
 */
record LogLine(String source, String level, String text) {
  private static final Pattern FORM =
      Pattern.compile("((?:\\[[^\\]]* @ [^\\]]*\\] )*+)\\[([a-z]+)\\] (.*)", Pattern.DOTALL);

  /** A line with no level continues a message, or comes from the system. */
  static LogLine of(String line) {
    Matcher parts = FORM.matcher(line);
    return parts.matches()
        ? new LogLine(parts.group(1), parts.group(2), parts.group(3))
        : new LogLine("", "", line);
  }

  boolean isError() {
    return level.equals("error") || level.equals("fatal") || level.equals("panic");
  }
}
