package org.lsf4j.corpus;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lsf4j.corpus.internal.DiskMap;
import org.lsf4j.corpus.internal.ListLines;
import org.lsf4j.frontend.audio.internal.shared.Causes;

/**
 * The recordings or segments that a list names. Its form is told from its content:
 *
 * <ul>
 *   <li>one path a line;
 *   <li>Kaldi's {@code wav.scp}, with or without its {@code segments};
 *   <li>fairseq's TSV: a root folder, then a path and a length on each line;
 *   <li>JSON lines with {@code audio_filepath}, and optionally {@code offset}, {@code duration} and
 *       {@code id}; or lhotse's recordings;
 *   <li>columns with tabs, bars or commas between them, of which one has the paths.
 * </ul>
 *
 * It may be gzipped. A shell command is never run, but the file of {@code flac -c -d -s FILE |} is
 * read. The entries are kept in a temporary file. Use it on one thread; the {@link Clip}s that it
 * hands out may go to others.
 */
public final class RecordingList implements AutoCloseable {
  private final DiskMap byIndex = new DiskMap();
  private final DiskMap indexOfId = new DiskMap();

  /** For each entry, the next one of the same recording, or 0. */
  private int[] next = new int[16];

  private final BitSet followsAnother = new BitSet();
  private @Nullable SharedRecording current;

  private RecordingList() {}

  /**
   * Reads a list.
   *
   * @param list in any of the forms
   * @param segments Kaldi's file of them, if the list is a {@code wav.scp} that has one
   * @param problems hears the place and the cause of each line that is left out, a repeated id too
   * @return the other lines' entries, to be closed
   * @throws IOException with the file's name, if one cannot be read at all
   */
  public static RecordingList read(
      Path list, Optional<Path> segments, BiConsumer<String, String> problems) throws IOException {
    RecordingList result = new RecordingList();
    ListParser parser = new ListParser(list, problems);
    Path reading = list;
    try (DiskMap entries = new DiskMap();
        DiskMap recordings = new DiskMap()) {
      Consumer<Listed> add = entry -> entries.put("" + entries.size(), entry.pack());
      parser.read(
          segments.isPresent(),
          segments.isEmpty() ? add : entry -> addRecording(entry.utterance(), recordings));
      if (segments.isPresent()) {
        reading = segments.get();
        readSegments(reading, recordings, add, problems);
      }
      result.nameAll(entries, parser.root(), problems);
      return result;
    } catch (IOException e) {
      result.close();
      throw new IOException(reading + ": " + Causes.describe(e), e);
    }
  }

  private static void addRecording(Utterance entry, DiskMap recordings) {
    if (recordings.putIfAbsent(entry.id(), entry.file().toString()) != null) {
      throw new IllegalArgumentException("the id " + entry.id() + " is repeated");
    }
  }

  private static void readSegments(
      Path segments, DiskMap recordings, Consumer<Listed> add, BiConsumer<String, String> problems)
      throws IOException {
    Function<String, Path> files =
        id ->
            Path.of(
                Optional.ofNullable(recordings.get(id))
                    .orElseThrow(
                        () ->
                            new IllegalArgumentException(
                                "the list has no usable recording " + id)));
    try (ListLines lines = ListLines.open(segments)) {
      for (ListLines.Line line = lines.next(); line != null; line = lines.next()) {
        try {
          add.accept(ListParser.fromSegments(line, files));
        } catch (IllegalArgumentException e) {
          problems.accept(line.place(), String.valueOf(e.getMessage()));
        }
      }
    }
  }

