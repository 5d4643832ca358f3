package org.lsf4j.frontend.audio.internal.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.IntSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;

/** Names what is plainly not audio, even if it is declared to be headerless audio. */
final class NotAudio {
  private NotAudio() {}

  static Optional<String> describe(String start) {
    if (start.isEmpty()) {
      return Optional.of("the file is empty");
    } else if (start.startsWith("version https://git-lfs")) {
      return Optional.of("a Git LFS pointer, not the audio; fetch that with: git lfs pull");
    } else if (start.matches("(?is)\\W*<(!doctype html|html|head|body).*")) {
      return Optional.of("a web page, not audio; the download probably failed");
    } else if (start.startsWith("MATLAB ")) {
      return Optional.of("a MATLAB .mat file, not audio; save the samples with audiowrite");
    } else if (start.matches("(?s)PK\\x03\\x04.{26}[^\\x00]{1,200}?\\.npy.*")) {
      return Optional.of("a NumPy .npz archive, not audio; save the samples as WAV");
    } else if (start.matches(
        "(?s)(PK\\x03\\x04|\\x1f\\x8b\\x08|\\xfd7zXZ|BZh.1AY|7z\\xbc\\xaf).*")) {
      return Optional.of("a zip or other archive, not audio; unpack it first");
    } else if (start.matches(
        "(?s)(\\x89PNG|\\xff\\xd8\\xff[\\xe0\\xe1]\\x00|GIF8|%PDF|\\x93NUMPY|\\x89HDF|\\x7fELF|SQLite f|MThd|LSF[VC]).*")) {
      return Optional.of("a file of another kind, not audio");
    }
    return Optional.of("text, not audio").filter(cause -> isText(start));
  }

  /**
   * Text has spaces or line breaks, no other control characters, and is UTF-8 or nearly all ASCII.
   */
  static boolean isText(String start) {
    if (start.matches("(?s)(\\xff\\xfe|\\xfe\\xff\\x00)([ -~\\s]\\x00){8}.*")) {
      return true;
    }
    String decoded = new String(start.getBytes(ISO_8859_1), UTF_8);
    return start.matches("[ -~\\s\\x80-\\xff]*")
        && (start.length() < 44 || start.matches("(?s).*\\s.*"))
        && decoded.chars().filter(c -> c == 0xfffd).count() <= start.length() / 8
        && !isSteady(start);
  }

  static boolean isSteady(String start) {
    return isSteady(start, 0) || isSteady(start, 1);
  }

  /**
   * In quiet 16-bit audio every other byte hardly changes, and with an offset it can be a letter.
   */
  private static boolean isSteady(String start, int parity) {
    IntSummaryStatistics bytes =
        IntStream.range(0, start.length() / 2)
            .map(i -> start.charAt(2 * i + parity))
            .summaryStatistics();
    return bytes.getCount() >= 20 && bytes.getMax() - bytes.getMin() <= 8;
  }
}
