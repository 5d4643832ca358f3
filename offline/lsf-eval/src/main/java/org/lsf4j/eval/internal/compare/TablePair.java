package org.lsf4j.eval.internal.compare;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.lsf4j.core.Lsf;
import org.lsf4j.core.LsfStatus;
import org.lsf4j.core.Warp;
import org.lsf4j.eval.internal.pacing.Outcome;
import org.lsf4j.eval.internal.report.ReportText;
import org.lsf4j.eval.internal.study.FileScore;
import org.lsf4j.eval.internal.study.Meter;
import org.lsf4j.tables.TableOptions;

/** Scores a table row by row, against another or against the analysis of a recording. */
final class TablePair implements PairFrames {
  /** Times may have been rounded to a millisecond. */
  private static final double TIME_SLACK = 0.0011;

  /** The fields of an analysis that say which samples a frame is of. */
  private static final Set<String> FRAMING = Set.of("frameLength", "hop", "placement");

  private static final String ADVICE = "; analyse the recording with the table's settings";

  private final CompareSettings setup;
  private final Path referenceFile;
  private final Path testFile;
  private final TableRows reference;
  private final TableRows test;
  private final boolean isOfRecording;
  private final Meter meter;
  private final double gate;
  private final double[] wanted;
  private final double[] got;
  private long frame = -1;
  private long failed;
  private long firstFailed;
  private long withoutGain;
  private long withGain;

  TablePair(
      CompareSettings setup, Path referenceFile, TableRows reference, Path testFile, TableRows test)
      throws IOException {
    this.setup = setup;
    this.referenceFile = referenceFile;
    this.testFile = testFile;
    this.reference = reference;
    this.test = test;
    isOfRecording = reference instanceof RecordingRows;
    int rate = rate();
    int order = reference.order();
    if (test.order() != order) {
      throw mismatch(
          referenceFile + " has order " + order + " and " + testFile + " order " + test.order());
    }
    if (!test.warp().equals(reference.warp())) {
      throw mismatch(
          referenceFile
              + " has "
              + reference.warp()
              + " and "
              + testFile
              + " "
              + test.warp()
              + "; for a table with no description, give "
              + setup.audio.settingName(TableOptions.Setting.WARP.toString())
              + " and "
              + setup.audio.settingName(TableOptions.Setting.GAMMA.toString()));
    }
    List<String> framing = differences(FRAMING::contains);
    if (isOfRecording && !framing.isEmpty()) {
      throw mismatch("the frames differ: " + String.join("; ", differences(field -> true)));
    }
    setup.rules.requireBandAt(rate);
    meter =
        new Meter(setup.rules.spectrum(order, rate, warp()), order, warp(), setup.study.measures());
    gate = setup.rules.gateLevel();
    wanted = new double[order];
    got = new double[order];
  }

  private IOException mismatch(String cause) {
    return new IOException(isOfRecording ? cause + ADVICE : cause);
  }

  /** Over the whole band any rate will do. */
  private int rate() throws IOException {
    int[] rates =
        Stream.of(reference.sampleRate(), test.sampleRate(), setup.tableRate)
            .flatMapToInt(OptionalInt::stream)
            .toArray();
    if (rates.length > 1 && rates[0] != rates[1]) {
      throw mismatch(
          referenceFile
              + " is of audio at "
              + rates[0]
              + " Hz and "
              + testFile
              + " at "
              + rates[1]
              + " Hz");
    }
    if (rates.length == 0 && !setup.rules.isWholeBand()) {
      throw new IOException(
          "the tables do not state their sample rate, which the band needs; give "
              + setup.audio.settingName("Comparer.tableRate"));
    }
    return rates.length == 0 ? 1 : rates[0];
  }

