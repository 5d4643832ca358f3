package org.lsf4j.eval.internal.compare;

import java.io.IOException;
import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.lsf4j.core.Lsf;
import org.lsf4j.core.LsfSpectrum;
import org.lsf4j.core.LsfStatus;
import org.lsf4j.eval.internal.model.PairTally;
import org.lsf4j.eval.internal.report.ReportText;

/** Scores two tables row by row. */
final class TablePair {
  /** Times may have been rounded to a millisecond. */
  private static final double TIME_SLACK = 0.0011;

  private TablePair() {}

  static void score(CompareSettings setup, PairTally tally) throws IOException {
    Path first = tally.pair.referenceFile();
    Path second = tally.pair.testFile();
    try (TableRows reference = setup.openTable(first);
        TableRows test = setup.openTable(second)) {
      tally.order = reference.order();
      if (test.order() != tally.order) {
        throw new IOException(
            first + " has order " + tally.order + " and " + second + " order " + test.order());
      }
      int[] rates =
          Stream.of(reference.sampleRate(), test.sampleRate(), setup.tableRate)
              .flatMapToInt(OptionalInt::stream)
              .toArray();
      if (rates.length > 1 && rates[0] != rates[1]) {
        throw new IOException(
            first
                + " is of audio at "
                + rates[0]
                + " Hz and "
                + second
                + " at "
                + rates[1]
                + " Hz");
      }
      if (rates.length == 0 && !setup.rules.isWholeBand()) {
        throw new IOException(
            "the tables do not state their sample rate, which the band needs; give "
                + setup.audio.settingName("Comparer.tableRate"));
      }
      int rate = rates.length == 0 ? 1 : rates[0];
      setup.rules.requireBandAt(rate);
      score(setup, reference, test, setup.rules.spectrum(tally.order, rate), tally);
      reference
          .warnings()
          .forEach(warning -> tally.warnings.add(first + ": " + setup.describe(warning)));
      test.warnings()
          .forEach(warning -> tally.warnings.add(second + ": " + setup.describe(warning)));
      reference
          .analysis()
          .forEach(
              (field, value) -> {
                if (!value.equals(test.analysis().getOrDefault(field, value))) {
                  tally.warnings.add(
                      "the analyses differ, which counts as distortion: "
                          + field
                          + " is "
                          + value
                          + " in the reference and "
                          + test.analysis().get(field)
                          + " in the test");
                }
              });
    }
  }

  private static void score(
      CompareSettings setup,
      TableRows reference,
      TableRows test,
      LsfSpectrum spectrum,
      PairTally tally)
      throws IOException {
    double[] wanted = new double[tally.order];
    double[] got = new double[tally.order];
    long failed = 0;
    long firstFailed = 0;
    for (long frame = 0; ; frame++) {
      boolean more = next(setup, reference, wanted, tally.pair.referenceFile());
      if (more != next(setup, test, got, tally.pair.testFile())) {
        long longer = frame + 1;
        while (more
            ? next(setup, reference, wanted, tally.pair.referenceFile())
            : next(setup, test, got, tally.pair.testFile())) {
          longer++;
        }
        throw new IOException(
            "the tables differ in length: "
                + tally.pair.referenceFile()
                + " has "
                + (more ? longer : frame)
                + " rows and "
                + tally.pair.testFile()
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
              + ReportText.count(failed, "row")
              + ", the first being frame "
              + firstFailed);
    }
  }

  private static boolean next(CompareSettings setup, TableRows table, double[] lsf, Path file)
      throws IOException {
    try {
      return table.next(lsf);
    } catch (IOException e) {
      throw new IOException(file + ": " + setup.describe(e), e);
    }
  }
}
