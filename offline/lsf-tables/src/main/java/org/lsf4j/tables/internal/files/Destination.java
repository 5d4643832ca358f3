package org.lsf4j.tables.internal.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Where an output's name leads, once its links are followed, dangling ones too.
 *
 * @param name what messages call it
 */
public record Destination(String name, Kind kind, Path place) {
  /** The name of standard input or output on the command line. */
  public static final Path STANDARD = Path.of("-");

  public static final String STANDARD_NAME = "standard output";

  private static final int MOST_LINKS = 40;
  private static final Pattern DESCRIPTOR = Pattern.compile("/(?:dev|proc/[^/]+)/fd/(\\d+)");

  /** How it is written. */
  public enum Kind {
    STANDARD,
    /**
     * A device, a pipe or a descriptor that is open already. It is added to, and never replaced.
     */
    STREAM,
    FILE
  }

  public static Destination of(Path path) {
    if (path.equals(STANDARD)) {
      return standard();
    }
    try {
      Path place = path.toAbsolutePath();
      for (int links = 0; links < MOST_LINKS; links++) {
        Path folder = place.getParent();
        place = folder == null ? place : folder.toRealPath().resolve(place.getFileName());
        Matcher descriptor = DESCRIPTOR.matcher(place.toString());
        if (descriptor.matches()) {
          return descriptor.group(1).equals("1")
              ? standard()
              : new Destination(path.toString(), Kind.STREAM, place);
        }
        if (!Files.isSymbolicLink(place)) {
          boolean special = Files.exists(place) && !Files.isRegularFile(place);
          return new Destination(path.toString(), special ? Kind.STREAM : Kind.FILE, place);
        }
        place = place.resolveSibling(Files.readSymbolicLink(place));
      }
      throw new IOException("its links go round in a circle");
    } catch (IOException e) {
      throw new Failure(path.toString(), e);
    }
  }

  private static Destination standard() {
    return new Destination(STANDARD_NAME, Kind.STANDARD, Path.of("/dev/stdout"));
  }

  public static boolean isStandard(@Nullable Path path) {
    return path != null && of(path).kind == Kind.STANDARD;
  }
}
