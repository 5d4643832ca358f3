package org.lsf4j.cli.option;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How many cores to use. A cluster may grant fewer than it shows. */
public final class ThreadsFlag {
  private static final int MOST = 1024;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "1 to 1024. Default: one for each core.")
  private @Nullable Integer threads;

  public int count() {
    int count =
        Objects.requireNonNullElse(
            threads, Math.min(MOST, Runtime.getRuntime().availableProcessors()));
    if (count < 1 || count > MOST) {
      throw new IllegalArgumentException("threads must be 1 to " + MOST + ", not " + count);
    }
    return count;
  }
}
