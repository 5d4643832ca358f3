package org.lsf4j.cli.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import org.lsf4j.cli.io.Console;
import org.lsf4j.cli.io.Failure;
import org.lsf4j.cli.io.Input;
import org.lsf4j.cli.io.Output;
import org.lsf4j.cli.io.OutputTree;
import org.lsf4j.cli.io.Overwrites;
import org.lsf4j.cli.io.ProgressLine;
import org.lsf4j.eval.Corpus;
import org.lsf4j.eval.internal.Workers;
import org.lsf4j.frontend.audio.AudioOptions;
import org.lsf4j.frontend.audio.AudioSource;

/** Runs {@code analyze} on every recording of a corpus, on all cores. */
final class FolderAnalysis {
  private final Console console;
  private final List<Path> paths;
  private final Path folder;
  private final String extension;
  private final AudioOptions options;
  private final AtomicLong recordings = new AtomicLong();
  private final AtomicLong failed = new AtomicLong();

  /** Each thread's last, since setting one up takes longer than a short file does. */
  @SuppressWarnings("ThreadLocalUsage") // The threads end with this object.
  private final ThreadLocal<Tabulator> tabulators = new ThreadLocal<>();

  private long doneBytes;

  FolderAnalysis(
      Console console, List<Path> paths, Path folder, String extension, AudioOptions options) {
    this.console = console;
    this.paths = paths;
    this.folder = folder;
    this.extension = extension;
    this.options = options;
  }

  /** Takes what makes a tabulator for a sample rate, and returns the exit code. */
  int run(IntFunction<Tabulator> maker) throws InterruptedException {
    Corpus corpus = Input.corpus(paths);
    long totalBytes = console.isTerminal() ? corpus.bytes() : 0;
    try (OutputTree tree = new OutputTree(paths, folder, extension);
        ProgressLine progress = new ProgressLine(console, " MB", 1_000_000);
        Workers workers = new Workers(Runtime.getRuntime().availableProcessors())) {
      corpus.visit(
          new Corpus.Visitor() {
            @Override
            public void file(Path file, long bytes, boolean meantAsAudio) {
              Optional<Path> output = outputFor(file, meantAsAudio, tree);
              workers.submit(
                  () -> {
                    output.ifPresent(path -> analyze(new Input(console, file), path, maker));
                    advance(progress, bytes, totalBytes);
                  });
            }

            @Override
            public void unreadable(Path path, IOException cause) {
              recordings.incrementAndGet();
              fail(new Failure(path.toString(), cause));
            }
          });
      workers.awaitAll();
    }
    if (recordings.get() == 0) {
      throw new Failure(Input.nameOf(paths), "no audio found");
    }
    if (failed.get() > 0) {
      console.say(failed + " of " + recordings + " recordings failed, wholly or in part");
    }
    return failed.get() == 0 ? 0 : 1;
  }

  /** Names are given out in the order of the walk, so they are the same in every run. */
  private Optional<Path> outputFor(Path file, boolean meantAsAudio, OutputTree tree) {
    try {
      if (!meantAsAudio && (tree.holds(file) || !Overwrites.isAudio(file, options))) {
        return Optional.empty();
      }
      recordings.incrementAndGet();
      OutputTree.Name name = tree.claim(file);
      if (name.renamed()) {
        console.say(file + ": note: another recording has its name, so it goes to " + name.path());
      }
      return Optional.of(name.path());
    } catch (IOException e) {
      fail(new Failure(file.toString(), e));
      return Optional.empty();
    }
  }

  private void analyze(Input input, Path output, IntFunction<Tabulator> maker) {
    try (AudioSource source = input.openAudio(options)) {
      Tabulator tabulator = tabulators.get();
      if (tabulator == null || tabulator.settings.sampleRate() != source.sampleRate()) {
        tabulator = maker.apply(source.sampleRate());
      }
      tabulators.remove();
      prepare(input.path(), output);
      try (Output out = new Output(console, output)) {
        failed.addAndGet(tabulator.run(input, source, out, List.of()));
      }
      tabulators.set(tabulator);
    } catch (IOException e) {
      fail(new Failure(input.name(), e));
    } catch (IllegalArgumentException e) {
      fail(new Failure(input.name(), String.valueOf(e.getMessage())));
    } catch (Failure e) {
      fail(e);
    }
  }

  private static void prepare(Path recording, Path output) {
    try {
      if (Files.isRegularFile(output)
          && (Files.isSameFile(output, recording)
              || Overwrites.isAudio(output, AudioOptions.DEFAULT))) {
        throw new IOException(
            "it is a recording, which the result of " + recording + " would destroy");
      }
      Path parent = Objects.requireNonNull(output.toAbsolutePath().getParent());
      if (!Files.isDirectory(parent)) {
        Files.createDirectories(parent);
      }
    } catch (IOException e) {
      throw new Failure(output.toString(), e);
    }
  }

  private synchronized void advance(ProgressLine progress, long bytes, long totalBytes) {
    doneBytes += bytes;
    progress.update(doneBytes, totalBytes);
  }

  private void fail(Failure failure) {
    failed.incrementAndGet();
    console.say(String.valueOf(failure.getMessage()));
  }
}
