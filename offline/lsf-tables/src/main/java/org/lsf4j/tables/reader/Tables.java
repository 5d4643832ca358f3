package org.lsf4j.tables.reader;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.lsf4j.tables.TableOptions;
import org.lsf4j.tables.TableProblem;
import org.lsf4j.tables.internal.describe.Descriptions;
import org.lsf4j.tables.internal.read.Frames;
import org.lsf4j.tables.internal.read.KaldiMatrices;
import org.lsf4j.tables.internal.read.TableInput;

/**
 * Opens tables of LSFs, ISFs, filters or reflection coefficients: text, NumPy, Praat, SPTK, and the
 * matrices of Kaldi archives. It finds and uses their descriptions. It is safe on any thread.
 */
public final class Tables {
  private final TableOptions options;
  private final Descriptions descriptions = new Descriptions();

  /**
   * Sets up.
   *
   * @param options for every table that is opened
   */
  public Tables(TableOptions options) {
    this.options = options;
  }

  /**
   * {@return a table, to be closed}
   *
   * @param file a table, or a matrix as Kaldi names it: {@code feats.ark:1234}
   * @throws IOException with the cause; a {@link org.lsf4j.tables.TableProblem} if the options
   *     matter
   */
  public TableReader open(Path file) throws IOException {
    List<TableProblem> warnings = new ArrayList<>();
    TableInput input = TableInput.open(file, options, descriptions, warnings::add);
    try {
      return new TableReader(input, new Frames(input, input.rows(null), input.rate()), warnings);
    } catch (IOException e) {
      input.close();
      throw e;
    }
  }

  /**
   * {@return whether a file starts as a Kaldi archive does}
   *
   * @param file any
   */
  public static boolean isArchive(Path file) {
    return KaldiMatrices.isArchive(file);
  }

  /**
   * Goes through a Kaldi archive.
   *
   * @param archive of uncompressed matrices, binary or text
   * @param matrices hears each one's key, and the path to {@link #open} it by
   * @throws IOException with the cause, after the matrices before it
   */
  public static void list(Path archive, BiConsumer<String, Path> matrices) throws IOException {
    KaldiMatrices.list(archive, matrices);
  }
}