  private List<String> differences(Predicate<String> fields) {
    return reference.analysis().entrySet().stream()
        .filter(
            field ->
                fields.test(field.getKey())
                    && !field
                        .getValue()
                        .equals(test.analysis().getOrDefault(field.getKey(), field.getValue())))
        .map(
            field ->
                field.getKey()
                    + " is "
                    + field.getValue()
                    + " in the reference and "
                    + test.analysis().get(field.getKey())
                    + " in the test")
        .toList();
  }

  @Override
  public Outcome next(double[] measures) throws IOException {
    if (!readBoth()) {
      return Outcome.END;
    }
    boolean isSound = Lsf.check(wanted) == LsfStatus.OK;
    if (isSound && isQuiet()) {
      return Outcome.QUIET;
    }
    if (isSound && Lsf.check(got) == LsfStatus.OK && meter.betweenLsfs(wanted, got)) {
      System.arraycopy(meter.values, 0, measures, 0, measures.length);
      return Outcome.SCORED;
    }
    firstFailed = failed++ == 0 ? frame : firstFailed;
    return Outcome.LEFT_OUT;
  }

  private boolean isQuiet() {
    if (reference instanceof RecordingRows recording) {
      return recording.level() <= gate;
    } else if (!setup.rules.gateIsGiven) {
      return false;
    } else if (!(reference.gain() >= 0)) {
      withoutGain++;
      return false;
    }
    withGain++;
    return meter.level(wanted, reference.gain()) <= gate;
  }

  private boolean readBoth() throws IOException {
    frame++;
    boolean more = read(reference, wanted, referenceFile);
    if (more != read(test, got, testFile)) {
      long longer = frame + 1;
      while (more ? read(reference, wanted, referenceFile) : read(test, got, testFile)) {
        longer++;
      }
      throw mismatch(
          subject()
              + " differ in length: "
              + referenceFile
              + " has "
              + (more ? longer : frame)
              + (isOfRecording ? " frames and " : " rows and ")
              + testFile
              + " has "
              + (more ? frame : longer));
    }
    if (more && Math.abs(reference.time() - test.time()) > TIME_SLACK) {
      throw mismatch(
          subject()
              + " differ in framing: frame "
              + frame
              + " is at "
              + reference.time()
              + " s and at "
              + test.time()
              + " s");
    }
    return more;
  }

  private String subject() {
    return isOfRecording ? "the recording and the table" : "the tables";
  }

  private boolean read(TableRows table, double[] lsf, Path file) throws IOException {
    try {
      return table.next(lsf);
    } catch (IOException e) {
      throw new IOException(file + ": " + setup.describe(e), e);
    }
  }

  @Override
  public double time() {
    return reference.time();
  }

  Warp warp() {
    return reference.warp();
  }

  int bits() {
    return test.bits();
  }

  boolean wasGated() {
    return isOfRecording || withGain > 0;
  }

  @Override
  public FileScore.Pair finish(Remarks remarks) {
    if (failed > 0) {
      remarks.damage(
          "left out as unreadable, failed or unstable in one of the tables: "
              + ReportText.count(failed, "row")
              + ", the first being frame "
              + firstFailed);
    }
    if (withoutGain > 0) {
      remarks.warnOf(
          referenceFile.toString(),
          "it has no gain in "
              + ReportText.count(withoutGain, "row")
              + ", so "
              + setup.audio.settingName("Comparer.gate")
              + " cannot leave those out");
    }
    reference
        .warnings()
        .forEach(warning -> remarks.warnOf(referenceFile.toString(), setup.describe(warning)));
    test.warnings()
        .forEach(warning -> remarks.warnOf(testFile.toString(), setup.describe(warning)));
    differences(field -> true)
        .forEach(
            difference ->
                remarks.warn("the analyses differ, which counts as distortion: " + difference));
    return new FileScore.Pair(
        referenceFile,
        testFile,
        isOfRecording ? reference.sampleRate().orElse(0) : 0,
        wanted.length,
        0,
        0,
        0);
  }

  @Override
  public void close() throws IOException {
    try (test) {
      reference.close();
    }
  }
}
