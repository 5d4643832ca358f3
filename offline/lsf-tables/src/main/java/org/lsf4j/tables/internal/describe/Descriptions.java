package org.lsf4j.tables.internal.describe;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.lsf4j.frontend.audio.internal.shared.Causes;
import org.lsf4j.tables.TableFormat;
import org.lsf4j.tables.internal.files.Destination;
import org.lsf4j.tables.internal.files.FileNames;
import org.lsf4j.tables.internal.files.Output;
import org.lsf4j.tables.internal.files.Results;

/**
 * Stores and finds the description of a table: {@code TABLE.lsf.json} beside it, or its folder's
 * {@link Catalogue}.
 */
public final class Descriptions {
  private static final String SUFFIX = ".lsf.json";
  private static final String FORMAT = "lsf4j-table";
  static final int VERSION = 1;

  /**
   * The catalogue of each folder that has been looked in, or none, since a comparison asks for many
   * tables.
   */
  private final Map<Path, Optional<Catalogue>> catalogues = new HashMap<>();

  /** The same for the archives that have been opened, whose checksums take long. */
  private final Map<Path, Found> archives = new ConcurrentHashMap<>();

  /**
   * A description, and the file it is in.
   *
   * @param description empty if the table has none that matches it
   */
  public record Found(Description description, String file) {
    public static final Found NOTHING = new Found(Description.NONE, "");

    public boolean isPresent() {
      return !description.fields().isEmpty();
    }
  }

  /** A description of a later version, which must not be passed over as a damaged one is. */
  static final class TooNew extends IOException {
    private static final long serialVersionUID = 1;

    TooNew(Path file, long version) {
      super(
          "its description "
              + file
              + " has version "
              + version
              + "; this release reads up to version "
              + VERSION);
    }
  }

  public static Path besides(Path table) {
    return FileNames.withSuffix(table, SUFFIX);
  }

  /** Has a table's description written with it, if it goes to a file under its own name. */
  public static void stage(Results results, Output table, Supplier<Description> description) {
    results.beforePlacing(
        table,
        content -> {
          Path file = besides(table.destination.place());
          try {
            if (Files.exists(file) && !hasSidecar(table.destination.place())) {
              throw new IOException("it is no description of ours, and is left alone");
            }
            Description whole =
                Description.NONE
                    .with("format", FORMAT)
                    .with("version", VERSION)
                    .with(description.get())
                    .withContentOf(content);
            results
                .open(Destination.of(file))
                .write(stream -> stream.write((whole.toJson(true) + "\n").getBytes(UTF_8)));
          } catch (IOException e) {
            results.notes.accept(
                file + ": warning: the table is not described: " + Causes.describe(e));
          }
        });
  }

  /** Tells whether a description of ours lies beside a table, whether or not it still matches. */
  public static boolean hasSidecar(Path table) throws IOException {
    return Files.isRegularFile(besides(table)) && isOurs(besides(table), FORMAT);
  }

  /** Tells whether the description beside a table is of the table as it is now. */
  public static boolean sidecarMatches(Path table) {
    try {
      return read(besides(table)).matches(table);
    } catch (IOException e) {
      return false;
    }
  }

  static boolean isOurs(Path file, String format) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      String start = new String(in.readNBytes(256), UTF_8);
      return start.isBlank() || start.contains('"' + format + '"');
    }
  }

  /** Warns of a description that no longer matches its table, and passes it over. */
  public Found find(Path file, Consumer<String> warnings) throws IOException {
    if (!Files.isRegularFile(file)) {
      return Found.NOTHING;
    }
    Path table = file.toRealPath();
    Found found = archives.containsKey(table) ? archives.get(table) : search(table, warnings);
    if (table.toString().endsWith(".ark") || found.description.format() == TableFormat.KALDI) {
      archives.put(table, found);
    }
    return found;
  }

  private Found search(Path table, Consumer<String> warnings) throws IOException {
    List<Found> candidates = new ArrayList<>();
    Path beside = besides(table);
    if (Files.isRegularFile(beside)) {
      passingOverDamage(
          warnings, beside, () -> candidates.add(new Found(read(beside), beside.toString())));
    }
    for (Path folder = table.getParent(); folder != null; folder = folder.getParent()) {
      Optional<Catalogue> catalogue = catalogue(warnings, folder);
      if (catalogue.isPresent()) {
        String file = folder.resolve(Catalogue.NAME).toString();
        catalogue
            .get()
            .get(table)
            .ifPresent(description -> candidates.add(new Found(description, file)));
      }
    }
    for (Found found : candidates) {
      if (found.description.matches(table)) {
        return found;
      }
    }
    if (!candidates.isEmpty()) {
      warnings.accept(
          "it has changed since "
              + candidates.get(0).file
              + " described it, so that description is not used");
    }
    return Found.NOTHING;
  }

  private synchronized Optional<Catalogue> catalogue(Consumer<String> warnings, Path folder)
      throws IOException {
    if (!catalogues.containsKey(folder) && Files.isRegularFile(folder.resolve(Catalogue.NAME))) {
      catalogues.put(folder, Optional.empty());
      passingOverDamage(
          warnings,
          folder.resolve(Catalogue.NAME),
          () -> catalogues.put(folder, Optional.of(Catalogue.read(folder))));
    }
    return catalogues.getOrDefault(folder, Optional.empty());
  }

  private interface Step {
    void run() throws IOException;
  }

  private static void passingOverDamage(Consumer<String> warnings, Path file, Step reading)
      throws IOException {
    try {
      reading.run();
    } catch (TooNew e) {
      throw e;
    } catch (IOException e) {
      warnings.accept("its description " + file + " cannot be read, and is not used");
    }
  }

  private static Description read(Path file) throws IOException {
    try (JsonParser json = Description.JSON.createParser(Files.newInputStream(file))) {
      json.nextToken();
      Description description = Description.read(json);
      if (!description.text("format").equals(FORMAT)) {
        throw new IOException("it is of another format");
      } else if (description.number("version") > VERSION) {
        throw new TooNew(file, (long) description.number("version"));
      }
      return description;
    }
  }
}
