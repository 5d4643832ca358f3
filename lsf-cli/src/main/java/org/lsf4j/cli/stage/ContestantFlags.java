package org.lsf4j.cli.stage;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lsf4j.cli.io.Console;
import org.lsf4j.cli.io.Overwrites;
import org.lsf4j.cli.option.MethodName;
import org.lsf4j.cli.option.NamedCodebook;
import org.lsf4j.eval.latency.Contestant;
import org.lsf4j.frontend.AnalysisSettings;
import org.lsf4j.quantizer.SearchEffort;
import picocli.CommandLine.Option;

/** What {@code latency} measures. */
public final class ContestantFlags {
  private static final int WIDEBAND_RATE = 16_000;

  @Option(
      names = "--stage",
      paramLabel = "S",
      split = ",",
      description =
          "Ours: any solver that analyze takes as --method, analyzer (PCM to LSFs) or encoder (PCM to a code). Default: realtime, unless --class is given.")
  private List<String> stages = List.of();

  @Option(
      names = "--class",
      paramLabel = "NAME",
      split = ",",
      description =
          "Yours: a public class with a constructor of no arguments, which is a Consumer<short[]> or an LsfSolver.")
  private List<String> classes = List.of();

  @Option(
      names = {"--class-path", "-cp"},
      paramLabel = "PATH",
      description = "The jars and folders of those classes, as java takes them.")
  private List<String> classPath = List.of();

  @Option(
      names = "--order",
      paramLabel = "N",
      description = "Of our solvers and the analyzer. Default: as for analyze.")
  private @Nullable Integer order;

  @Option(
      names = "--codebook",
      paramLabel = "NAME|FILE",
      description =
          "The encoder's. Default: telephone, or wideband-robust for audio from 16 kHz on.")
  private @Nullable String codebook;

  @Option(
      names = "--effort",
      paramLabel = "E",
      description = "Of the encoder's search: fast, balanced (default) or best.")
  private @Nullable SearchEffort effort;

  @Option(names = "--warm-up", description = "Call warmUp() on our stages before the cold run.")
  private boolean warmsUp;

  private List<String> stages() {
    return stages.isEmpty() && classes.isEmpty()
        ? List.of(MethodName.REALTIME.name())
        : stages.stream().map(stage -> stage.toLowerCase(Locale.ROOT)).distinct().toList();
  }

  /** Checks the flags, and protects the files that they name. */
  public void check(Overwrites outputs) {
    List<String> known =
        Stream.concat(
                MethodName.all().stream().map(MethodName::name),
                Stream.of(OwnStage.ANALYZER, OwnStage.ENCODER))
            .toList();
    for (String stage : stages()) {
      if (!known.contains(stage) && !stage.equals(OwnStage.ANALYSER)) {
        throw new IllegalArgumentException(
            "--stage takes "
                + String.join(", ", known)
                + ", not "
                + stage
                + "; a class of your own goes with --class");
      }
    }
    if ((codebook != null || effort != null) && !stages().contains(OwnStage.ENCODER)) {
      throw new IllegalArgumentException("--codebook and --effort need --stage encoder");
    } else if (!classPath.isEmpty() && classes.isEmpty()) {
      throw new IllegalArgumentException("--class-path needs --class");
    }
    entries().forEach(outputs::protect);
  }

  private Stream<Path> entries() {
    return classPath.stream()
        .flatMap(path -> Stream.of(path.split(File.pathSeparator, -1)))
        .filter(entry -> !entry.endsWith("*"))
        .map(Path::of);
  }

  /** Returns a remark on an entry of the class path that is not there, or an empty text. */
  public String missingEntry() {
    return entries()
        .filter(entry -> !Files.exists(entry))
        .findFirst()
        .map(entry -> "; " + entry + " does not exist")
        .orElse("");
  }

  private String codebook(int rate) {
    return Objects.requireNonNullElse(
        codebook, rate < WIDEBAND_RATE ? "telephone" : "wideband-robust");
  }

  /** Returns the encoder's codebook for audio of some rate, if the encoder runs. */
  public Optional<NamedCodebook> loadCodebook(Console console, Overwrites outputs, int rate) {
    return stages().contains(OwnStage.ENCODER)
        ? Optional.of(NamedCodebook.load(console, codebook(rate), outputs))
        : Optional.empty();
  }

  public List<Contestant> contestants(int rate, int hop) {
    AnalysisSettings usual = AnalysisSettings.forRate(rate);
    OwnStage.Settings settings =
        new OwnStage.Settings(
            rate,
            (order == null ? usual : usual.withOrder(order)).order(),
            hop,
            warmsUp,
            codebook(rate),
            Objects.requireNonNullElse(effort, SearchEffort.BALANCED));
    return Stream.concat(
            stages().stream().map(settings::contestant),
            classes.stream().distinct().map(name -> Contestant.of(name, classPath)))
        .toList();
  }
}
