package org.lsf4j.cli.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lsf4j.cli.io.Console;
import org.lsf4j.cli.io.Input;
import org.lsf4j.cli.io.Overwrites;
import org.lsf4j.cli.io.ProgressLine;
import org.lsf4j.cli.option.AnalysisFlags;
import org.lsf4j.cli.option.ListFlags;
import org.lsf4j.cli.option.MethodName;
import org.lsf4j.cli.option.NamedCodebook;
import org.lsf4j.cli.option.QuantizerFlags;
import org.lsf4j.cli.option.ReportFlags;
import org.lsf4j.cli.option.ScoreFlags;
import org.lsf4j.codec.Vocoder;
import org.lsf4j.core.LsfSolver;
import org.lsf4j.corpus.RecordingList;
import org.lsf4j.eval.Candidate;
import org.lsf4j.eval.Corpus;
import org.lsf4j.eval.Evaluation;
import org.lsf4j.eval.Evaluator;
import org.lsf4j.frontend.audio.AudioOptions;
import org.lsf4j.frontend.audio.AudioSource;
import org.lsf4j.tables.internal.files.Failure;
import org.lsf4j.training.SpeechTrainer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "evaluate",
    description = {
      "Measures the spectral distortion (SD) of methods against exact, over a corpus.",
      "Files of different sample rates are reported apart unless --rate is given."
    })
public final class EvaluateCommand implements Callable<Integer> {
  private static final int MOST_CANDIDATES = 200;

  private final Console console;

  @Parameters(paramLabel = "PATH", arity = "0..*", description = "Audio files, or folders to walk.")
  private List<Path> paths = List.of();

  @Option(
      names = "--method",
      paramLabel = "M",
      split = ",",
      converter = MethodName.Converter.class,
      completionCandidates = MethodName.Converter.class,
      description =
          "Any of ${COMPLETION-CANDIDATES}. Default: realtime, qd and grid, or none beside a list of quantisers.")
  private List<MethodName> methods = List.of();

  @Option(
      names = "--alpha",
      paramLabel = "A",
      split = ",",
      description =
          "Alphas of qd to sweep, 0 to 1. They do not give mel-warped LSFs: SPTK's alpha is --warp. Default: 0.6.")
  private List<Double> alphas = List.of();

  @Option(
      names = "--iterations",
      paramLabel = "N",
      split = ",",
      description = "Step counts of qd to sweep. Default: 4.")
  private List<Integer> iterations = List.of();

  @Option(
      names = "--budget",
      paramLabel = "DB",
      description =
          "Name the cheapest qd setting within this mean SD. Unless told otherwise, sweep alpha 0.6, 0.8 and 1 over 1 to 16 steps.")
  private @Nullable Double budget;

  @Mixin private ListFlags list = new ListFlags();
  @Mixin private ScoreFlags scoring = new ScoreFlags();

  @Mixin private QuantizerFlags quantizers = new QuantizerFlags();

  @Mixin private AnalysisFlags analysis = new AnalysisFlags();

  public EvaluateCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws InterruptedException {
    list.check(paths);
    Overwrites outputs = scoring.reports.overwrites(console);
    Evaluator evaluator = evaluator(outputs);
    outputs
        .protect(Input.corpus(paths), analysis.audioOptions())
        .protect(list.list)
        .protect(list.segments);
    if (list.list != null && Files.isRegularFile(list.list) && outputs.replacesAFile()) {
      list.read(outputs, (place, cause) -> {}).close();
    }
    try (ReportFlags.Reports reports = scoring.reports.open(console)) {
      Evaluation evaluation;
      try (ProgressLine progress =
          list.list == null
              ? new ProgressLine(console, " MB", 1_000_000)
              : new ProgressLine(console, " entries", 1)) {
        evaluator.progress(progress);
        evaluation =
            list.list == null
                ? evaluator.run(paths)
                : evaluator.runList(list.path(), Optional.ofNullable(list.segments));
      } catch (IOException e) {
        throw new Failure(e);
      }
      evaluation.unreadable().forEach((file, cause) -> console.say(file + ": " + cause));
      evaluation
          .damaged()
          .forEach((file, cause) -> console.say(file + ": scored in part: " + cause));
      evaluation.study().warnings().forEach(console::say);
      if (evaluation.groups().isEmpty()) {
        throw new Failure(list.name(paths), "no readable audio found");
      }
      boolean passed =
          reports.write(
              evaluation.study(), evaluation::writeJson, evaluation::toHtml, evaluation::toText);
      return passed && evaluation.unreadable().isEmpty() && evaluation.damaged().isEmpty() ? 0 : 1;
    }
  }

