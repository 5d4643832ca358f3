package org.lsf4j.tables.internal.describe;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.lsf4j.corpus.internal.DiskMap;

/**
 * The one description of all tables below an output folder. Tables that were made alike share a
 * layout, and each adds only its name, source and checksum.
 */
public final class Catalogue implements AutoCloseable {
  public static final String NAME = "tables.lsf.json";

  static final String FORMAT = "lsf4j-tables";
  private static final Set<String> OF_ONE_TABLE =
      Set.of(
          "name",
          "source",
          "sourceBytes",
          "sourceModified",
          "start",
          "end",
          "channel",
          "complete",
          "bytes",
          "crc32");

  private final Path folder;

  /** Each table's whole description as JSON, by its name. */
  private final DiskMap tables = new DiskMap();

  /** Starts empty. Takes the folder's real path. */
  Catalogue(Path folder) {
    this.folder = folder;
  }

  static Catalogue read(Path folder) throws IOException {
    Catalogue catalogue = new Catalogue(folder);
    Path file = folder.resolve(NAME);
    List<Description> layouts = new ArrayList<>();
    try (JsonParser json = Description.JSON.createParser(Files.newInputStream(file))) {
      json.nextToken();
      for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
        json.nextToken();
        if (field.equals("version") && json.getValueAsLong() > Descriptions.VERSION) {
          throw new Descriptions.TooNew(file, json.getValueAsLong());
        }
        while (json.currentToken() != JsonToken.END_ARRAY
            && (field.equals("layouts") || field.equals("tables"))
            && json.nextToken() == JsonToken.START_OBJECT) {
          Description item = Description.read(json);
          if (field.equals("layouts")) {
            layouts.add(item);
          } else if (item.number("layout") >= 0 && item.number("layout") < layouts.size()) {
            catalogue.put(
                layouts
                    .get((int) item.number("layout"))
                    .with(item.only(name -> !name.equals("layout"))));
          }
        }
        json.skipChildren();
      }
    }
    return catalogue;
  }

  String nameOf(Path table) {
    return folder.relativize(table).toString().replace(File.separatorChar, '/');
  }

  /** Takes a path that starts with the folder's real one. */
  Optional<Description> get(Path table) throws IOException {
    String text = tables.get(nameOf(table));
    return text == null ? Optional.empty() : Optional.of(Description.parse(text));
  }

  void put(Description table) throws IOException {
    tables.put(table.text("name"), table.toJson(false));
  }

  void putAll(Catalogue other) {
    tables.putAll(other.tables);
  }

  boolean isEmpty() {
    return tables.isEmpty();
  }

  /**
   * Writes the tables that still exist, by name, so the bytes do not depend on the order of the
   * work.
   */
  void writeTo(OutputStream stream) throws IOException {
    List<String> names = tables.sortedKeys().stream().filter(this::mayExist).toList();
    Map<String, Integer> layouts = new LinkedHashMap<>();
    for (String name : names) {
      layouts.putIfAbsent(layout(table(name)), layouts.size());
    }
    Writer out = new OutputStreamWriter(stream, UTF_8);
    out.write(
        "{\"format\":\""
            + FORMAT
            + "\",\"version\":"
            + Descriptions.VERSION
            + ",\n\"layouts\":[\n");
    out.write(String.join(",\n", layouts.keySet()) + "\n],\n\"tables\":[");
    String separator = "\n";
    for (String name : names) {
      Description table = table(name);
      out.write(
          separator
              + table
                  .only(OF_ONE_TABLE::contains)
                  .with("layout", Objects.requireNonNull(layouts.get(layout(table))))
                  .toJson(false));
      separator = ",\n";
    }
    out.write("\n]}\n");
    out.flush();
  }

  /** A name that the locale cannot spell cannot be looked for. */
  private boolean mayExist(String name) {
    try {
      return name.contains("\ufffd") || Files.exists(folder.resolve(name));
    } catch (InvalidPathException e) {
      return true;
    }
  }

  /**
   * Tells whether a record is of its table as that is now. One that cannot be looked for is
   * trusted.
   */
  boolean mayMatch(Description table) throws IOException {
    try {
      return table.text("name").contains("\ufffd")
          || table.matches(folder.resolve(table.text("name")));
    } catch (InvalidPathException e) {
      return true;
    }
  }

  private Description table(String name) throws IOException {
    return Description.parse(Objects.requireNonNull(tables.get(name)));
  }

  private static String layout(Description table) throws IOException {
    return table.only(field -> !OF_ONE_TABLE.contains(field)).toJson(false);
  }

  @Override
  public void close() {
    tables.close();
  }
}
