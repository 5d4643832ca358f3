package org.lsf4j.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lsf4j.cli.io.Console;
import org.lsf4j.cli.io.Destination;
import org.lsf4j.cli.io.Failure;
import org.lsf4j.cli.io.Input;
import org.lsf4j.cli.io.Output;
import org.lsf4j.cli.io.Overwrites;
import org.lsf4j.cli.io.ProgressLine;
import org.lsf4j.cli.option.AnalysisFlags;
import org.lsf4j.cli.option.CodebookFlag;
import org.lsf4j.cli.option.MethodName;
import org.lsf4j.cli.plot.Fonts;
import org.lsf4j.codec.Codebook;
import org.lsf4j.codec.LsfQuantizer;
import org.lsf4j.codec.Vocoder;
import org.lsf4j.core.LsfSolver;
import org.lsf4j.eval.Candidate;
import org.lsf4j.eval.Evaluation;
import org.lsf4j.eval.Evaluator;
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

  @Parameters(paramLabel = "PATH", arity = "1..*", description = "Audio files, or folders to walk.")
  private List<Path> paths = List.of();

  @Option(
      names = "--method",
      paramLabel = "M",
      split = ",",
      converter = MethodName.Converter.class,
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

  @Option(
      names = "--json",
      paramLabel = "FILE",
      description = "Write every figure as JSON; - prints it in place of the tables.")
  private @Nullable Path json;

  @Option(names = "--report", paramLabel = "HTML", description = "Write a page with plots.")
  private @Nullable Path report;

  @Option(
      names = "--gate",
      paramLabel = "DB",
      description = "Leave out frames at or under this level in dBFS. Default: -60.")
  private @Nullable Double gate;

  @Option(
      names = "--band",
      paramLabel = "LOW:HIGH",
      description = "The band for SD in Hz. Default: all of it.")
  private @Nullable String band;

  @Option(names = "--points", paramLabel = "N", description = "Points in the band. Default: 256.")
  private @Nullable Integer points;

  @Option(names = "--threads", paramLabel = "N", description = "Default: one for each core.")
  private @Nullable Integer threads;

  @Option(
      names = "--quantize",
      description =
          "Also score exact and each method through the codec's quantiser. The front end's defaults become the codec's, at 8 kHz.")
  private boolean quantize;

  @Mixin private CodebookFlag codebook = new CodebookFlag();
  @Mixin private AnalysisFlags analysis = new AnalysisFlags();

  public EvaluateCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws InterruptedException {
    boolean printsTables = !Destination.isStandard(json) && !Destination.isStandard(report);
    Overwrites outputs =
        new Overwrites(console, json, report, printsTables ? Destination.STANDARD : null);
    Evaluator evaluator = evaluator(outputs);
    outputs.protect(Input.corpus(paths), analysis.audioOptions());
    if (report != null) {
      Fonts.require(report);
    }
    try (Output jsonOut = new Output(console, json);
        Output reportOut = new Output(console, report)) {
      Evaluation evaluation;
      try (ProgressLine progress = new ProgressLine(console, " MB", 1_000_000)) {
        evaluation = evaluator.progress(progress).run(paths);
      }
      evaluation.unreadable().forEach((file, cause) -> console.say(file + ": " + cause));
      evaluation
          .damaged()
          .forEach((file, cause) -> console.say(file + ": scored in part: " + cause));
      evaluation.warnings().forEach((file, warning) -> console.say(file + ": warning: " + warning));
      if (evaluation.groups().isEmpty()) {
        throw new Failure(Input.nameOf(paths), "no readable audio found");
      }
      if (json != null) {
        jsonOut.write(evaluation.toJson());
      }
      if (report != null) {
        reportOut.write(evaluation.toHtml());
      }
      if (printsTables) {
        console.print(Console.withFlags(evaluation.toText()));
      }
      return evaluation.unreadable().isEmpty() && evaluation.damaged().isEmpty() ? 0 : 1;
    }
  }

  private Evaluator evaluator(Overwrites outputs) {
    boolean quantizes = quantize || codebook.isGiven();
    if (quantizes) {
      analysis.startFrom(Vocoder.ANALYSIS);
    }
    Evaluator evaluator =
        new Evaluator().audio(analysis.audioOptions()).analysis(analysis::settings);
    List<Candidate> candidates = candidates();
    candidates.forEach(evaluator::add);
    if (quantizes) {
      quantized(candidates, outputs).forEach(evaluator::add);
    }
    Optional.ofNullable(budget).ifPresent(evaluator::budget);
    Optional.ofNullable(gate).ifPresent(evaluator::gate);
    Optional.ofNullable(points).ifPresent(evaluator::points);
    Optional.ofNullable(threads).ifPresent(evaluator::threads);
    if (band != null) {
      Matcher edges = Pattern.compile("(\\d+(?:\\.\\d+)?)[:,-](\\d+(?:\\.\\d+)?)").matcher(band);
      if (!edges.matches()) {
        throw new IllegalArgumentException("--band takes two frequencies, such as 0:3000");
      }
      evaluator.band(Double.parseDouble(edges.group(1)), Double.parseDouble(edges.group(2)));
    }
    return evaluator;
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
          method == MethodName.QD
              ? sweep()
              : List.of(Candidate.of(method.toString(), method::solver)));
    }
    if (candidates.size() > MOST_CANDIDATES) {
      throw new IllegalArgumentException("a run takes at most " + MOST_CANDIDATES + " settings");
    }
    return candidates;
  }

  private List<Candidate> quantized(List<Candidate> candidates, Overwrites outputs) {
    Codebook vectors = codebook.load(console, outputs);
    Stream<Candidate> exact =
        methods.contains(MethodName.EXACT)
            ? Stream.of()
            : Stream.of(Candidate.of("exact", LsfSolver::exact));
    return Stream.concat(exact, candidates.stream())
        .map(candidate -> candidate.quantized("vq", order -> new LsfQuantizer(vectors)::quantize))
        .toList();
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
