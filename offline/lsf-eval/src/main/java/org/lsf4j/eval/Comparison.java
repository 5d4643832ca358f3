package org.lsf4j.eval;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.lsf4j.eval.internal.export.ComparisonJson;
import org.lsf4j.eval.internal.export.JsonFields;
import org.lsf4j.eval.internal.model.ComparisonResult;
import org.lsf4j.eval.internal.report.ComparisonFindings;
import org.lsf4j.eval.internal.report.HtmlReport;
import org.lsf4j.eval.internal.report.TextReport;
import org.lsf4j.eval.internal.study.FileScore;
import org.lsf4j.eval.internal.study.SystemResult;
import org.lsf4j.eval.internal.study.Views;

/**
 * The result of a {@link Comparer}, and its three reports. Distortions are in dB, and NaN over no
 * frames. Of several tests, the figures here are the first one's, and {@link #study} has those of
 * all.
 */
public final class Comparison {
  private final ComparisonResult result;
  private final SystemResult first;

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

  Comparison(ComparisonResult result) {
    this.result = result;
    first = result.systems().get(0);
  }

  /** {@return each test's statistics, and the table and plots} */
  public Study study() {
    return new Study(
        List.of(
            new Study.Part(
                "", result.study, result.systems(), () -> ComparisonFindings.charts(result))),
        result.study.settings,
        result.notes);
  }

  /** {@return the number of frames scored} */
  public long frames() {
    return first.total.frames();
  }

  /** {@return the mean spectral distortion over all frames} */
  public double meanDistortion() {
    return first.total.mean();
  }

  /**
   * {@return the distortion that so many frames stay within, to three digits}
   *
   * @param percent 0 to 100
   */
  public double percentile(double percent) {
    return first.spread.percentile(percent);
  }

  /**
   * {@return whether the mean is at most 1 dB, under 2% of frames are over 2 dB, and none is over
   * 4}
   */
  public boolean isTransparent() {
    return first.total.faults().isEmpty();
  }

  /** {@return the pairs that were scored, by name} */
  public List<ScoredPair> files() {
    return Views.map(
        first.files,
        file -> {
          FileScore.Pair pair = file.pair().orElseThrow();
          return new ScoredPair(
              file.name(),
              pair.reference(),
              pair.test(),
              pair.sampleRate(),
              pair.order(),
              pair.delaySamples(),
              file.sums().frames(),
              file.sums().mean(),
              file.sums().worst());
        });
  }

  /** {@return the files that were scored, of the reference and of every test} */
  public Stream<Path> paths() {
    return result.systems().stream()
        .flatMap(system -> system.files.stream())
        .flatMap(file -> file.pair().stream())
        .flatMap(pair -> Stream.of(pair.reference(), pair.test()));
  }

  /** {@return the files that have no partner} */
  public List<String> unpaired() {
    return result.notes.unpaired.sortedKeys();
  }

  /** {@return the pairs and paths of which nothing is scored, with their causes} */
  public Map<String, String> notScored() {
    return Collections.unmodifiableMap(result.notes.notScored);
  }

  /**
   * {@return the pairs that are damaged or lack frames, whose other frames are scored, with their
   * causes}
   */
  public Map<String, String> partlyScored() {
    return Collections.unmodifiableMap(result.notes.partlyScored);
  }

  /** {@return the pairs that were scored but gave a warning} */
  public Map<String, String> warnings() {
    return Collections.unmodifiableMap(result.notes.warnings);
  }

  /** {@return tables for a terminal} */
  public String toText() {
    return TextReport.of(ComparisonFindings.of(result));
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
    ComparisonJson.write(result, out);
  }

  /** {@return one self-contained page with plots} */
  public String toHtml() {
    return HtmlReport.of(ComparisonFindings.of(result));
  }
}
