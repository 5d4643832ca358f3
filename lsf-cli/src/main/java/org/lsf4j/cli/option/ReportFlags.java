package org.lsf4j.cli.option;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lsf4j.cli.io.Console;
import org.lsf4j.cli.io.Overwrites;
import org.lsf4j.eval.Study;
import org.lsf4j.tables.internal.files.Destination;
import org.lsf4j.tables.internal.files.Failure;
import org.lsf4j.tables.internal.files.Output;
import org.lsf4j.tables.internal.files.Results;
import picocli.CommandLine.Option;

/** Where the results of a study go, and which of them fail the run. */
public final class ReportFlags {
  private static final Map<String, Study.TableStyle> STYLES =
      Map.of(
          "csv",
          Study.TableStyle.CSV,
          "tex",
          Study.TableStyle.LATEX,
          "md",
          Study.TableStyle.MARKDOWN,
          "markdown",
          Study.TableStyle.MARKDOWN);

  @Option(
      names = "--json",
      paramLabel = "FILE",
      description = "Write every figure as JSON; - prints it in place of the tables.")
  private @Nullable Path json;

  @Option(names = "--report", paramLabel = "HTML", description = "Write a page with plots.")
  private @Nullable Path report;

  @Option(
      names = "--table",
      paramLabel = "FILE",
      description = "Write the literature's table, as .csv, .tex or .md. It may be repeated.")
  private List<Path> tables = List.of();

  @Option(
      names = "--frames",
      paramLabel = "CSV",
      description = "Write a row for each scored frame and system: file,time,system,sd.")
  private @Nullable Path frames;

  @Option(
      names = "--plots",
      paramLabel = "DIR",
      description = "Write the page's plots there as SVG.")
  private @Nullable Path plots;

  @Option(
      names = "--max-mean",
      paramLabel = "DB",
      description = "Exit with 1 if a system's mean SD is over this.")
  private @Nullable Double maxMean;

  @Option(
      names = "--require-transparent",
      description = "Exit with 1 unless every system is transparent.")
  private boolean requireTransparent;

  /** Writes a text that may be long. */
  public interface Text {
    void writeTo(Writer out) throws IOException;
  }

  boolean keepsFrames() {
    return frames != null;
  }

  /** Also checks the flags. */
  public Overwrites overwrites(Console console) {
    tables.forEach(ReportFlags::styleOf);
    if (maxMean != null && !(maxMean >= 0)) {
      throw new IllegalArgumentException("--max-mean takes 0 dB or more, not " + maxMean);
    }
    return new Overwrites(
        console,
        Stream.concat(
                Stream.of(json, report, frames, printsTables() ? Destination.STANDARD : null),
                tables.stream())
            .toArray(Path[]::new));
  }

  private static Study.TableStyle styleOf(Path table) {
    Study.TableStyle style =
        STYLES.get(table.toString().replaceFirst("(?s).*\\.", "").toLowerCase(Locale.ROOT));
    if (style == null) {
      throw new IllegalArgumentException(
          "--table takes a name that ends in .csv, .tex or .md, not " + table);
    }
    return style;
  }

  private boolean printsTables() {
    return Stream.of(json, report, frames).noneMatch(Destination::isStandard);
  }

  /** Opens the outputs, so that a bad one fails before the work. */
  public Reports open(Console console) {
    Results results = console.results();
    try {
      return new Reports(console, results);
    } catch (Failure e) {
      results.close();
      throw e;
    }
  }

  /** The open outputs. */
  public final class Reports implements AutoCloseable {
    private final Console console;
    private final Results results;
    private final Map<Path, Output> outputs = new HashMap<>();

    private Reports(Console console, Results results) {
      this.console = console;
      this.results = results;
      Stream.concat(Stream.of(json, report, frames), tables.stream())
          .filter(Objects::nonNull)
          .forEach(path -> outputs.put(path, results.open(path)));
      if (plots != null && !Files.isDirectory(plots)) {
        try {
          Files.createDirectories(plots);
        } catch (IOException e) {
          throw new Failure(plots.toString(), e);
        }
      }
    }

    /** Tells whether the systems pass the limits that were given, and names those that do not. */
    public boolean write(
        Study study, Text figures, Supplier<String> page, Supplier<String> terminal) {
      write(json, figures);
      write(report, out -> out.write(page.get()));
      write(frames, study::writeFrames);
      tables.forEach(table -> write(table, out -> out.write(study.toTable(styleOf(table)))));
      Optional.ofNullable(plots)
          .ifPresent(
              folder ->
                  study
                      .plots()
                      .forEach(
                          (name, svg) ->
                              results
                                  .open(folder.resolve(name))
                                  .write(out -> out.write(svg.getBytes(UTF_8)))));
      results.commit(true);
      if (printsTables()) {
        console.print(terminal.get());
      }
      List<String> faults = study.rows().stream().flatMap(this::faults).toList();
      faults.forEach(console::say);
      return faults.isEmpty();
    }

    private Stream<String> faults(Study.Row row) {
      List<String> faults = new ArrayList<>();
      if (maxMean != null && !(row.mean().value() <= maxMean)) {
        faults.add(
            row.frames() == 0
                ? "no frame was scored, so it fails --max-mean"
                : String.format(
                    Locale.ROOT,
                    "its mean of %.4g dB is over --max-mean %s",
                    row.mean().value(),
                    maxMean));
      }
      if (requireTransparent && !row.isTransparent()) {
        faults.add("it is not transparent");
      }
      return faults.stream().map(fault -> row.name() + ": " + fault);
    }

    private void write(@Nullable Path path, Text text) {
      if (path != null) {
        Objects.requireNonNull(outputs.get(path))
            .write(
                out -> {
                  Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
                  text.writeTo(writer);
                  writer.flush();
                });
      }
    }

    @Override
    public void close() {
      results.close();
    }
  }
}
