package org.lsf4j.eval;

import java.io.IOException;
import java.nio.file.Path;
import org.lsf4j.core.Lsf;
import org.lsf4j.core.LsfSpectrum;
import org.lsf4j.core.LsfStatus;

/** Scores two tables row by row. */
final class TablePair {
  /** Times may have been rounded to a millisecond. */
  private static final double TIME_SLACK = 0.0011;

  private TablePair() {}

  static void score(Comparer setup, PairTally tally) throws IOException {
    if (setup.tableRate.isEmpty() && !setup.measure.isWholeBand()) {
      throw new IOException(
          "a table does not state its sample rate, which the band needs; give Comparer.tableRate");
    }
    int rate = setup.tableRate.orElse(1);
    setup.measure.requireBandAt(rate);
    Path first = tally.pair.reference();
    Path second = tally.pair.test();
    try (LsfTable reference = open(setup, first);
        LsfTable test = open(setup, second)) {
      tally.order = reference.order();
      if (test.order() != tally.order) {
        throw new IOException(
            first + " has order " + tally.order + " and " + second + " order " + test.order());
      }
      score(reference, test, setup.measure.spectrum(tally.order, rate), tally);
    }
  }

  private static void score(
      LsfTable reference, LsfTable test, LsfSpectrum spectrum, PairTally tally) throws IOException {
    double[] wanted = new double[tally.order];
    double[] got = new double[tally.order];
    long failed = 0;
    long firstFailed = 0;
    for (long frame = 0; ; frame++) {
      boolean more = next(reference, wanted, tally.pair.reference());
      if (more != next(test, got, tally.pair.test())) {
        long longer = frame + 1;
        while (more
            ? next(reference, wanted, tally.pair.reference())
            : next(test, got, tally.pair.test())) {
          longer++;
        }
        throw new IOException(
            "the tables differ in length: "
                + tally.pair.reference()
                + " has "
                + (more ? longer : frame)
                + " rows and "
                + tally.pair.test()
                + " has "
                + (more ? frame : longer));
      }
      if (!more) {
        break;
      }
      if (Math.abs(reference.time() - test.time()) > TIME_SLACK) {
        throw new IOException(
            "the tables differ in framing: frame "
                + frame
                + " is at "
                + reference.time()
                + " s and at "
                + test.time()
                + " s");
      }
      double distortion =
          Lsf.check(wanted) == LsfStatus.OK && Lsf.check(got) == LsfStatus.OK
              ? spectrum.distortion(wanted, got)
              : Double.NaN;
      if (Double.isFinite(distortion)) {
        tally.add(frame, reference.time(), distortion);
      } else if (failed++ == 0) {
        firstFailed = frame;
      }
    }
    if (failed > 0) {
      tally.damage.add(
          "left out as unreadable, failed or unstable in one of the tables: "
              + Tables.count(failed, "row")
              + ", the first being frame "
              + firstFailed);
    }
  }

  private static LsfTable open(Comparer setup, Path file) throws IOException {
    return FileStep.naming(file, () -> setup.tables.orElseThrow().open(file));
  }

  private static boolean next(LsfTable table, double[] lsf, Path file) throws IOException {
    return FileStep.naming(file, () -> table.next(lsf));
  }
}
