package org.lsf4j.cli.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lsf4j.cli.io.Console;
import org.lsf4j.cli.io.Destination;
import org.lsf4j.cli.io.Failure;
import org.lsf4j.cli.io.Input;
import org.lsf4j.cli.io.Overwrites;
import org.lsf4j.cli.io.ProgressLine;
import org.lsf4j.cli.option.AnalysisFlags;
import org.lsf4j.cli.option.ScoreFlags;
import org.lsf4j.cli.option.TableFlags;
import org.lsf4j.cli.option.Unit;
import org.lsf4j.eval.Comparer;
import org.lsf4j.eval.Comparison;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "compare",
    description = {
      "Measures the spectral distortion (SD) between two recordings, two tables of LSFs or filters, or two folders of either.",
      "Files are paired by relative name without the extension. For audio it finds the delay, ignores level, takes the lower rate and gates on the reference."
    })
public final class CompareCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(index = "0", paramLabel = "REFERENCE", description = "What went into the codec.")
  private Path reference = Destination.STANDARD;

  @Parameters(index = "1", paramLabel = "TEST", description = "What came out.")
  private Path test = Destination.STANDARD;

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
      names = "--from",
      paramLabel = "lsf|lpc",
      description = "What a table without a header holds. Default: lpc if its rows start with 1.")
  private AnyTable.@Nullable Kind kind;

  @Option(
      names = "--unit",
      paramLabel = "U",
      description = "Of a table's LSFs: rad (default), hz, cycles or cos.")
  private Unit unit = Unit.RAD;

  @Mixin private AnalysisFlags analysis = new AnalysisFlags();
  @Mixin private TableFlags layout = new TableFlags();

  public CompareCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws InterruptedException {
    Comparer comparer = comparer();
    Overwrites outputs = scoring.overwrites(console).protect(reference).protect(test);
    outputs.protect(Input.corpus(List.of(reference, test)), analysis.audioOptions());
    try (ScoreFlags.Reports reports = scoring.open(console)) {
      Comparison result;
      try (ProgressLine progress = new ProgressLine(console, " pairs", 1)) {
        result = comparer.progress(progress).run(reference, test);
      }
      result.files().forEach(pair -> outputs.protect(pair.reference()).protect(pair.test()));
      result.unpaired().forEach(file -> console.say(file + ": it has no partner"));
      result.notScored().forEach((name, cause) -> console.say(name + ": not scored: " + cause));
      result
          .partlyScored()
          .forEach((name, cause) -> console.say(name + ": scored in part: " + cause));
      result.warnings().forEach((name, cause) -> console.say(name + ": warning: " + cause));
      if (result.frames() == 0) {
        throw new Failure(reference + " and " + test, "no frame could be compared");
      }
      reports.write(result::toJson, result::toHtml, result::toText);
      return result.unpaired().isEmpty()
              && result.notScored().isEmpty()
              && result.partlyScored().isEmpty()
          ? 0
          : 1;
    }
  }

  private Comparer comparer() {
    if (unit == Unit.HZ && analysis.rate == null) {
      throw new IllegalArgumentException("--unit hz needs --rate");
    }
    if (layout.format != TableFlags.Format.CSV && (kind == null || analysis.order == null)) {
      throw new IllegalArgumentException(
          "an SPTK stream does not say what it holds: give --from and --order");
    }
    Comparer comparer =
        new Comparer()
            .audio(analysis.audioOptions())
            .analysis(rate -> analysis.announced(console, rate))
            .tables(
                file ->
                    AnyTable.open(
                        new Input(console, file),
                        layout,
                        analysis.order,
                        kind,
                        unit,
                        Objects.requireNonNullElse(analysis.rate, 1)));
    scoring.apply(comparer::gate, comparer::band, comparer::points, comparer::threads);
    Optional.ofNullable(analysis.rate).ifPresent(comparer::tableRate);
    Optional.ofNullable(delay).ifPresent(comparer::delay);
    Optional.ofNullable(longestDelay).ifPresent(ms -> comparer.longestDelay(ms / 1000));
    return comparer;
  }
}
