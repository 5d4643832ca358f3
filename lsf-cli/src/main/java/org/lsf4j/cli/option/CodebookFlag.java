package org.lsf4j.cli.option;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.lsf4j.cli.io.Console;
import org.lsf4j.cli.io.Input;
import org.lsf4j.cli.io.Overwrites;
import org.lsf4j.codec.Codebook;
import org.lsf4j.tables.internal.files.Failure;
import picocli.CommandLine.Option;

/** The choice of the codec's codebook. */
public final class CodebookFlag {
  @Option(
      names = "--codebook",
      paramLabel = "FILE",
      description =
          "One that train made with no --rate, --order, --bits or --loss. Default: the vocoder's own.")
  private @Nullable Path file;

  /** Also refuses outputs that would replace the codebook. */
  public Codebook load(Console console, Overwrites outputs) {
    if (file == null) {
      return Codebook.shipped();
    }
    outputs.protect(file);
    Input input = new Input(console, file);
    try (InputStream in = input.open()) {
      return Codebook.read(in);
    } catch (IOException e) {
      throw new Failure(input.name(), e);
    }
  }
}
