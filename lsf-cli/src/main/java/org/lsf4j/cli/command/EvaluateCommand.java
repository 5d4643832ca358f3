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
import org.lsf4j.cli.option.EffortFlag;
import org.lsf4j.cli.option.LineFlags;
import org.lsf4j.cli.option.ListFlags;
import org.lsf4j.cli.option.MethodName;
import org.lsf4j.cli.option.NamedCodebook;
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
import org.lsf4j.quantizer.LossyLine;
import org.lsf4j.quantizer.LsfCodebook;
import org.lsf4j.quantizer.VectorDecoder;
import org.lsf4j.quantizer.VectorQuantizer;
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
      description = "Any of ${COMPLETION-CANDIDATES}. Default: realtime, qd and grid.")
  private List<MethodName> methods = List.of();

  @Option(
      names = "--alpha",
      paramLabel = "A",
      split = ",",
      description = "Warps of qd to sweep, 0 to 1. Default: 0.6.")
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

  @Option(
      names = "--quantize",
      description =
          "Also score exact and each method through a quantiser. The front end's defaults become the vocoder's, at the codebook's rate and order.")
  private boolean quantize;

  @Option(
      names = "--codebook",
      paramLabel = "NAME|FILE",
      description = NamedCodebook.CHOICES + " Default: the vocoder's.")
  private @Nullable String codebook;

  @Mixin private EffortFlag effort = new EffortFlag();
  @Mixin private LineFlags line = new LineFlags();

  @Mixin private AnalysisFlags analysis = new AnalysisFlags();

  public EvaluateCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws InterruptedException {
    list.check(paths);
    Overwrites outputs = scoring.overwrites(console);
    Evaluator evaluator = evaluator(outputs);
    outputs
        .protect(Input.corpus(paths), analysis.audioOptions())
        .protect(list.list)
        .protect(list.segments);
    if (list.list != null && Files.isRegularFile(list.list) && outputs.replacesAFile()) {
      list.read(outputs, (place, cause) -> {}).close();
    }
    try (ScoreFlags.Reports reports = scoring.open(console)) {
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
      evaluation.warnings().forEach((file, warning) -> console.say(file + ": warning: " + warning));
      if (evaluation.groups().isEmpty()) {
        throw new Failure(list.name(paths), "no readable audio found");
      }
      reports.write(out -> out.write(evaluation.toJson()), evaluation::toHtml, evaluation::toText);
      return evaluation.unreadable().isEmpty() && evaluation.damaged().isEmpty() ? 0 : 1;
    }
  }

  private Evaluator evaluator(Overwrites outputs) {
    NamedCodebook vectors =
        quantize || codebook != null ? NamedCodebook.load(console, codebook, outputs) : null;
    if ((line.isGiven() || effort.isGiven()) && vectors == null) {
      throw new IllegalArgumentException("--loss, --bit-errors and --effort need --quantize");
    }
    if (vectors != null) {
      adopt(vectors);
      if (line.isGiven()) {
        vectors.warnIfNotForLoss(console);
      }
    }
    Evaluator evaluator =
        new Evaluator()
            .audio(analysis.audioOptions())
            .analysis(rate -> analysis.announced(console, rate));
    List<Candidate> candidates = candidates();
    candidates.forEach(evaluator::add);
    if (vectors != null) {
      quantized(candidates, vectors.codebook()).forEach(evaluator::add);
    }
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
    analysis.startFrom(SpeechTrainer.settings(rate, vectors.codebook().order()));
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

  private List<Candidate> candidates() {
    Set<MethodName> chosen = new LinkedHashSet<>(methods);
    if (budget != null || !alphas.isEmpty() || !iterations.isEmpty()) {
      chosen.add(MethodName.QD);
    } else if (chosen.isEmpty()) {
      chosen.addAll(List.of(MethodName.REALTIME, MethodName.QD, MethodName.GRID));
    }
    List<Candidate> candidates = new ArrayList<>();
    for (MethodName method : chosen) {
      candidates.addAll(
          method.equals(MethodName.QD)
              ? sweep()
              : List.of(Candidate.of(method.toString(), method::solver)));
    }
    if (candidates.size() > MOST_CANDIDATES) {
      throw new IllegalArgumentException("a run takes at most " + MOST_CANDIDATES + " settings");
    }
    return candidates;
  }

  private List<Candidate> quantized(List<Candidate> candidates, LsfCodebook vectors) {
    Stream<Candidate> exact =
        methods.contains(MethodName.EXACT)
            ? Stream.of()
            : Stream.of(Candidate.of("exact", LsfSolver::exact));
    List<Candidate> quantized = new ArrayList<>();
    for (Candidate candidate : Stream.concat(exact, candidates.stream()).toList()) {
      quantized.add(
          candidate.quantized(
              "vq",
              order -> {
                VectorQuantizer sender = effort.quantizer(vectors);
                return lsf -> sender.encode(lsf, lsf);
              }));
      if (line.isGiven()) {
        quantized.add(
            candidate.transmitted(
                "vq, " + line.describe(), (order, seed) -> overTheLine(vectors, seed)));
      }
    }
    return quantized;
  }

  private Consumer<double[]> overTheLine(LsfCodebook vectors, long seed) {
    VectorQuantizer sender = effort.quantizer(vectors);
    VectorDecoder receiver = new VectorDecoder(vectors);
    LossyLine network = line.line(seed);
    return lsf -> network.send(sender.encode(lsf, lsf), receiver, lsf);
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
