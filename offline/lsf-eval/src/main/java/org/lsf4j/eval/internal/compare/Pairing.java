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
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lsf4j.core.Lsf;
import org.lsf4j.core.LsfStatus;
import org.lsf4j.corpus.Clip;
import org.lsf4j.corpus.internal.FileWalk;
import org.lsf4j.eval.internal.model.ComparisonResult;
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

  List<FileSet> of(Path reference, List<Path> tests) {
    List<Path> all = Stream.concat(Stream.of(reference), tests.stream()).toList();
    if (!all.stream().allMatch(this::isThere)) {
      return List.of();
    }
    boolean many = holdsMany(reference);
    ScoringRules.require(
        tests.stream().allMatch(test -> holdsMany(test) == many),
        tests.size() == 1
            ? "give two files or two folders, not one of each"
            : "give files or folders, not some of each");
    if (!many) {
      return pair(
              withoutExtension(reference.getFileName()),
              alone(reference),
              tests.stream().map(this::alone).toList())
          .stream()
          .toList();
    }
    List<FileSet> sets = new ArrayList<>();
    Map<String, Namesakes> references = walk(reference, all);
    List<Map<String, Namesakes>> others = tests.stream().map(test -> walk(test, all)).toList();
    references.forEach(
        (name, own) ->
            pair(
                    name,
                    own,
                    others.stream()
                        .map(
                            other ->
                                Objects.requireNonNullElseGet(other.remove(name), Namesakes::new))
                        .toList())
                .ifPresent(sets::add));
    others.stream()
        .flatMap(other -> other.values().stream())
        .flatMap(own -> own.preferred().stream())
        .forEach(file -> result.unpaired(file.toString(), List.of()));
    return sets;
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
      result.notes.refuse(path.toString(), Causes.describe(e));
      return false;
    }
  }

  /**
   * Two tables are preferred to a recording and a table, since the test's was made of the other.
   */
  private Optional<FileSet> pair(String name, Namesakes reference, List<Namesakes> tests) {
    List<Integer> lacking =
        IntStream.range(0, tests.size())
            .filter(i -> tests.get(i).preferred().isEmpty())
            .boxed()
            .toList();
    if (!lacking.isEmpty()) {
      reference.preferred().forEach(file -> result.unpaired(file.toString(), lacking));
      return Optional.empty();
    }
    boolean audio =
        !reference.recordings.isEmpty()
            && (reference.tables.isEmpty()
                || tests.stream().anyMatch(test -> !test.recordings.isEmpty()));
    List<FileSet.Member> members = new ArrayList<>();
    for (Namesakes own : Stream.concat(Stream.of(reference), tests.stream()).toList()) {
      List<Path> files = audio ? own.preferred() : own.tables;
      if (files.size() != 1) {
        result.notes.refuse(
            name,
            files.isEmpty()
                ? "of "
                    + reference.preferred().get(0)
                    + " and "
                    + own.preferred().get(0)
                    + ", one is a recording and the other is not; the recording must be the reference"
                : "more than one file has this name: " + files);
        return Optional.empty();
      }
      members.add(new FileSet.Member(Clip.of(files.get(0)), audio && !own.recordings.isEmpty()));
    }
    return Optional.of(new FileSet(name, members.get(0), members.subList(1, members.size())));
  }

  private Namesakes alone(Path file) {
    Namesakes own = new Namesakes();
    (setup.tables.isEmpty() || FileWalk.isNamedAsAudio(file) || isAudio(file)
            ? own.recordings
            : own.tables)
        .add(file);
    return own;
  }

  /** Leaves out those of the other folders that lie inside this one. */
  private Map<String, Namesakes> walk(Path folder, List<Path> others) {
    Map<String, Namesakes> found = new TreeMap<>();
    if (!Files.isDirectory(folder)) {
      try {
        Tables.list(
            folder,
            (key, matrix) ->
                found.computeIfAbsent(key, name -> new Namesakes()).tables.add(matrix));
      } catch (IOException e) {
        result.notes.refuse(folder.toString(), Causes.describe(e));
      }
      return found;
    }
    List<Path> nested =
        others.stream()
            .map(Pairing::plain)
            .filter(other -> !plain(folder).startsWith(other))
            .toList();
    new FileWalk(List.of(folder), true)
        .visit(
            new FileWalk.Visitor() {
              @Override
              public void file(Path file, long bytes, boolean meantAsAudio) {
                if (nested.stream().anyMatch(plain(file)::startsWith)) {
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
                result.notes.refuse(path.toString(), Causes.describe(cause));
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
