package org.lsf4j.corpus.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The files under some paths, each once, however many symbolic links lead to it. Hidden entries and
 * kinds of file that are never audio are passed over. Memory grows only with the number of links
 * that lead outside the paths.
 */
public final class FileWalk {
  private static final Pattern NEVER_AUDIO =
      Pattern.compile(
          "(?i).*\\.(png|jpe?g|gif|pdf|npz|mat|pkl|zip|gz|tar|db|lsf\\.json|g729|siren\\d*)");
  private static final Pattern NAMED_AS_AUDIO =
      Pattern.compile(
          "(?i).*\\.(wave?|aif[fc]?|au|snd|flac|sph|wv[12]|mp3|og[ga]|raw|pcm|opus|spx|m4a|aac|webm|mka|caf|w64|amr|wma|wv|shn"
              + "|gsm|g722|m?ulaw|ul|alaw|al|sln\\d*)");

  /** Real paths where a walk starts, and the names they were reached by. */
  private final Map<Path, Path> roots = new TreeMap<>();

  private final boolean withArrays;
  private final List<Path> paths;
  private final Set<Path> given = new HashSet<>();
  private final Map<Path, IOException> missing = new TreeMap<>();

  /** Hears of each file. */
  public interface Visitor {
    /** {@code meantAsAudio} tells whether it was given by name or has an audio extension. */
    void file(Path file, long bytes, boolean meantAsAudio);

    void unreadable(Path path, IOException cause);
  }

  /** {@code withArrays} keeps NumPy files, which are otherwise passed over. */
  public FileWalk(List<Path> paths, boolean withArrays) {
    this.withArrays = withArrays;
    this.paths = List.copyOf(new TreeSet<>(paths));
    Deque<Path> links = new ArrayDeque<>(new TreeSet<>(paths));
    given.addAll(paths);
    while (!links.isEmpty()) {
      Path link = links.remove();
      try {
        Path real = link.toRealPath();
        if (!roots.containsKey(real) && !isReachedFromAbove(real)) {
          roots.put(real, link);
          walk(link, links::add, (path, attributes) -> {}, (path, cause) -> {});
        }
      } catch (IOException e) {
        missing.put(link, e);
      }
    }
    roots.keySet().stream().filter(this::isReachedFromAbove).toList().forEach(roots::remove);
  }

  private boolean isReachedFromAbove(Path real) {
    return isReachedFromAbove(real, roots.keySet());
  }

  private boolean isReachedFromAbove(Path real, Set<Path> folders) {
    for (Path path = real;
        path.getParent() != null && !isPassedOver(path);
        path = path.getParent()) {
      if (folders.contains(path.getParent())) {
        return true;
      }
    }
    return false;
  }

  private boolean isPassedOver(Path path) {
    String name = String.valueOf(path.getFileName());
    return name.startsWith(".")
        || NEVER_AUDIO.matcher(name).matches()
        || (!withArrays && name.toLowerCase(Locale.ROOT).endsWith(".npy"));
  }

  public void visit(Visitor visitor) {
    missing.forEach(visitor::unreadable);
    for (Path root : roots.values()) {
      walk(
          root,
          link -> {},
          (file, attributes) -> visitor.file(file, attributes.size(), isMeantAsAudio(file)),
          visitor::unreadable);
    }
  }

  /** Visits a file once for each link that leads to it. */
  public void visitEveryName(Visitor visitor) {
    Set<Path> folders = new HashSet<>();
    paths.stream()
        .filter(Files::isDirectory)
        .forEach(folder -> folders.add(folder.toAbsolutePath().normalize()));
    Set<Path> seen = new HashSet<>();
    for (Path path : paths) {
      Path plain = path.toAbsolutePath().normalize();
      if (seen.add(plain) && !isReachedFromAbove(plain, folders)) {
        visitEveryName(path, new HashSet<>(), visitor);
      }
    }
  }

  private void visitEveryName(Path path, Set<Path> above, Visitor visitor) {
    try {
      if (!Files.isDirectory(path)) {
        walk(
            path,
            link -> {},
            (file, attributes) -> visitor.file(file, attributes.size(), isMeantAsAudio(file)),
            visitor::unreadable);
        return;
      }
      Path real = path.toRealPath();
      if (above.add(real)) {
        children(path).forEach(child -> visitEveryName(child, above, visitor));
        above.remove(real);
      }
    } catch (IOException e) {
      visitor.unreadable(path, e);
    }
  }

  private boolean isMeantAsAudio(Path file) {
    return given.contains(file) || isNamedAsAudio(file);
  }

  public long bytes() {
    long[] sum = {0};
    for (Path root : roots.values()) {
      walk(
          root, link -> {}, (file, attributes) -> sum[0] += attributes.size(), (path, cause) -> {});
    }
    return sum[0];
  }

  public static boolean isNamedAsAudio(Path file) {
    return isNamedAsAudio(file.toString());
  }

  public static boolean isNamedAsAudio(String name) {
    return NAMED_AS_AUDIO.matcher(name).matches();
  }

  private void walk(
      Path path,
      Consumer<Path> links,
      BiConsumer<Path, BasicFileAttributes> files,
      BiConsumer<Path, IOException> failures) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
      if (attributes.isRegularFile()) {
        files.accept(path, attributes);
      } else if (attributes.isDirectory()) {
        for (Path child : children(path)) {
          if (Files.isSymbolicLink(child)) {
            links.accept(child);
          } else {
            walk(child, links, files, failures);
          }
        }
      } else if (given.contains(path)) {
        throw new IOException(
            "a pipe or a device; a corpus is made of files, so save it to one first");
      }
    } catch (IOException e) {
      failures.accept(path, e);
    } catch (UncheckedIOException e) {
      failures.accept(path, Objects.requireNonNull(e.getCause()));
    }
  }

  /**
   * Lists a folder. Names are never turned into strings, since the locale may be unable to encode
   * them.
   */
  private List<Path> children(Path folder) throws IOException {
    try (Stream<Path> children = Files.list(folder)) {
      return children.filter(child -> !isPassedOver(child)).sorted().toList();
    }
  }
}