  private Evaluator evaluator(Overwrites outputs) {
    List<NamedCodebook> codebooks = quantizers.load(console, outputs);
    codebooks.stream().findFirst().ifPresent(this::adopt);
    Evaluator evaluator =
        new Evaluator()
            .audio(analysis.audioOptions())
            .analysis(rate -> analysis.announced(console, rate));
    List<Candidate> solvers = solvers();
    Stream<Candidate> exact =
        methods.contains(MethodName.EXACT)
            ? Stream.of()
            : Stream.of(Candidate.of("exact", LsfSolver::exact));
    List<Candidate> coded =
        Stream.concat(exact, solvers.stream())
            .flatMap(solver -> quantizers.after(solver, codebooks).stream())
            .toList();
    if (solvers.size() > MOST_CANDIDATES
        || (quantizers.isSweep() && coded.size() > MOST_CANDIDATES)) {
      throw new IllegalArgumentException("a run takes at most " + MOST_CANDIDATES + " settings");
    }
    Stream.concat(solvers.stream(), coded.stream()).forEach(evaluator::add);
    evaluator.study(scoring.study(outputs));
    Optional.ofNullable(budget).ifPresent(evaluator::budget);
    scoring.apply(evaluator::gate, evaluator::band, evaluator::points, evaluator::threads);
    return evaluator;
  }

  /**
   * Takes the codebook's rate and order. Audio above that rate is resampled, but audio below it has
   * an empty band.
   */
  private void adopt(NamedCodebook vectors) {
    vectors.require(analysis.order, analysis.rate);
    int rate = vectors.codebook().sampleRate();
    if (analysis.rate == null && rate > Vocoder.SAMPLE_RATE) {
      AudioOptions options = analysis.audioOptions();
      forEachFile(
          file -> {
            try (AudioSource source = AudioSource.open(file, options)) {
              if (source.sampleRate() < rate) {
                throw new Failure(
                    file.toString(),
                    "it is at "
                        + source.sampleRate()
                        + " Hz, and "
                        + vectors
                        + "; --rate "
                        + rate
                        + " resamples it all the same");
              }
            } catch (IOException e) {
              // The run itself names such files.
            }
          });
    }
    analysis.startFrom(
        SpeechTrainer.settings(rate, vectors.codebook().order())
            .withWarp(vectors.codebook().warp()));
    vectors.require(analysis.settings(rate).warp());
  }

  private void forEachFile(Consumer<Path> action) {
    if (list.list == null) {
      Input.corpus(paths)
          .visit(
              new Corpus.Visitor() {
                @Override
                public void file(Path file, long bytes, boolean meantAsAudio) {
                  action.accept(file);
                }

                @Override
                public void unreadable(Path path, IOException cause) {}
              });
    } else if (!Files.isRegularFile(list.list)) {
      throw new IllegalArgumentException(
          "a list that is no file can be read only once, so give --rate with this codebook");
    } else {
      try (RecordingList entries = list.read(new Overwrites(console), (place, cause) -> {})) {
        IntStream.range(0, entries.size()).mapToObj(i -> entries.get(i).file()).forEach(action);
      }
    }
  }

  private List<Candidate> solvers() {
    Set<MethodName> chosen = new LinkedHashSet<>(methods);
    if (budget != null || !alphas.isEmpty() || !iterations.isEmpty()) {
      chosen.add(MethodName.QD);
    } else if (chosen.isEmpty() && !quantizers.isSweep()) {
      chosen.addAll(List.of(MethodName.REALTIME, MethodName.QD, MethodName.GRID));
    }
    List<Candidate> candidates = new ArrayList<>();
    for (MethodName method : chosen) {
      candidates.addAll(
          method.equals(MethodName.QD)
              ? sweep()
              : List.of(Candidate.of(method.toString(), method::solver)));
    }
    return candidates;
  }

  private List<Candidate> sweep() {
    List<Double> warps =
        budget == null ? List.of(MethodName.ALPHA) : List.of(MethodName.ALPHA, 0.8, 1.0);
    List<Integer> counts =
        budget == null
            ? List.of(MethodName.ITERATIONS)
            : IntStream.rangeClosed(1, 16).boxed().toList();
    return (alphas.isEmpty() ? warps : alphas)
        .stream()
            .distinct()
            .flatMap(
                alpha ->
                    (iterations.isEmpty() ? counts : iterations)
                        .stream().distinct().map(n -> Candidate.quotientDifference(alpha, n)))
            .toList();
  }
}
