package org.lsf4j.cli.analysis;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.lsf4j.cli.io.Console;
import org.lsf4j.cli.io.Input;
import org.lsf4j.cli.io.Overwrites;
import org.lsf4j.cli.io.ProgressLine;
import org.lsf4j.cli.option.ListFlags;
import org.lsf4j.corpus.Clip;
import org.lsf4j.corpus.RecordingList;
import org.lsf4j.corpus.internal.Workers;
import org.lsf4j.frontend.audio.AudioOptions;
import org.lsf4j.frontend.audio.AudioSource;
import org.lsf4j.tables.internal.files.Failure;
import org.lsf4j.tables.internal.files.Results;

/**
 * Analyses many recordings in parallel, into a folder or an archive. One that fails is named, and
 * the rest are done.
 */
public final class BatchAnalysis {
  private final Console console;
  private final Recipe recipe;
  private final AudioOptions options;
  private final List<Path> paths;
  private final ListFlags list;
  private final int threads;
  private final AtomicLong recordings = new AtomicLong();
  private final AtomicLong failed = new AtomicLong();

  /** Those of the failed that were not read to their end. */
  private final AtomicLong unread = new AtomicLong();

  private final AtomicLong skipped = new AtomicLong();
  private final TreeSet<Integer> rates = new TreeSet<>();
  private long doneWork;

  /**
   * Each thread reuses its tabulator, since making one takes longer than analysing a short file.
   */
  @SuppressWarnings("ThreadLocalUsage") // The threads end with this object.
  private final ThreadLocal<Tabulator> tabulators = new ThreadLocal<>();

  public BatchAnalysis(Recipe recipe, List<Path> paths, ListFlags list, int threads) {
    this.recipe = recipe;
    this.paths = paths;
    this.list = list;
    this.threads = threads;
    console = recipe.console();
    options = recipe.analysis().audioOptions();
  }

  /** Returns the exit code. */
  public int intoFolder(Path folder, boolean resume, boolean overwrite)
      throws InterruptedException {
    try (RecordingList entries = readList(new Overwrites(console));
        FolderStore store = new FolderStore(recipe, folder, resume, overwrite, this::noteRate)) {
      run(entries, store);
    } catch (IOException e) {
      throw new Failure(folder.toString(), e);
    }
    return conclude();
  }

  /** Returns the exit code. */
  public int intoArchive(Path archive, boolean overwrite) throws InterruptedException {
    Overwrites outputs = new Overwrites(console, archive, ArchiveStore.indexOf(archive));
    if (list.list == null) {
      outputs.protect(Input.corpus(paths), options);
    }
    try (RecordingList entries = readList(outputs);
        Results results = console.results();
        ArchiveStore store = new ArchiveStore(recipe, results, archive, overwrite)) {
      run(entries, store);
      store.finish(list.name(paths), rates, unread.get() == 0);
    } catch (UncheckedIOException e) {
      throw new Failure(archive.toString(), Objects.requireNonNull(e.getCause()));
    } catch (IOException e) {
      throw new Failure(archive.toString(), e);
    }
    return conclude();
  }

  private @Nullable RecordingList readList(Overwrites outputs) {
    return list.list == null
        ? null
        : list.read(outputs, (place, cause) -> refuse(new Failure(place, cause)));
  }

  private void run(@Nullable RecordingList entries, Store store) throws InterruptedException {
    try (ProgressLine progress =
            entries == null
                ? new ProgressLine(console, " MB", 1_000_000)
                : new ProgressLine(console, " entries", 1);
        Workers workers = new Workers(threads)) {
      if (entries == null) {
        FolderWalk walk = new FolderWalk(paths, file -> isRecording(file, store));
        walk.avoidCollisions(console);
        long total = console.isTerminal() ? walk.bytes() : 0;
        walk.visit(
            job -> submit(job, store, workers, progress, total),
            (path, cause) -> refuse(new Failure(path.toString(), cause)));
      } else {
        entries.forEach(
            clip ->
                submit(
                    new Job(clip.utterance().index(), clip, null, 1),
                    store,
                    workers,
                    progress,
                    entries.size()));
      }
      workers.awaitAll();
    }
  }

  private boolean isRecording(Path file, Store store) {
    try {
      return !store.holds(file) && Overwrites.isAudio(file, options);
    } catch (IOException e) {
      // Opening it will name the cause.
      return true;
    }
  }

  private void submit(
      Job job, Store store, Workers workers, ProgressLine progress, long totalWork) {
    try {
      Store.Slot slot = store.claim(job);
      recordings.incrementAndGet();
      workers.submit(
          () -> {
            analyze(job.clip(), slot);
            synchronized (this) {
              doneWork += job.work();
              progress.update(doneWork, totalWork);
            }
          });
    } catch (IOException e) {
      job.clip().close();
      refuse(new Failure(job.clip().name(), e));
    }
  }

  private void analyze(Clip clip, Store.Slot slot) {
    Input input = new Input(console, clip.utterance().file(), clip.name());
    try (clip) {
      if (slot.isDone()) {
        skipped.incrementAndGet();
        return;
      }
      try (AudioSource source = open(clip, slot)) {
        noteRate(source.sampleRate());
        Tabulator tabulator = tabulators.get();
        if (tabulator == null || tabulator.settings.sampleRate() != source.sampleRate()) {
          tabulator = recipe.tabulator(source.sampleRate());
        }
        tabulators.remove();
        failed.addAndGet(slot.write(tabulator, input, source));
        tabulators.set(tabulator);
      }
    } catch (IOException e) {
      fail(new Failure(input.name(), e));
    } catch (IllegalArgumentException e) {
      fail(new Failure(input.name(), String.valueOf(e.getMessage())));
    } catch (Failure e) {
      fail(e);
    }
  }

  private AudioSource open(Clip clip, Store.Slot slot) throws IOException {
    try {
      return clip.open(options);
    } catch (IOException e) {
      slot.abandon();
      throw e;
    }
  }

  private synchronized void noteRate(int rate) {
    if (rates.add(rate) && rates.size() == 2) {
      console.say(
          "warning: the recordings differ in sample rate, such as %s and %s Hz, so their tables differ in %s; --rate brings all to one"
              .formatted(
                  rates.first(),
                  rates.last(),
                  recipe.analysis().order == null ? "order and band" : "band"));
    }
  }

  private void refuse(Failure failure) {
    recordings.incrementAndGet();
    fail(failure);
  }

  private void fail(Failure failure) {
    failed.incrementAndGet();
    unread.incrementAndGet();
    console.say(String.valueOf(failure.getMessage()));
  }

  private int conclude() {
    if (recordings.get() == 0) {
      throw new Failure(list.name(paths), "no audio found");
    }
    if (skipped.get() > 0) {
      console.say("note: " + skipped + " of " + recordings + " recordings were done already");
    }
    if (failed.get() > 0) {
      console.say(failed + " of " + recordings + " recordings failed, wholly or in part");
    }
    return failed.get() == 0 ? 0 : 1;
  }
}
