package org.lsf4j.cli.analysis;

import java.io.IOException;
import java.nio.file.Path;
import org.lsf4j.cli.io.Input;
import org.lsf4j.frontend.audio.AudioSource;

/** Where the tables of many recordings go. */
interface Store {
  /** The place of one recording's table. Its methods are called on a worker's thread. */
  interface Slot {
    /** Tells whether the table is there already, so that the recording need not be opened. */
    default boolean isDone() throws IOException {
      return false;
    }

    /** Returns the exit code. */
    int write(Tabulator tabulator, Input input, AudioSource source) throws IOException;

    /** The recording could not be opened. */
    default void abandon() {}
  }

  /** Tells whether a file that the walk has met may be a result of this run or an earlier one. */
  boolean holds(Path file) throws IOException;

  /** Finds a job its place. Jobs come one at a time, in the same order in every run. */
  Slot claim(Job job) throws IOException;
}
