package org.lsf4j.cli.option;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;
import org.lsf4j.cli.io.Overwrites;
import org.lsf4j.eval.StudyOptions;
import org.lsf4j.tables.internal.files.Failure;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** How distortion is measured, and what is made of it. */
public final class ScoreFlags {
  /** The measures that may be taken beside spectral distortion. */
  enum Measure {
    SD,
    CD,
    LLR
  }

  @Spec(Spec.Target.MIXEE)
  private @Nullable CommandSpec command;

  @Option(
      names = "--gate",
      paramLabel = "DB",
      description =
          "Leave out frames at or under this level in dBFS. Default: -60, but none between two tables.")
  private @Nullable Double gate;

  @Option(
      names = "--band",
      paramLabel = "LOW:HIGH",
      description = "The band for SD in Hz. Default: all of it.")
  private @Nullable String band;

  @Option(names = "--points", paramLabel = "N", description = "Points in the band. Default: 256.")
  private @Nullable Integer points;

  @Option(
      names = "--measure",
      paramLabel = "M",
      split = ",",
      description = "Also take cd, the cepstral distance, or llr, the log-likelihood ratio.")
  private List<Measure> measures = List.of();

  @Option(
      names = "--by",
      paramLabel = "REGEX",
      description =
          "Group files by the first capture in their id or path. Intervals then rest on the groups.")
  private @Nullable String pattern;

  @Option(
      names = "--by-file",
      paramLabel = "FILE",
      description = "Group files by lines of an id and its group, such as Kaldi's utt2spk.")
  private @Nullable Path groupFile;

  @Mixin public ReportFlags reports = new ReportFlags();
  @Mixin private ThreadsFlag threads = new ThreadsFlag();

  /** Passes each flag that was given to its setter. */
  public void apply(
      Consumer<Double> gates,
      BiConsumer<Double, Double> bands,
      Consumer<Integer> pointCounts,
      Consumer<Integer> threadCounts) {
    Optional.ofNullable(gate).ifPresent(gates);
    Optional.ofNullable(points).ifPresent(pointCounts);
    threadCounts.accept(threads.count());
    applyBand("--band", band, bands);
  }

  /** Passes on the two edges of a flag's band, if it was given. */
  public static void applyBand(
      String flag, @Nullable String text, BiConsumer<Double, Double> bands) {
    if (text != null) {
      Matcher edges = Pattern.compile("(\\d+(?:\\.\\d+)?)[:,-](\\d+(?:\\.\\d+)?)").matcher(text);
      if (!edges.matches()) {
        throw new IllegalArgumentException(flag + " takes two frequencies, such as 0:3000");
      }
      bands.accept(Double.valueOf(edges.group(1)), Double.valueOf(edges.group(2)));
    }
  }

  public StudyOptions study(Overwrites outputs) {
    StudyOptions options = grouped(outputs).withCommand(commandLine());
    options = measures.contains(Measure.CD) ? options.withCepstralDistance() : options;
    options = measures.contains(Measure.LLR) ? options.withLogLikelihoodRatio() : options;
    return reports.keepsFrames() ? options.withFrames() : options;
  }

  private StudyOptions grouped(Overwrites outputs) {
    if (pattern != null && groupFile != null) {
      throw new IllegalArgumentException("give --by or --by-file, not both");
    }
    outputs.protect(groupFile);
    try {
      return pattern != null
          ? StudyOptions.DEFAULT.withGroups(Pattern.compile(pattern))
          : groupFile != null
              ? StudyOptions.DEFAULT.withGroupFile(groupFile)
              : StudyOptions.DEFAULT;
    } catch (PatternSyntaxException e) {
      throw new IllegalArgumentException("--by " + pattern + ": " + e.getDescription(), e);
    } catch (IOException e) {
      throw new Failure(String.valueOf(groupFile), e);
    }
  }

  /**
   * Returns the call as a shell takes it. The threads are left out, since no result depends on
   * them.
   */
  private String commandLine() {
    StringJoiner line = new StringJoiner(" ").add("lsf");
    List<String> words =
        Objects.requireNonNull(command).root().commandLine().getParseResult().originalArgs();
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      if (!word.matches("--threads(=.*)?") && (i == 0 || !words.get(i - 1).equals("--threads"))) {
        line.add(word.matches("[\\w./:,=+@%-]+") ? word : "'" + word.replace("'", "'\\''") + "'");
      }
    }
    return line.toString();
  }
}