  /**
   * Gives ids to the entries that have none, leaves out repeated ones, and links those of one
   * recording.
   */
  private void nameAll(DiskMap entries, @Nullable Path root, BiConsumer<String, String> problems) {
    try (DiskMap cutUp = new DiskMap();
        DiskMap lastOfFile = new DiskMap()) {
      Path shared = root == null ? null : plain(root);
      for (int i = 0; i < entries.size(); i++) {
        Utterance entry = at(entries, i).utterance();
        shared =
            entry.id().isEmpty() && (root == null || plain(entry.file()).startsWith(plain(root)))
                ? sharedFolder(shared, entry.file())
                : shared;
        if (entry.start() > 0 && entry.id().isEmpty()) {
          cutUp.put(plain(entry.file()).toString(), "");
        }
      }
      for (int i = 0; i < entries.size(); i++) {
        Listed listed = at(entries, i);
        Utterance entry = listed.utterance();
        String file = plain(entry.file()).toString();
        String id =
            entry.id().isEmpty() ? idFromPath(entry, shared, cutUp.containsKey(file)) : entry.id();
        String earlier = indexOfId.putIfAbsent(id, "" + size());
        if (earlier == null) {
          link(lastOfFile.put(listed.channel() + " " + file, "" + size()));
          byIndex.put(
              "" + size(),
              new Listed(entry.named(size(), id), listed.channel(), listed.mostOvershoot()).pack());
        } else {
          problems.accept(
              entry.place(),
              "the id "
                  + id
                  + " is repeated; it was first at "
                  + get(Integer.parseInt(earlier)).place());
        }
      }
    }
  }

  private void link(@Nullable String previous) {
    next = size() < next.length ? next : Arrays.copyOf(next, 2 * size());
    if (previous != null) {
      next[Integer.parseInt(previous)] = size();
      followsAnother.set(size());
    }
  }

  private static Path plain(Path path) {
    return path.toAbsolutePath().normalize();
  }

  /** A missing file does not count, so that a mistyped line renames no other. */
  private static @Nullable Path sharedFolder(@Nullable Path soFar, Path file) {
    Path folder = plain(file).getParent();
    if (folder == null
        || (soFar != null && folder.startsWith(soFar))
        || !Files.isRegularFile(file)) {
      return soFar;
    }
    while (soFar != null && folder != null && !soFar.startsWith(folder)) {
      folder = folder.getParent();
    }
    return folder;
  }

  /** The segments of a recording are told apart by their starts in milliseconds. */
  private static String idFromPath(Utterance entry, @Nullable Path shared, boolean isCutUp) {
    Path file = plain(entry.file());
    Path relative =
        shared != null && file.startsWith(shared)
            ? shared.relativize(file)
            : Objects.requireNonNull(file.getRoot()).relativize(file);
    String id =
        relative
            .toString()
            .replace(File.separatorChar, '/')
            .replaceFirst("(?<=[^/])\\.[^./]*$", "");
    return isCutUp
        ? String.format(Locale.ROOT, "%s-%08d", id, Math.round(1000 * entry.start()))
        : id;
  }

  private static Listed at(DiskMap entries, int index) {
    return Listed.unpack(Objects.requireNonNull(entries.get("" + index)));
  }

  /** {@return the number of entries} */
  public int size() {
    return byIndex.size();
  }

  /**
   * {@return an entry}
   *
   * @param index from 0, in the list's order
   */
  public Utterance get(int index) {
    return at(byIndex, Objects.checkIndex(index, size())).utterance();
  }

  /**
   * {@return the entry that has an id, if there is one}
   *
   * @param id as {@link Utterance#id} gives it
   */
  public Optional<Utterance> find(String id) {
    return Optional.ofNullable(indexOfId.get(id)).map(index -> get(Integer.parseInt(index)));
  }

  /**
   * Visits every entry, those of one recording together, so that it is read only once.
   *
   * @param visitor takes each, and must see that it is closed
   */
  public void forEach(Consumer<Clip> visitor) {
    for (int first = followsAnother.nextClearBit(0);
        first < size();
        first = followsAnother.nextClearBit(first + 1)) {
      int index = first;
      do {
        visitor.accept(clip(get(index)));
        index = next[index];
      } while (index != 0);
    }
  }

  /**
   * {@return the audio of an entry, to be closed; entries of one recording that are asked for in a
   * row share its decoding}
   *
   * @param utterance from this list
   */
  public Clip clip(Utterance utterance) {
    Listed listed =
        utterance.index() >= 0 && utterance.index() < size()
            ? at(byIndex, utterance.index())
            : new Listed(utterance);
    if (current == null
        || !current.file.equals(plain(utterance.file()))
        || current.channel != listed.channel()) {
      releaseCurrent();
      current = new SharedRecording(plain(utterance.file()), listed.channel());
    }
    return new Clip(utterance, current, listed.mostOvershoot());
  }

  private void releaseCurrent() {
    if (current != null) {
      current.release();
      current = null;
    }
  }

  @Override
  public void close() {
    releaseCurrent();
    byIndex.close();
    indexOfId.close();
  }
}
