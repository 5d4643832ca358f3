package org.lsf4j.cli.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.lsf4j.eval.Corpus;
import org.lsf4j.frontend.audio.AudioOptions;
import org.lsf4j.frontend.audio.AudioSource;
import org.lsf4j.tables.TableOptions;
import org.lsf4j.tables.TableProblem;
import org.lsf4j.tables.internal.describe.Descriptions;
import org.lsf4j.tables.internal.files.Destination;
import org.lsf4j.tables.internal.files.InputFiles;
import org.lsf4j.tables.internal.read.TableInput;

/** A file named on the command line, or standard input for {@code -}. */
public record Input(Console console, Path path, String name) {
  public static final int SAMPLES = 1 << 16;

  /** Input that took longer than this to arrive through a pipe may be live. */
  private static final long LIVE_NANOS = 500_000_000;

  /** Takes samples as they are read. */
  public interface Listener {
    void take(float[] samples, int count) throws IOException;
  }

  public Input(Console console, Path path) {
    this(console, path, path.equals(Destination.STANDARD) ? "standard input" : path.toString());
  }

  public boolean isStandard() {
    return path.equals(Destination.STANDARD);
  }

  public InputStream open() throws IOException {
    return isStandard() ? console.in() : InputFiles.open(path);
  }

  public TableInput openTable(TableOptions options, Descriptions descriptions) throws IOException {
    return isStandard()
        ? TableInput.of(console.in(), options, this::warn)
        : TableInput.open(path, options, descriptions, this::warn);
  }

  public AudioSource openAudio(AudioOptions options) throws IOException {
    return isStandard() ? AudioSource.open(console.in(), options) : AudioSource.open(path, options);
  }

  /** Reads all of this input's audio, and prints its warning however that ends. */
  public void play(AudioSource source, Listener listener) throws IOException {
    play(source, new float[SAMPLES], listener);
  }

  /** The same through a buffer that the caller keeps from one recording to the next. */
  public void play(AudioSource source, float[] samples, Listener listener) throws IOException {
    long start = System.nanoTime();
    try {
      for (int count = source.read(samples); count >= 0; count = source.read(samples)) {
        listener.take(samples, count);
      }
    } finally {
      source.warning().ifPresent(this::warn);
    }
    if (isStandard() && console.isProcess() && System.nanoTime() - start > LIVE_NANOS) {
      // Ctrl-C ends the recorder too, and the end of the input can overtake the signal.
      LockSupport.parkNanos(LIVE_NANOS / 10);
    }
  }

  public void warn(String message) {
    console.say(name() + ": warning: " + message);
  }

  public void warn(TableProblem problem) {
    warn(FlagNames.describe(problem));
  }

  public static String nameOf(List<Path> paths) {
    return paths.size() == 1 ? paths.get(0).toString() : "the paths given";
  }

  /**
   * Returns the files under some paths. A corpus is read more than once, so it cannot be a pipe.
   */
  public static Corpus corpus(List<Path> paths) {
    if (paths.contains(Destination.STANDARD)) {
      throw new IllegalArgumentException(
          "this takes files and folders, not standard input; save it to a file first");
    }
    return new Corpus(paths);
  }
}
