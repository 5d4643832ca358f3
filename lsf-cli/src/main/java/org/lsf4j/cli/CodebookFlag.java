package org.lsf4j.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.lsf4j.codec.Codebook;
import picocli.CommandLine.Option;

/** The choice of the codec's codebook. */
final class CodebookFlag {
  @Option(
      names = "--codebook",
      paramLabel = "FILE",
      description = "One that train made. Default: the shipped one.")
  private @Nullable Path file;

  boolean isGiven() {
    return file != null;
  }

  /** Also refuses outputs that would replace the codebook. */
  Codebook load(Console console, @Nullable Path... outputs) {
    if (file == null) {
      return Codebook.shipped();
    }
    Input input = new Input(console, file);
    try (InputStream in = input.open()) {
      for (Path output : outputs) {
        input.protectFrom(output);
      }
      return Codebook.read(in);
    } catch (IOException e) {
      throw new Failure(input.name(), e);
    }
  }
}
