package org.lsf4j.cli.option;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.lsf4j.cli.io.Input;
import org.lsf4j.cli.io.Overwrites;
import org.lsf4j.corpus.RecordingList;
import org.lsf4j.tables.internal.files.Destination;
import org.lsf4j.tables.internal.files.Failure;
import picocli.CommandLine.Option;

/** A list of recordings, in place of paths. */
public final class ListFlags {
  @Option(
      names = "--list",
      paramLabel = "FILE",
      description =
          "Take the recordings from a list: one path a line, Kaldi's wav.scp, fairseq's TSV, JSON lines of NeMo or lhotse, or columns of which one has the paths.")
  public @Nullable Path list;

  @Option(
      names = "--segments",
      paramLabel = "FILE",
      description = "Kaldi's segments of the recordings in --list.")
  public @Nullable Path segments;

  /** Requires a list or paths, and not both. */
  public void check(List<Path> paths) {
    if (paths.isEmpty() == (list == null)) {
      throw new IllegalArgumentException(
          list == null
              ? "give a recording or a folder, or --list"
              : "give paths or --list, not both");
    }
    if (segments != null && list == null) {
      throw new IllegalArgumentException("--segments needs --list");
    }
  }

  /** Returns the list's path. */
  public Path path() {
    return Destination.STANDARD.equals(list) ? Path.of("/dev/stdin") : Objects.requireNonNull(list);
  }

  /** Returns what a message calls the input as a whole. */
  public String name(List<Path> paths) {
    return list == null ? Input.nameOf(paths) : list.toString();
  }

  /** Reads the list, and refuses outputs that would replace it or one of its recordings. */
  public RecordingList read(Overwrites outputs, BiConsumer<String, String> problems) {
    outputs.protect(list).protect(segments);
    try {
      RecordingList entries = RecordingList.read(path(), Optional.ofNullable(segments), problems);
      outputs.protect(entries);
      return entries;
    } catch (IOException e) {
      throw new Failure(e);
    }
  }
}
