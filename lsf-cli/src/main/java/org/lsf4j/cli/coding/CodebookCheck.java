package org.lsf4j.cli.coding;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.lsf4j.cli.option.NamedCodebook;
import org.lsf4j.core.Lsf;
import org.lsf4j.core.LsfStatus;
import org.lsf4j.quantizer.LsfCodebook;
import org.lsf4j.quantizer.VectorQuantizer;
import org.lsf4j.tables.Unit;
import org.lsf4j.tables.internal.read.CodeTable;

/**
 * Tells from the LSFs beside a table's first codes whether they were made with a given codebook.
 */
final class CodebookCheck {
  /** Enough rows to have some that follow two others. */
  static final int ROWS = 12;

  /**
   * Tables may round their LSFs, but another codebook is much further off than this, in radians.
   */
  private static final double SAME_LSF = 0.02;

  /** The same where the decoder's past is known only as well as it can be quantised. */
  private static final double NEAR_LSF = 0.05;

  private CodebookCheck() {}

  /** Returns false if these rows cannot tell, and throws if the codebook is another. */
  static boolean require(NamedCodebook named, List<CodeTable.Entry> rows) throws IOException {
    List<CodeTable.Entry> coded = rows.stream().filter(row -> row.lsfs().length > 0).toList();
    if (coded.isEmpty()) {
      return rows.isEmpty() || rows.get(0).frame() == 0;
    }
    boolean fromStart = coded.get(0).frame() == 0;
    double least = Double.POSITIVE_INFINITY;
    for (Unit unit : Unit.values()) {
      least =
          Math.min(
              least, leastError(named.codebook(), fromStart ? coded.subList(0, 1) : coded, unit));
    }
    if (least <= (fromStart ? SAME_LSF : NEAR_LSF)) {
      return true;
    } else if (!fromStart
        && IntStream.range(2, coded.size())
            .noneMatch(i -> coded.get(i).frame() == coded.get(i - 2).frame() + 2)) {
      return false;
    }
    throw new IOException(
        coded.get(0).place()
            + ": its LSFs are not what its code gives with "
            + named.name()
            + ", so the encoder had another codebook; if you changed the codes on purpose, remove the lsf columns");
  }

  /**
   * Each code is decoded after the stored LSFs before it, which are coded afresh to stand for the
   * lost past.
   */
  private static double leastError(LsfCodebook codebook, List<CodeTable.Entry> rows, Unit unit) {
    VectorQuantizer follower = new VectorQuantizer(codebook);
    VectorQuantizer trial = new VectorQuantizer(codebook);
    double[] decoded = new double[codebook.order()];
    double least = Double.POSITIVE_INFINITY;
    for (CodeTable.Entry row : rows) {
      double[] stored = row.lsfs().clone();
      unit.toRadians(stored, codebook.sampleRate());
      if (stored.length == decoded.length && Lsf.check(stored) == LsfStatus.OK) {
        trial.copyFrom(follower);
        trial.decode(row.code(), decoded);
        least =
            Math.min(
                least,
                IntStream.range(0, stored.length)
                    .mapToDouble(k -> Math.abs(stored[k] - decoded[k]))
                    .max()
                    .orElseThrow());
        follower.encode(stored, decoded);
      }
    }
    return least;
  }
}
