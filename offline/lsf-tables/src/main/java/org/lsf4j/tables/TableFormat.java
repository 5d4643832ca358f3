package org.lsf4j.tables;

import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;

/** The kinds of file. A reader tells all but SPTK's streams apart by their content. */
public enum TableFormat {
  /** Text. */
  CSV,
  /** A NumPy array. */
  NPY,
  /** SPTK 3's stream of float32, with the gain first. */
  SPTK3,
  /** SPTK 4's stream of float64, with the gain first. */
  SPTK4,
  /** A Kaldi archive of matrices. */
  KALDI;

  private static final Pattern NAME =
      Pattern.compile("(?is).*\\.(csv|tsv|npy|sptk[34]|ark(:\\d+)?)");

  /**
   * {@return whether a file's name ends as a table's does}
   *
   * @param file need not exist
   */
  public static boolean namesATable(Path file) {
    return NAME.matcher(file.toString()).matches();
  }

  /** {@return the size of a value in SPTK's streams, and 0 for the other formats} */
  public int sptkBytes() {
    return this == SPTK3 ? Float.BYTES : this == SPTK4 ? Double.BYTES : 0;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
