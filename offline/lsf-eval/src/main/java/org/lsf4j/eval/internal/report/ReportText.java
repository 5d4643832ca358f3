package org.lsf4j.eval.internal.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.lsf4j.eval.internal.model.Distortions;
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
    return String.format(Locale.ROOT, value < 1e-3 ? "%.1e" : "%.3g", value);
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

  public static List<String> row(String first, List<String> middle, String last) {
    return Stream.of(List.of(first), middle, List.of(last)).flatMap(List::stream).toList();
  }

  public static List<String> distortionHead() {
    List<String> head = new ArrayList<>(List.of("Frames", "Mean"));
    Distortions.PERCENTILES.forEach(p -> head.add("p" + plain(p)));
    head.add("Worst");
    Distortions.THRESHOLDS.forEach(t -> head.add(">" + t + " dB"));
    return head;
  }

  public static List<String> cells(Distortions distortions) {
    List<String> row =
        new ArrayList<>(List.of("" + distortions.frames(), figure(distortions.mean())));
    Distortions.PERCENTILES.forEach(p -> row.add(figure(distortions.percentile(p))));
    row.add(figure(distortions.worst()));
    Distortions.THRESHOLDS.forEach(
        t -> row.add(distortions.frames() == 0 ? "-" : figure(distortions.percentOver(t)) + "%"));
    return row;
  }

  public static String transparency(Distortions distortions) {
    List<String> faults = distortions.faults();
    return faults.isEmpty()
        ? "Transparent: the mean is at most 1 dB, under 2% of frames are over 2 dB, and none is over 4 dB."
        : "Not transparent: " + String.join("; ", faults) + ".";
  }
}
