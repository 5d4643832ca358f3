package org.lsf4j.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lsf4j.cli.io.Console;
import org.lsf4j.cli.io.Input;
import org.lsf4j.cli.io.Overwrites;
import org.lsf4j.cli.io.ProgressLine;
import org.lsf4j.cli.option.AnalysisFlags;
import org.lsf4j.cli.option.ReportFlags;
import org.lsf4j.cli.option.ScoreFlags;
import org.lsf4j.cli.option.TableFlags;
import org.lsf4j.eval.Comparer;
import org.lsf4j.eval.Comparison;
import org.lsf4j.tables.internal.files.Destination;
import org.lsf4j.tables.internal.files.Failure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "compare",
    description = {
      "Measures the spectral distortion (SD) of each TEST against REFERENCE: recordings, tables of LSFs or filters, or folders, lists or Kaldi archives of them. A recording may be the reference of a table.",
      "Files are paired by relative name without the extension. For audio it follows the delay, ignores level, takes the lower rate and gates on the reference."
    })
public final class CompareCommand implements Callable<Integer> {
  private static final Pattern LISTED_RECORDING =
      Pattern.compile(
          "(?im)audio_filepath|^[^#%].*\\.(wav|flac|mp3|ogg|opus|sph|m4a|au|aiff?)\"?([\t|,].*)?\\s*$");

  private final Console console;

  @Parameters(index = "0", paramLabel = "REFERENCE", description = "What went into the codec.")
  private Path reference = Destination.STANDARD;

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "TEST",
      description = "What came out. Several are scored on the frames that all have.")
  private List<Path> tests = List.of();

  @Option(
      names = "--bits",
      paramLabel = "N",
      split = ",",
      description =
          "The bits per frame of each TEST, for the table and the plots. Default: what quantize has put on record.")
  private List<Integer> bits = List.of();

  @Option(
      names = "--prefilter",
      paramLabel = "LOW:HIGH",
      description = "Filter all recordings to this band in Hz first, as for a telephone codec.")
  private @Nullable String prefilter;

  @Mixin private ScoreFlags scoring = new ScoreFlags();

  @Option(
      names = "--delay",
      paramLabel = "SAMPLES",
      description = "How late TEST is, in place of a search.")
  private @Nullable Integer delay;

  @Option(
      names = "--max-delay-ms",
      paramLabel = "MS",
      description = "How far to search either way, 50 to 30000. Default: 1000.")
  private @Nullable Double longestDelay;

  @Option(
      names = "--list",
      description =
          "REFERENCE and TEST are lists, as analyze takes them, paired by id. Most are recognised without this.")
  private boolean lists;

  @Option(
      names = "--segments",
      paramLabel = "FILE",
      description = "Kaldi's segments of both lists.")
  private @Nullable Path segments;

  @Option(
      names = "--reference-segments",
      paramLabel = "FILE",
      description = "The same for REFERENCE alone, where TEST has a file for each segment.")
  private @Nullable Path referenceSegments;

  @Mixin private AnalysisFlags analysis = new AnalysisFlags();
  @Mixin private TableFlags.WithScale layout = new TableFlags.WithScale();

  public CompareCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws InterruptedException {
    Comparer comparer = comparer();
    Overwrites outputs = scoring.reports.overwrites(console);
    paths().forEach(outputs::protect);
    outputs.protect(Input.corpus(paths()), analysis.audioOptions());
    comparer.study(scoring.study(outputs));
    try (ReportFlags.Reports reports = scoring.reports.open(console)) {
      Comparison result;
      try (ProgressLine progress = new ProgressLine(console, " pairs", 1)) {
        result = run(comparer.progress(progress), outputs);
      }
      if (outputs.replacesAFile()) {
        result.paths().forEach(outputs::protect);
      }
      result.unpaired().forEach(file -> console.say(file + ": it has no partner"));
      result.notScored().forEach((name, cause) -> console.say(name + ": not scored: " + cause));
      result
          .partlyScored()
          .forEach((name, cause) -> console.say(name + ": scored in part: " + cause));
      result.study().warnings().forEach(console::say);
      if (result.frames() == 0) {
        throw new Failure(
            paths().stream().map(Path::toString).collect(Collectors.joining(" and ")),
            "no frame could be compared");
      }
      boolean passed =
          reports.write(result.study(), result::writeJson, result::toHtml, result::toText);
      return passed
              && result.unpaired().isEmpty()
              && result.notScored().isEmpty()
              && result.partlyScored().isEmpty()
          ? 0
          : 1;
    }
  }

  private List<Path> paths() {
    return Stream.concat(Stream.of(reference), tests.stream()).toList();
  }

  private Comparison run(Comparer comparer, Overwrites outputs) throws InterruptedException {
    Path own = referenceSegments == null ? segments : referenceSegments;
    if (!lists && own == null && !paths().stream().allMatch(CompareCommand::isList)) {
      return comparer.runAll(reference, tests);
    }
    outputs.protect(own).protect(segments);
    try {
      return comparer.runAllLists(
          reference, Optional.ofNullable(own), tests, Optional.ofNullable(segments));
    } catch (IOException e) {
      throw new Failure(e);
    }
  }

  /**
   * A file of another name is a list if it is text and one of its first lines names a recording.
   */
  private static boolean isList(Path file) {
    if (!Files.isRegularFile(file)
        || file.toString().matches("(?i).*\\.(scp|lst|list|jsonl(\\.gz)?)")) {
      return Files.isRegularFile(file);
    }
    try (InputStream in = Files.newInputStream(file)) {
      String start = new String(in.readNBytes(1 << 12), UTF_8);
      return start.indexOf('\0') < 0 && LISTED_RECORDING.matcher(start).find();
    } catch (IOException e) {
      return false;
    }
  }

  private Comparer comparer() {

    Comparer comparer =
        new Comparer()
            .audio(analysis.audioOptions())
            .analysis(rate -> analysis.announced(console, rate))
            .tables(analysis.warp.declare(layout.options(analysis.order, analysis.rate)));
    scoring.apply(comparer::gate, comparer::band, comparer::points, comparer::threads);
    Optional.ofNullable(analysis.rate).ifPresent(comparer::tableRate);
    ScoreFlags.applyBand("--prefilter", prefilter, comparer::prefilter);
    comparer.bits(bits);
    Optional.ofNullable(delay).ifPresent(comparer::delay);
    Optional.ofNullable(longestDelay).ifPresent(ms -> comparer.longestDelay(ms / 1000));
    return comparer;
  }
}
