package org.lsf4j.cli.option;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.lsf4j.cli.io.Console;
import org.lsf4j.cli.io.Overwrites;
import org.lsf4j.eval.Candidate;
import org.lsf4j.eval.Line;
import org.lsf4j.quantizer.LsfCodebook;
import org.lsf4j.quantizer.SearchEffort;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The quantisers that {@code evaluate} scores. */
public final class QuantizerFlags {
  @Option(
      names = "--quantize",
      description =
          "Also score exact and each method through a quantiser. The front end's defaults become the vocoder's, at the codebook's rate and order.")
  private boolean quantize;

  @Option(
      names = "--codebook",
      paramLabel = "NAME|FILE",
      description = NamedCodebook.CHOICES + " It takes a list. Default: the vocoder's.")
  private List<String> names = List.of();

  @Option(
      names = "--effort",
      paramLabel = "E",
      split = ",",
      description = "Of the search for each code: any of fast, balanced (default) and best.")
  private List<SearchEffort> efforts = List.of();

  @Mixin private LineFlags line = new LineFlags();

  /** A file with a comma in its name is no list. */
  private List<String> names() {
    return names.stream()
        .flatMap(
            name -> Files.exists(Path.of(name)) ? Stream.of(name) : Stream.of(name.split(",", -1)))
        .distinct()
        .toList();
  }

  /** Tells whether several quantisers are compared, and so the solvers are not. */
  public boolean isSweep() {
    return names().size() > 1 || efforts.size() > 1 || line.isList();
  }

  /** Returns none if no quantiser was asked for. All are of one order and rate. */
  public List<NamedCodebook> load(Console console, Overwrites outputs) {
    List<Line> unused = line.lines(); // Checks those flags.
    if (!quantize && names.isEmpty()) {
      if (line.isGiven() || !efforts.isEmpty()) {
        throw new IllegalArgumentException("--loss, --bit-errors and --effort need --quantize");
      }
      return List.of();
    }
    if (names().contains("")) {
      throw new IllegalArgumentException("--codebook has an empty name");
    }
    List<NamedCodebook> codebooks =
        names.isEmpty()
            ? List.of(NamedCodebook.load(console, null, outputs))
            : names().stream().map(name -> NamedCodebook.load(console, name, outputs)).toList();
    LsfCodebook first = codebooks.get(0).codebook();
    for (NamedCodebook named : codebooks) {
      if (named.codebook().order() != first.order()
          || named.codebook().sampleRate() != first.sampleRate()
          || !named.codebook().warp().equals(first.warp())) {
        throw new IllegalArgumentException(
            codebooks.get(0) + ", and " + named + ", so they cannot be scored on the same frames");
      }
      if (line.isGiven()) {
        named.warnIfNotForLoss(console);
      }
    }
    return codebooks;
  }

  /**
   * Returns a solver through each quantiser and line. A single quantiser is called "vq" in the
   * JSON.
   */
  public List<Candidate> after(Candidate solver, List<NamedCodebook> codebooks) {
    List<Candidate> coded = new ArrayList<>();
    for (int i = 0; i < codebooks.size(); i++) {
      for (SearchEffort effort :
          efforts.isEmpty() ? Set.of(SearchEffort.BALANCED) : new LinkedHashSet<>(efforts)) {
        for (Line network : line.lines()) {
          Candidate candidate =
              solver.coded(
                  names.isEmpty() ? "vocoder" : names().get(i),
                  codebooks.get(i).codebook(),
                  effort,
                  network);
          coded.add(
              isSweep()
                  ? candidate
                  : candidate.named(
                      solver.name()
                          + " + vq"
                          + (network.equals(Line.CLEAN) ? "" : ", " + network)));
        }
      }
    }
    return coded;
  }
}
