package org.lsf4j.cli.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lsf4j.corpus.RecordingList;
import org.lsf4j.eval.Corpus;
import org.lsf4j.frontend.audio.AudioOptions;
import org.lsf4j.frontend.audio.AudioSource;
import org.lsf4j.frontend.audio.NotAudioException;
import org.lsf4j.tables.internal.files.Destination;

/** Refuses, as a bad call, outputs that would destroy an input or each other. */
public final class Overwrites {
  private final Console console;
  private final List<Destination> outputs;

  /** Takes null for an output that was not asked for. */
  public Overwrites(Console console, @Nullable Path... paths) {
    this.console = console;
    outputs = Stream.of(paths).filter(Objects::nonNull).map(Destination::of).toList();
    for (int i = 0; i < outputs.size(); i++) {
      for (Destination earlier : outputs.subList(0, i)) {
        Destination output = outputs.get(i);
        boolean oneName =
            output.place().equals(earlier.place()) && !output.place().equals(Path.of("/dev/null"));
        if (oneName || (isReal(earlier) && isSameFile(output, earlier.place()))) {
          throw new IllegalArgumentException("two outputs would both go to " + output.name());
        }
      }
    }
  }

  /** Takes a file, or {@code -}. It need not exist. */
  public Overwrites protect(@Nullable Path input) {
    if (input == null) {
      return this;
    }
    boolean standard = input.equals(Destination.STANDARD);
    for (Destination output : outputs) {
      if ((!standard || console.isProcess())
          && isSameFile(output, standard ? Path.of("/dev/stdin") : input)) {
        throw new IllegalArgumentException(
            output.name()
                + " is also the input"
                + (standard ? "" : ", " + input)
                + ", which it would destroy");
      }
    }
    return this;
  }

  /**
   * Protects the recordings among the files of a corpus. An earlier report there may be replaced.
   */
  public Overwrites protect(Corpus corpus, AudioOptions options) {
    if (replacesAFile()) {
      corpus.visit(
          new Corpus.Visitor() {
            @Override
            public void file(Path file, long bytes, boolean meantAsAudio) {
              if (outputs.stream().anyMatch(output -> isSameFile(output, file))
                  && (meantAsAudio || isAudio(file, options))) {
                protect(file);
              }
            }

            @Override
            public void unreadable(Path path, IOException cause) {}
          });
    }
    return this;
  }

  /** Protects the recordings of a list. */
  public void protect(RecordingList list) {
    for (int i = 0; i < list.size() && replacesAFile(); i++) {
      protect(list.get(i).file());
    }
  }

  public boolean replacesAFile() {
    return outputs.stream()
        .anyMatch(output -> isReal(output) && Files.isRegularFile(output.place()));
  }

  /** Tells whether a file is audio, though it may be damaged. */
  public static boolean isAudio(Path file, AudioOptions options) {
    try {
      AudioSource.open(file, options).close();
      return true;
    } catch (IOException e) {
      return !(e instanceof NotAudioException);
    }
  }

  private boolean isReal(Destination output) {
    return output.kind() != Destination.Kind.STANDARD || console.isProcess();
  }

  private boolean isSameFile(Destination output, Path file) {
    try {
      return isReal(output) && Files.isRegularFile(file) && Files.isSameFile(output.place(), file);
    } catch (IOException e) {
      return false;
    }
  }
}
