package org.lsf4j.cli.coding;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.lsf4j.cli.io.Console;
import org.lsf4j.cli.io.FlagNames;
import org.lsf4j.cli.io.Input;
import org.lsf4j.corpus.internal.DiskMap;
import org.lsf4j.corpus.internal.FileWalk;
import org.lsf4j.tables.TableFormat;
import org.lsf4j.tables.internal.describe.CatalogueUpdate;
import org.lsf4j.tables.internal.describe.Description;
import org.lsf4j.tables.internal.describe.Descriptions;
import org.lsf4j.tables.internal.files.Destination;
import org.lsf4j.tables.internal.files.Failure;
import org.lsf4j.tables.internal.files.FileNames;
import org.lsf4j.tables.internal.files.Output;
import org.lsf4j.tables.internal.files.Results;
import org.lsf4j.tables.internal.files.WorkFile;

/**
 * Codes each table below a folder into the same place below another. Unless told to, it replaces
 * only tables that it has on record.
 */
public final class FolderCoding {
  private final Console console;
  private final CodingRecipe recipe;
  private final boolean overwrite;
  private final Descriptions descriptions = new Descriptions();
  private long tables;
  private int exitCode;

  public FolderCoding(Console console, CodingRecipe recipe, boolean overwrite) {
    this.console = console;
    this.recipe = recipe;
    this.overwrite = overwrite;
  }

  /** Takes a folder or one table, and returns the exit code. */
  public int run(Path from, Path to) {
    Path source;
    try {
      source = from.toRealPath();
    } catch (IOException e) {
      throw new Failure(from.toString(), e);
    }
    try {
      Path target = (Files.isDirectory(to) ? to : Files.createDirectories(to)).toRealPath();
      if (target.equals(Files.isDirectory(source) ? source : source.getParent())) {
        throw new IllegalArgumentException(
            to + " holds the input, which the results would destroy or be mixed with");
      }
      WorkFile.clearAbandonedDrafts(target);
      try (CatalogueUpdate catalogue = new CatalogueUpdate(console::results, target);
          DiskMap taken = new DiskMap()) {
        new FileWalk(List.of(from), true)
            .visitEveryName(
                new FileWalk.Visitor() {
                  @Override
                  public void file(Path file, long bytes, boolean meantAsAudio) {
                    Path relative = file.equals(from) ? file.getFileName() : from.relativize(file);
                    boolean isResult =
                        target.startsWith(source) && source.resolve(relative).startsWith(target);
                    if (!isResult && (file.equals(from) || TableFormat.namesATable(file))) {
                      code(
                          file,
                          FileNames.withExtension(target.resolve(relative), "." + recipe.format()),
                          catalogue,
                          taken);
                    }
                  }

                  @Override
                  public void unreadable(Path path, IOException cause) {
                    fail(path, cause);
                  }
                });
      }
    } catch (IOException e) {
      throw new Failure(to.toString(), e);
    }
    if (tables == 0) {
      throw new Failure(
          from.toString(), "it holds no table named .csv, .tsv, .npy, .sptk3 or .sptk4");
    }
    return exitCode;
  }

  private void code(Path file, Path table, CatalogueUpdate catalogue, DiskMap taken) {
    tables++;
    try (Results results = console.results()) {
      String other = taken.putIfAbsent(table.toUri().toString(), file.toString());
      if (other != null) {
        throw new IOException("its result would have the name of that of " + other);
      }
      if (Files.exists(table)) {
        requireReplaceable(table, file, catalogue);
      }
      Files.createDirectories(table.getParent());
      Output out = results.open(Destination.of(table));
      TableCoding coding = new TableCoding(recipe, new Input(console, file), out);
      catalogue.stage(results, out, table, coding::describe);
      exitCode = Math.max(exitCode, coding.run(results, descriptions));
    } catch (IOException e) {
      if (FlagNames.isBadCall(e)) {
        throw new Failure(file.toString(), e);
      }
      fail(file, e);
    }
  }

  private void requireReplaceable(Path table, Path input, CatalogueUpdate catalogue)
      throws IOException {
    Description known = catalogue.get(table).orElse(Description.NONE);
    if (Files.isSameFile(table, input)) {
      throw new IOException("its result would destroy it");
    } else if (!overwrite && !(known.has("codebook") && known.matches(table))) {
      throw new IOException(
          table + " is no earlier result of quantize, and is left alone; --overwrite replaces it");
    }
  }

  private void fail(Path file, IOException cause) {
    console.say(file + ": " + FlagNames.describe(cause));
    exitCode = 1;
  }
}
