package org.lsf4j.eval.internal.compare;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.lsf4j.core.Lsf;
import org.lsf4j.core.LsfStatus;
import org.lsf4j.corpus.Clip;
import org.lsf4j.corpus.internal.FileWalk;
import org.lsf4j.eval.internal.model.ComparisonResult;
import org.lsf4j.eval.internal.model.FilePair;
import org.lsf4j.eval.internal.model.ScoringRules;
import org.lsf4j.frontend.audio.AudioSource;
import org.lsf4j.frontend.audio.NotAudioException;
import org.lsf4j.frontend.audio.internal.shared.Causes;
import org.lsf4j.tables.TableFormat;
import org.lsf4j.tables.TableOptions;
import org.lsf4j.tables.TableProblem;
import org.lsf4j.tables.reader.Tables;

/** Finds which files of two paths belong together, and names those that have no partner. */
final class Pairing {

  private final CompareSettings setup;
  private final ComparisonResult result;

  /** The files of one name on one side. */
  private record Namesakes(List<Path> recordings, List<Path> tables) {
    Namesakes() {
      this(new ArrayList<>(), new ArrayList<>());
    }

    List<Path> preferred() {
      return recordings.isEmpty() ? tables : recordings;
    }
  }

  Pairing(CompareSettings setup, ComparisonResult result) {
    this.setup = setup;
    this.result = result;
  }

  List<FilePair> of(Path reference, Path test) {
    List<FilePair> pairs = new ArrayList<>();
    if (!isThere(reference) || !isThere(test)) {
      return pairs;
    }
    ScoringRules.require(
        holdsMany(reference) == holdsMany(test), "give two files or two folders, not one of each");
    if (!holdsMany(reference)) {
      pair(withoutExtension(reference.getFileName()), alone(reference), alone(test))
          .ifPresent(pairs::add);
      return pairs;
    }
    Map<String, Namesakes> references = walk(reference, test);
    Map<String, Namesakes> tests = walk(test, reference);
    references.forEach(
        (name, own) ->
            pair(name, own, Objects.requireNonNullElseGet(tests.remove(name), Namesakes::new))
                .ifPresent(pairs::add));
    tests
        .values()
        .forEach(own -> own.preferred().forEach(file -> result.unpaired(file.toString())));
    return pairs;
  }

  private boolean holdsMany(Path path) {
    return Files.isDirectory(path) || (setup.tables.isPresent() && Tables.isArchive(path));
  }

  private boolean isThere(Path path) {
    try {
      if (Files.readAttributes(path, BasicFileAttributes.class).isOther()) {
        throw new IOException("a pipe or a device; it is read twice, so save it to a file first");
      }
      return true;
    } catch (IOException e) {
      result.refuse(path.toString(), Causes.describe(e));
      return false;
    }
  }

  private Optional<FilePair> pair(String name, Namesakes reference, Namesakes test) {
    if (test.preferred().isEmpty()) {
      reference.preferred().forEach(file -> result.unpaired(file.toString()));
      return Optional.empty();
    }
    boolean audio = !reference.recordings.isEmpty() && !test.recordings.isEmpty();
    List<Path> references = audio ? reference.recordings : reference.tables;
    List<Path> tests = audio ? test.recordings : test.tables;
    if (references.isEmpty() || tests.isEmpty()) {
      result.refuse(
          name,
          "of "
              + reference.preferred().get(0)
              + " and "
              + test.preferred().get(0)
              + ", one is a recording and the other is not");
    } else if (references.size() > 1 || tests.size() > 1) {
      result.refuse(
          name,
          "more than one file has this name: " + (references.size() > 1 ? references : tests));
    } else {
      return Optional.of(
          new FilePair(name, Clip.of(references.get(0)), Clip.of(tests.get(0)), audio));
    }
    return Optional.empty();
  }

  private Namesakes alone(Path file) {
    Namesakes own = new Namesakes();
    (setup.tables.isEmpty() || FileWalk.isNamedAsAudio(file) || isAudio(file)
            ? own.recordings
            : own.tables)
        .add(file);
    return own;
  }

  /** Leaves out the other folder, if that lies inside this one. */
  private Map<String, Namesakes> walk(Path folder, Path other) {
    Map<String, Namesakes> found = new TreeMap<>();
    if (!Files.isDirectory(folder)) {
      try {
        Tables.list(
            folder,
            (key, matrix) ->
                found.computeIfAbsent(key, name -> new Namesakes()).tables.add(matrix));
      } catch (IOException e) {
        result.refuse(folder.toString(), Causes.describe(e));
      }
      return found;
    }
    boolean nested = !plain(folder).startsWith(plain(other));
    new FileWalk(List.of(folder), true)
        .visit(
            new FileWalk.Visitor() {
              @Override
              public void file(Path file, long bytes, boolean meantAsAudio) {
                if (nested && plain(file).startsWith(plain(other))) {
                  return;
                }
                boolean audio = meantAsAudio || isAudio(file);
                if (audio || isTable(file)) {
                  Namesakes own =
                      found.computeIfAbsent(
                          withoutExtension(
                              file.subpath(folder.getNameCount(), file.getNameCount())),
                          name -> new Namesakes());
                  (audio ? own.recordings : own.tables).add(file);
                }
              }

              @Override
              public void unreadable(Path path, IOException cause) {
                result.refuse(path.toString(), Causes.describe(cause));
              }
            });
    return found;
  }

  private static Path plain(Path path) {
    return path.toAbsolutePath().normalize();
  }

  private static String withoutExtension(Path relative) {
    return relative.toString().replaceFirst("(?<=[^/\\\\])\\.[^./\\\\]*$", "");
  }

  private boolean isAudio(Path file) {
    if (TableFormat.namesATable(file)) {
      return false;
    }
    try {
      AudioSource.open(file, setup.audio).close();
      return true;
    } catch (IOException e) {
      return !(e instanceof NotAudioException);
    }
  }

  /** A file of another name, which may be a transcript, must start with a good frame. */
  private boolean isTable(Path file) {
    if (setup.tables.isEmpty() || TableFormat.namesATable(file)) {
      return setup.tables.isPresent();
    }
    try (TableRows table = setup.tables.get().open(file)) {
      double[] lsf = new double[table.order()];
      return table.next(lsf) && Lsf.check(lsf) == LsfStatus.OK;
    } catch (IOException e) {
      // Numbers that only lack their unit are a table, and scoring it says so.
      return e instanceof TableProblem problem
          && !Collections.disjoint(
              problem.settings(),
              List.of(
                  TableOptions.Setting.UNIT,
                  TableOptions.Setting.SCALE,
                  TableOptions.Setting.KIND));
    }
  }
}
