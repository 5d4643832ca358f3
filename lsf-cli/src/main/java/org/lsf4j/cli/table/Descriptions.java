package org.lsf4j.cli.table;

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
import org.lsf4j.cli.io.Console;
import org.lsf4j.cli.io.Destination;
import org.lsf4j.cli.io.Failure;
import org.lsf4j.cli.io.FileNames;
import org.lsf4j.cli.io.Input;
import org.lsf4j.cli.io.Output;
import org.lsf4j.frontend.audio.Causes;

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

  /** Describes an output, if it is a file that has been put in place. */
  public static void store(Console console, Output table, Description description) {
    Path file = table.written().map(Descriptions::besides).orElse(null);
    if (file == null) {
      return;
    }
    try {
      if (Files.exists(file) && !(Files.isRegularFile(file) && isOurs(file, FORMAT))) {
        throw new IOException("it is no description of ours, and is left alone");
      }
      Description whole =
          Description.NONE
              .with("format", FORMAT)
              .with("version", VERSION)
              .with(description)
              .withContentOf(table.written().orElseThrow());
      try (Output out = new Output(console, Destination.of(file))) {
        out.write(stream -> stream.write((whole.toJson(true) + "\n").getBytes(UTF_8)));
      }
    } catch (IOException e) {
      console.say(file + ": warning: the table is not described: " + Causes.describe(e));
    } catch (Failure e) {
      console.say("warning: the table is not described: " + e.getMessage());
    }
  }

  static boolean isOurs(Path file, String format) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      String start = new String(in.readNBytes(256), UTF_8);
      return start.isBlank() || start.contains('"' + format + '"');
    }
  }

  /** Warns of a description that no longer matches its table, and passes it over. */
  public Found find(Input input) throws IOException {
    if (input.isStandard() || !Files.isRegularFile(input.path())) {
      return Found.NOTHING;
    }
    Path table = input.path().toRealPath();
    List<Found> candidates = new ArrayList<>();
    Path beside = besides(table);
    if (Files.isRegularFile(beside)) {
      passingOverDamage(
          input, beside, () -> candidates.add(new Found(read(beside), beside.toString())));
    }
    for (Path folder = table.getParent(); folder != null; folder = folder.getParent()) {
      Optional<Catalogue> catalogue = catalogue(input, folder);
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
      input.warn(
          "it has changed since "
              + candidates.get(0).file
              + " described it, so that description is not used");
    }
    return Found.NOTHING;
  }

  private synchronized Optional<Catalogue> catalogue(Input input, Path folder) throws IOException {
    if (!catalogues.containsKey(folder) && Files.isRegularFile(folder.resolve(Catalogue.NAME))) {
      catalogues.put(folder, Optional.empty());
      passingOverDamage(
          input,
          folder.resolve(Catalogue.NAME),
          () -> catalogues.put(folder, Optional.of(Catalogue.read(folder))));
    }
    return catalogues.getOrDefault(folder, Optional.empty());
  }

  private interface Step {
    void run() throws IOException;
  }

  private static void passingOverDamage(Input input, Path file, Step reading) throws IOException {
    try {
      reading.run();
    } catch (TooNew e) {
      throw e;
    } catch (IOException e) {
      input.warn("its description " + file + " cannot be read, and is not used");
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
