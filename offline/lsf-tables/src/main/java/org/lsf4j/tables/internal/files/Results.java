package org.lsf4j.tables.internal.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lsf4j.frontend.audio.internal.shared.Causes;

/**
 * The outputs of one run. They are written as drafts, and put in place together or not at all.
 *
 * <ul>
 *   <li>A complete run replaces older files, even with a result of no frames.
 *   <li>An incomplete one replaces nothing. If any of its names is taken, all its files go to
 *       {@code FILE.partial}.
 *   <li>A run that is closed uncommitted leaves nothing. Nor does Ctrl-C, but for the {@code
 *       FILE.partial} of outputs that are of use in part.
 * </ul>
 */
public final class Results implements AutoCloseable {
  private static final Set<Results> OPEN = ConcurrentHashMap.newKeySet();

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(() -> OPEN.forEach(Results::interrupt)));
  }

  /** Takes what the user should be told. */
  public final Consumer<String> notes;

  private final OutputStream standardOut;
  private final List<Output> outputs = new ArrayList<>();
  private final List<Step> before = new ArrayList<>();
  private final List<Step> after = new ArrayList<>();
  private boolean interrupted;
  private boolean placed;

  /** A part of committing. */
  public interface Step {
    void run() throws IOException;
  }

  /** Puts a file on record, given all that it holds. */
  public interface Recorder {
    void record(InputStream content) throws IOException;
  }

  /** Code that reads an input while it writes results. */
  public interface Transfer {
    /**
     * Tells whether the result is complete. Failures to write are unchecked, those to read are not.
     */
    boolean run() throws IOException;
  }

  public Results(OutputStream standardOut, Consumer<String> notes) {
    this.standardOut = standardOut;
    this.notes = notes;
    OPEN.add(this);
  }

  /** Null and {@code -} stand for standard output. */
  public Output open(@Nullable Path path) {
    Destination destination =
        Destination.of(Objects.requireNonNullElse(path, Destination.STANDARD));
    Output out = open(destination);
    if (out.isFile()) {
      WorkFile.clearAbandonedDrafts(Objects.requireNonNull(destination.place().getParent()));
    }
    return out;
  }

  /** For one of many files in a folder, whose abandoned drafts the caller has cleared. */
  public Output open(Destination destination) {
    Output out = new Output(destination, standardOut);
    synchronized (this) {
      outputs.add(out);
    }
    return out;
  }

  /** Has a file recorded just before it gets its own name. The recorder may open more outputs. */
  public void beforePlacing(Output out, Recorder recorder) {
    DraftFile draft = out.draft;
    if (draft != null) {
      before.add(() -> recorder.record(draft.content()));
    }
  }

  public void afterPlacing(Step step) {
    after.add(step);
  }

  /**
   * Runs a transfer into one output and its finishing step, and commits. What was written survives
   * a failure to read.
   */
  public void transfer(Output out, Transfer transfer, Runnable finish) throws IOException {
    try {
      boolean complete;
      try {
        complete = transfer.run();
      } catch (IOException e) {
        finish.run();
        commit(false);
        throw e;
      }
      finish.run();
      commit(complete);
    } catch (UncheckedIOException e) {
      throw out.failure(Objects.requireNonNull(e.getCause()));
    }
  }

  private List<DraftFile> drafts() {
    return outputs.stream().flatMap(out -> Stream.ofNullable(out.draft)).toList();
  }

  private boolean getsOwnNames(boolean complete) {
    return complete
        || drafts().stream().noneMatch(draft -> Files.exists(draft.destination.place()));
  }

  /** Returns the name that a file would get now, if it is not its own. */
  public Optional<Path> partialName(Output out, boolean complete) {
    return Optional.ofNullable(getsOwnNames(complete) ? null : out.draft)
        .map(DraftFile::partialName);
  }

  /** Ctrl-C waits for this, so it does not come between two files. */
  public synchronized void commit(boolean complete) {
    if (interrupted || outputs.isEmpty()) {
      return;
    }
    try {
      if (getsOwnNames(complete)) {
        for (Step step : before) {
          step.run();
        }
        place(drafts());
        placed = true;
        for (Step step : after) {
          step.run();
        }
      } else {
        for (DraftFile draft : drafts()) {
          setAside(draft, "left as it was");
        }
      }
    } catch (IOException e) {
      throw outputs.get(0).failure(e);
    }
  }

  /**
   * Tells whether the results have the names that were asked for. If not, the exit code must not be
   * 0.
   */
  public synchronized boolean isInPlace() {
    return placed;
  }

  /** Renames the first draft and then the rest. If one of those fails, the first is taken back. */
  private static void place(List<DraftFile> drafts) throws IOException {
    if (drafts.isEmpty()) {
      return;
    }
    Path target = drafts.get(0).destination.place();
    boolean replaces = Files.exists(target);
    Path older = replaces && drafts.size() > 1 ? secondName(target) : null;
    try {
      try {
        drafts.get(0).moveTo(target);
      } catch (IOException e) {
        throw new Failure(drafts.get(0).destination.name(), e);
      }
      try {
        place(drafts.subList(1, drafts.size()));
      } catch (Failure e) {
        if (older != null) {
          Files.move(older, target, StandardCopyOption.ATOMIC_MOVE);
        } else if (!replaces) {
          Files.delete(target);
        }
        throw e;
      }
    } finally {
      if (older != null) {
        Files.deleteIfExists(older);
      }
    }
  }

  /** Returns a hidden hard link to a file, or null where the file system has none. */
  private static @Nullable Path secondName(Path file) {
    try {
      return Files.createLink(
          WorkFile.newName(Objects.requireNonNull(file.getParent()), ".old"), file);
    } catch (IOException | UnsupportedOperationException e) {
      return null;
    }
  }

  private void setAside(DraftFile draft, String event) throws IOException {
    Path place = draft.partialName();
    draft.moveTo(place);
    notes.accept(
        draft.destination.name()
            + ": "
            + event
            + "; the incomplete result is in "
            + place.getFileName());
  }

  private synchronized void interrupt() {
    interrupted = true;
    for (Output out : outputs) {
      try (DraftFile draft = out.draft) {
        if (draft != null && draft.freeze() && out.isOfUseInPart) {
          setAside(draft, "interrupted");
        }
      } catch (IOException e) {
        notes.accept(out.destination.name() + ": " + Causes.describe(e));
      }
    }
  }

  @Override
  public synchronized void close() {
    OPEN.remove(this);
    Failure first = null;
    for (Output out : outputs) {
      try {
        out.close();
      } catch (IOException e) {
        first = first == null ? out.failure(e) : first;
      }
    }
    if (first != null) {
      throw first;
    }
  }
}
