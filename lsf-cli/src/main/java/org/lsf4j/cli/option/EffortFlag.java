package org.lsf4j.cli.option;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lsf4j.quantizer.LsfCodebook;
import org.lsf4j.quantizer.SearchEffort;
import org.lsf4j.quantizer.VectorQuantizer;
import picocli.CommandLine.Option;

/** How hard a quantiser searches. */
public final class EffortFlag {
  @Option(
      names = "--effort",
      paramLabel = "E",
      description = "Of the search for each code: fast, balanced (default) or best.")
  private @Nullable SearchEffort effort;

  public boolean isGiven() {
    return effort != null;
  }

  public VectorQuantizer quantizer(LsfCodebook codebook) {
    return new VectorQuantizer(codebook, Objects.requireNonNullElse(effort, SearchEffort.BALANCED));
  }
}
