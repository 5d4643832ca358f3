package org.lsf4j.cli.option;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lsf4j.cli.io.Console;
import org.lsf4j.cli.io.Overwrites;
import org.lsf4j.cli.plot.Fonts;
import org.lsf4j.tables.internal.files.Destination;
import org.lsf4j.tables.internal.files.Failure;
import org.lsf4j.tables.internal.files.Output;
import org.lsf4j.tables.internal.files.Results;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How distortion is measured, and where the reports go. */
public final class ScoreFlags {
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
    if (band != null) {
      Matcher edges = Pattern.compile("(\\d+(?:\\.\\d+)?)[:,-](\\d+(?:\\.\\d+)?)").matcher(band);
      if (!edges.matches()) {
        throw new IllegalArgumentException("--band takes two frequencies, such as 0:3000");
      }
      bands.accept(Double.valueOf(edges.group(1)), Double.valueOf(edges.group(2)));
    }
  }

  public Overwrites overwrites(Console console) {
    return new Overwrites(console, json, report, printsTables() ? Destination.STANDARD : null);
  }

  private boolean printsTables() {
    return !Destination.isStandard(json) && !Destination.isStandard(report);
  }

  /** Opens the outputs, so that a bad one fails before the work. */
  public Reports open(Console console) {
    if (report != null) {
      Fonts.require(report);
    }
    Results results = console.results();
    try {
      return new Reports(console, results);
    } catch (Failure e) {
      results.close();
      throw e;
    }
  }

  /** Writes the JSON report. */
  public interface Figures {
    void writeTo(Writer out) throws IOException;
  }

  /** The open outputs. */
  public final class Reports implements AutoCloseable {
    private final Console console;
    private final Output jsonOut;
    private final Output reportOut;

    private final Results results;

    private Reports(Console console, Results results) {
      this.console = console;
      this.results = results;
      jsonOut = results.open(json);
      reportOut = results.open(report);
    }

    public void write(Figures figures, Supplier<String> page, Supplier<String> tables) {
      if (json != null) {
        jsonOut.write(
            out -> {
              Writer text = new OutputStreamWriter(out, UTF_8);
              figures.writeTo(text);
              text.flush();
            });
      }
      if (report != null) {
        byte[] html = page.get().getBytes(UTF_8);
        reportOut.write(out -> out.write(html));
      }
      results.commit(true);
      if (printsTables()) {
        console.print(tables.get());
      }
    }

    @Override
    public void close() {
      results.close();
    }
  }
}
