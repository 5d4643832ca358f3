package org.lsf4j.eval;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.lsf4j.eval.internal.model.ComparisonResult;
import org.lsf4j.eval.internal.report.ComparisonJson;
import org.lsf4j.eval.internal.report.ComparisonReport;
import org.lsf4j.eval.internal.report.JsonFields;

/**
 * The result of a {@link Comparer}, and its three reports. Distortions are in dB, and NaN over no
 * frames.
 */
public final class Comparison {
  private final ComparisonResult result;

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
  }

  /** {@return the number of frames scored} */
  public long frames() {
    return result.distortions.frames();
  }

  /** {@return the mean spectral distortion over all frames} */
  public double meanDistortion() {
    return result.distortions.mean();
  }

  /**
   * {@return the distortion that so many frames stay within, to three digits}
   *
   * @param percent 0 to 100
   */
  public double percentile(double percent) {
    return result.distortions.percentile(percent);
  }

  /**
   * {@return whether the mean is at most 1 dB, under 2% of frames are over 2 dB, and none is over
   * 4}
   */
  public boolean isTransparent() {
    return result.distortions.faults().isEmpty();
  }

  /** {@return the pairs that were scored, by name} */
  public List<ScoredPair> files() {
    return result.files(
        score ->
            new ScoredPair(
                score.name(),
                score.reference(),
                score.test(),
                score.sampleRate(),
                score.order(),
                score.delaySamples(),
                score.frames(),
                score.meanDistortion(),
                score.worstDistortion()));
  }

  /** {@return the files that have no partner} */
  public List<String> unpaired() {
    return result.unpaired();
  }

  /** {@return the pairs and paths of which nothing is scored, with their causes} */
  public Map<String, String> notScored() {
    return result.notScored();
  }

  /**
   * {@return the pairs that are damaged or lack frames, whose other frames are scored, with their
   * causes}
   */
  public Map<String, String> partlyScored() {
    return result.partlyScored();
  }

  /** {@return the pairs that were scored but gave a warning} */
  public Map<String, String> warnings() {
    return result.warnings();
  }

  /** {@return tables for a terminal} */
  public String toText() {
    return new ComparisonReport(result).text();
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

  /** {@return one self-contained page with plots; drawing them needs the system's fonts} */
  public String toHtml() {
    return new ComparisonReport(result).html();
  }
}
