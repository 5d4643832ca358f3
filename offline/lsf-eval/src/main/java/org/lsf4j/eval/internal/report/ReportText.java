package org.lsf4j.eval.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.lsf4j.core.Warp;
import org.lsf4j.frontend.AnalysisSettings;
import org.lsf4j.frontend.LpcMethod;

/** The numbers, headings and verdicts that all reports word alike. */
public final class ReportText {
  private ReportText() {}

  public static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** Three significant digits. */
  public static String figure(double value) {
    if (value == 0 || Double.isNaN(value)) {
      return value == 0 ? "0" : "-";
    }
    return String.format(
        Locale.ROOT,
        Math.abs(value) < 1e-3 ? "%.1e" : Math.abs(value) >= 999.5 ? "%.0f" : "%.3g",
        value);
  }

  /** Returns this library's. */
  public static String version() {
    try (InputStream in =
        Objects.requireNonNull(ReportText.class.getResourceAsStream("version.txt"))) {
      return new String(in.readAllBytes(), UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static String count(long count, String thing) {
    return String.format(Locale.ROOT, "%,d %s%s", count, thing, count == 1 ? "" : "s");
  }

  public static String title(AnalysisSettings s) {
    return s.sampleRate() + " Hz, order " + s.order();
  }

  public static String frontEnd(AnalysisSettings s) {
    return "%s of %s samples every %s, %s%s window, pre-emphasis %s, lag window %s Hz, white noise %s."
        .formatted(
            s.isCentered()
                ? "Centred frames"
                : s.snipsEdges() ? "Frames" : "Frames with mirrored ends",
            s.frameLength(),
            s.hop(),
            s.method() == LpcMethod.BURG ? "Burg's method, " : "",
            s.windowName(),
            plain(s.preEmphasis()),
            plain(s.lagWindow()),
            figure(s.whiteNoise()));
  }

  /** Returns what to say of a model, which is nothing for a plain one. */
  static List<String> model(Warp warp) {
    return warp.equals(Warp.NONE)
        ? List.of()
        : List.of(
            "The model has "
                + warp
                + ". SD is between its true spectra, on the linear frequency axis.");
  }

  public static List<String> row(String first, List<String> middle, String last) {
    return Stream.of(List.of(first), middle, List.of(last)).flatMap(List::stream).toList();
  }
}
