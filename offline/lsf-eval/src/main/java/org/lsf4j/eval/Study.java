package org.lsf4j.eval;

import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.lsf4j.eval.internal.chart.Chart;
import org.lsf4j.eval.internal.chart.SvgCanvas;
import org.lsf4j.eval.internal.export.Csv;
import org.lsf4j.eval.internal.export.PaperTable;
import org.lsf4j.eval.internal.study.Estimate;
import org.lsf4j.eval.internal.study.Measure;
import org.lsf4j.eval.internal.study.Notes;
import org.lsf4j.eval.internal.study.StudySettings;
import org.lsf4j.eval.internal.study.StudyTally;
import org.lsf4j.eval.internal.study.Sums;
import org.lsf4j.eval.internal.study.SystemResult;
import org.lsf4j.eval.internal.study.Views;

/**
 * Some systems, scored on the same frames: a paper's results section. An {@link Evaluation} and a
 * {@link Comparison} each give one.
 */
public final class Study {
  private final List<Part> parts;
  private final List<Measure> measures;
  private final Notes notes;

  /** The files of one sample rate in an evaluation, or all of a comparison. */
  record Part(
      String prefix, StudyTally tally, List<SystemResult> systems, Supplier<List<Chart>> charts) {}

  /** The forms of {@link #toTable}. */
  public enum TableStyle {
    /** With all digits. A name that starts as a formula does gets an apostrophe in front. */
    CSV,
    /** A {@code tabular} that needs no package. */
    LATEX,
    /** A table with pipes. */
    MARKDOWN
  }

  /**
   * A mean over frames in dB, with its 95% interval. That rests on the groups, or else on the
   * files, and is NaN with fewer than three.
   *
   * @param value NaN over no frames
   * @param low the interval's lower end
   * @param high its upper end
   * @param pValue two-sided, against a true mean of 0; it is of use for a difference
   */
  public record Mean(double value, double low, double high, double pValue) {
    private static Mean of(Estimate estimate) {
      return new Mean(estimate.mean(), estimate.low(), estimate.high(), estimate.pValue());
    }
  }

  /** What a system scored on all the files, on a group, or on one file. */
  public static final class Row {
    private final String name;
    private final Sums sums;
    private final Mean mean;
    private final List<Measure> measures;
    private final Optional<SystemResult> system;

    private Row(
        String name, Sums sums, Mean mean, List<Measure> measures, Optional<SystemResult> system) {
      this.name = name;
      this.sums = sums;
      this.mean = mean;
      this.measures = measures;
      this.system = system;
    }

    /** {@return what the reports call the system, the group or the file} */
    public String name() {
      return name;
    }

    /** {@return the number of frames scored} */
    public long frames() {
      return sums.frames();
    }

    /** {@return the mean spectral distortion} */
    public Mean mean() {
      return mean;
    }

    /** {@return the percentage of frames over 2 dB and at most 4} */
    public double percentFrom2To4() {
      return sums.percentFrom2To4();
    }

    /** {@return the percentage of frames over 4 dB} */
    public double percentOver4() {
      return sums.percentOver(4);
    }

    /**
     * {@return whether the mean is at most 1 dB, under 2% of frames are over 2 dB, and none is over
     * 4}
     */
    public boolean isTransparent() {
      return sums.faults().isEmpty();
    }

    /** {@return the mean cepstral distance in dB, or NaN if it was not asked for} */
    public double cepstralDistance() {
      return meanOf(Measure.CEPSTRAL_DISTANCE);
    }

    /** {@return the mean log-likelihood ratio, or NaN if it was not asked for} */
    public double logLikelihoodRatio() {
      return meanOf(Measure.LOG_LIKELIHOOD_RATIO);
    }

    private double meanOf(Measure measure) {
      return measures.contains(measure) ? sums.mean(measures.indexOf(measure)) : Double.NaN;
    }

    /**
     * {@return a system's paired difference from the first, which is not counting {@code exact}}
     */
    public Optional<Mean> difference() {
      return system.flatMap(own -> own.difference).map(Mean::of);
    }

    /** {@return a system's row for each group, by name} */
    public List<Row> groups() {
      return system.stream()
          .flatMap(own -> own.groups.stream())
          .map(
              group ->
                  new Row(
                      group.name(),
                      group.sums(),
                      Mean.of(group.mean()),
                      measures,
                      Optional.empty()))
          .toList();
    }

    /**
     * {@return a system's row for each file, by name; each is read from disk when it is asked for}
     */
    public List<Row> files() {
      return Views.map(
          system.map(own -> own.files).orElse(List.of()),
          file ->
              new Row(
                  file.name(),
                  file.sums(),
                  new Mean(file.sums().mean(), Double.NaN, Double.NaN, Double.NaN),
                  measures,
                  Optional.empty()));
    }
  }

  Study(List<Part> parts, StudySettings settings, Notes notes) {
    this.parts = parts;
    this.notes = notes;
    measures = settings.measures();
  }

  private List<SystemResult> systems() {
    return parts.stream().flatMap(part -> part.systems.stream()).toList();
  }

  /** Where an evaluation has several sample rates, each name starts with its rate. */
  private List<String> names() {
    return parts.stream()
        .flatMap(
            part ->
                part.systems.stream()
                    .map(
                        system ->
                            part.prefix.isEmpty()
                                ? system.label
                                : part.prefix + " Hz: " + system.label))
        .toList();
  }

  /**
   * {@return a row for each system, in their order; in an evaluation of several sample rates, for
   * each rate in turn}
   */
  public List<Row> rows() {
    List<SystemResult> systems = systems();
    List<String> names = names();
    return IntStream.range(0, systems.size())
        .mapToObj(
            i ->
                new Row(
                    names.get(i),
                    systems.get(i).total,
                    Mean.of(systems.get(i).mean),
                    measures,
                    Optional.of(systems.get(i))))
        .toList();
  }

  /** {@return a line for each warning, or one with a count where many are of one kind} */
  public List<String> warnings() {
    return notes.warningLines();
  }

  /**
   * {@return the literature's table: bits, mean, interval, and the outliers from 2 to 4 dB and over
   * 4 dB}
   *
   * @param style of the text
   */
  public String toTable(TableStyle style) {
    PaperTable table = new PaperTable(systems(), names(), measures);
    return switch (style) {
      case CSV -> table.csv();
      case LATEX -> table.latex();
      case MARKDOWN -> table.markdown();
    };
  }

  /** {@return the page's plots as SVG documents, by a name for each one's file} */
  public Map<String, String> plots() {
    Map<String, String> plots = new LinkedHashMap<>();
    parts.forEach(
        part ->
            part.charts
                .get()
                .forEach(
                    chart ->
                        plots.put(
                            (part.prefix.isEmpty() ? "" : part.prefix + "-") + chart.fileName(),
                            SvgCanvas.document(chart))));
    return plots;
  }

  /**
   * Writes CSV with a row for each scored frame and system: {@code file,time,system,sd}, and any
   * further measures.
   *
   * @param out left open
   * @throws IOException if writing fails
   * @throws IllegalStateException unless the run had {@link StudyOptions#withFrames}
   */
  public void writeFrames(Writer out) throws IOException {
    if (parts.stream().anyMatch(part -> !part.tally.settings.keepsFrames())) {
      throw new IllegalStateException("the frames were not kept; see StudyOptions.withFrames");
    }
    Csv.writeFramesHead(measures, out);
    for (Part part : parts) {
      Csv.writeFrames(part.tally, part.systems, out);
    }
  }
}
