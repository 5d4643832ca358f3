package org.lsf4j.cli.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lsf4j.cli.coding.CodingRecipe;
import org.lsf4j.cli.coding.FolderCoding;
import org.lsf4j.cli.coding.TableCoding;
import org.lsf4j.cli.io.Console;
import org.lsf4j.cli.io.Input;
import org.lsf4j.cli.io.Overwrites;
import org.lsf4j.cli.option.KindFlags;
import org.lsf4j.cli.option.NamedCodebook;
import org.lsf4j.cli.option.TableFlags;
import org.lsf4j.cli.option.WarpFlags;
import org.lsf4j.quantizer.SearchEffort;
import org.lsf4j.tables.TableFormat;
import org.lsf4j.tables.TableOptions;
import org.lsf4j.tables.internal.describe.Descriptions;
import org.lsf4j.tables.internal.files.Destination;
import org.lsf4j.tables.internal.files.Failure;
import org.lsf4j.tables.internal.files.Output;
import org.lsf4j.tables.internal.files.Results;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "quantize",
    description = {
      "Codes a table of LSFs, and prints CSV: frame,status,code,lsf1,...",
      "The LSFs printed are the decoder's. The shipped codebooks expect a frame every 20 ms."
    })
public final class QuantizeCommand implements Callable<Integer> {

  private final Console console;

  @Parameters(
      paramLabel = "TABLE",
      description = "A file, - for standard input, or a folder of tables.")
  private Path table = Destination.STANDARD;

  @Option(
      names = "--codebook",
      paramLabel = "NAME|FILE",
      required = true,
      description = NamedCodebook.CHOICES)
  private String name = "";

  @Option(
      names = "--decode",
      description =
          "Read the column named code, and print the same LSFs. A frame whose code is empty or whose row is missing is concealed.")
  private boolean decode;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "Write here. A name ending in .npy gives an array of the LSFs, without the codes.")
  private Path output = Destination.STANDARD;

  @Option(
      names = "--output-dir",
      paramLabel = "DIR",
      description =
          "Write a table for each one in the folder, mirroring its tree. With --format npy they are arrays.")
  private @Nullable Path folder;

  @Option(
      names = "--overwrite",
      description = "Replace even a file in --output-dir that quantize has no record of writing.")
  private boolean overwrite;

  @Option(
      names = "--order",
      paramLabel = "N",
      description = "The table's order. Default: the codebook's.")
  private @Nullable Integer order;

  @Mixin private TableFlags.WithScale said = new TableFlags.WithScale();
  @Mixin private WarpFlags warp = new WarpFlags();

  @Option(
      names = "--rate",
      paramLabel = "HZ",
      description = "The table's sample rate, to have a codebook of another refused.")
  private @Nullable Integer rate;

  @Option(
      names = "--effort",
      paramLabel = "E",
      description = "Of the search for each code: fast, balanced (default) or best.")
  private SearchEffort effort = SearchEffort.BALANCED;

  public QuantizeCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    boolean toFile = !output.equals(Destination.STANDARD);
    boolean ofFolder =
        folder != null || (!table.equals(Destination.STANDARD) && Files.isDirectory(table));
    if (ofFolder && (toFile == (folder != null) || table.equals(Destination.STANDARD))) {
      throw new IllegalArgumentException(
          "a folder of tables needs --output-dir, which goes with neither -o nor standard input");
    }
    NamedCodebook named =
        NamedCodebook.load(console, name, new Overwrites(console, output).protect(table));
    named.require(order, rate);
    named.require(warp.over(named.codebook().warp(), named.codebook().sampleRate()));
    TableOptions options =
        said.options(
            order == null && said.isSptk() ? Integer.valueOf(named.codebook().order()) : order,
            rate);
    boolean asArray = (ofFolder ? said.format : KindFlags.formatOf(output)) == TableFormat.NPY;
    CodingRecipe recipe =
        new CodingRecipe(
            named,
            effort,
            decode,
            said,
            warp.declare(options, named.codebook().sampleRate()),
            asArray ? TableFormat.NPY : TableFormat.CSV);
    if (ofFolder) {
      return new FolderCoding(console, recipe, overwrite)
          .run(table, Objects.requireNonNullElse(folder, output));
    }
    Input input = new Input(console, table);
    try (Results results = console.results()) {
      Output out = results.open(output);
      TableCoding coding = new TableCoding(recipe, input, out);
      if (!asArray) {
        out.keepIfInterrupted();
      }
      Descriptions.stage(results, out, coding::describe);
      return coding.run(results, new Descriptions());
    } catch (IOException e) {
      throw new Failure(input.name(), e);
    }
  }
}
