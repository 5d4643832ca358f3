package org.lsf4j.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lsf4j.core.adapter.SilkConverter;
import org.lsf4j.core.adapter.SpeexConverter;
import org.lsf4j.testvectors.Corruption;
import org.lsf4j.testvectors.ExactStability;
import org.lsf4j.testvectors.Filters;
import org.lsf4j.testvectors.Json;
import org.lsf4j.testvectors.Oracle;
import org.lsf4j.testvectors.Recording;
import org.lsf4j.testvectors.TestData;

/** Everything that takes a filter, on arbitrary bits and against exact arithmetic. */
class CorruptFiltersTest {
  private static final int FRAMES = Integer.getInteger("corrupt.frames", 1500);
  private static final double UNTOUCHED = -7;

  /** A third are intact, so that damaged frames lie beside good ones in a batch. */
  private static List<double[]> frames(int order, int count) {
    Random random = new Random(order);
    List<double[]> speech = Recording.ITALIAN.filters(order, 4000);
    return IntStream.range(0, count)
        .mapToObj(
            i -> {
              double[] a = i % 5 == 0 ? Filters.any(random, order) : speech.get(i % speech.size());
              return i % 3 == 0 ? a : Corruption.spoil(random, a);
            })
        .toList();
  }

  /** What exact arithmetic says of a filter. */
  private record Truth(boolean isFilter, boolean stable, boolean clearlyStable, String filter) {
    static Truth of(double[] a) {
      boolean clearly = ExactStability.isClearlyStable(a);
      return new Truth(
          ExactStability.isFilter(a),
          clearly || ExactStability.isStable(a),
          clearly,
          Arrays.toString(a));
    }

    void check(LsfStatus status, boolean mayMiss) {
      boolean right =
          switch (status) {
            case OK -> stable;
            case ROOTS_MISSED -> stable && mayMiss;
            case UNSTABLE -> isFilter && !clearlyStable;
            case NOT_FINITE -> !isFilter;
          };
      assertThat(right).as(() -> status + " for " + this).isTrue();
    }
  }

  private static double[] untouched(int length) {
    double[] values = new double[length];
    Arrays.fill(values, UNTOUCHED);
    return values;
  }

  private static void checkOutput(LsfStatus status, double[] out, Predicate<double[]> isAnswer) {
    assertThat(
            status == LsfStatus.OK ? isAnswer.test(out) : Arrays.equals(out, untouched(out.length)))
        .as(() -> status + " with " + Arrays.toString(out))
        .isTrue();
  }

  private static boolean rises(double[] lsf) {
    return Lsf.check(lsf) == LsfStatus.OK;
  }

  private static boolean areCosines(double[] x) {
    return IntStream.range(0, x.length)
        .allMatch(k -> x[k] >= -1 && x[k] <= (k == 0 ? 1 : x[k - 1]));
  }

  @Test
  void theseOnceCameBackOkWithNoNumbers() {
    assertThat(LsfSolver.exact(4).solve(new double[] {1, 0, 1e12, 0, 0}, new double[4]))
        .isEqualTo(LsfStatus.UNSTABLE);
    assertThat(LsfSolver.realtime(4).solve(new double[] {1, 0, 1e7, 0, 0}, new double[4]))
        .isEqualTo(LsfStatus.UNSTABLE);
    assertThat(LsfSolver.realtime(3).solve(new float[] {1, 0, 1.2e21f, 0}, new float[3]))
        .isEqualTo(LsfStatus.UNSTABLE);
  }

  @Test
  void theExactJudgeAgreesWithTheReferenceVectors() {
    for (Json row : TestData.referenceFilters()) {
      double[] a = row.get("a").numbers();
      if (a.length <= 33) {
        assertThat(ExactStability.isStable(a)).isEqualTo(row.keys().contains("lsf"));
      }
    }
  }

  @Tag("long")
  @ParameterizedTest
  @ValueSource(ints = {7, 13, 16, 22, 33, 66})
  void soDoTheOtherOrders(int order) {
    everyFormOfEverySolverAgreesWithExactArithmetic(order);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 10})
  void everyFormOfEverySolverAgreesWithExactArithmetic(int order) {
    List<double[]> frames = frames(order, order <= 16 ? FRAMES : FRAMES * 3 / order);
    List<double[]> floats = frames.stream().map(a -> Filters.widen(Filters.narrow(a))).toList();
    List<Truth> truths = frames.stream().map(Truth::of).toList();
    List<Truth> floatTruths = floats.stream().map(Truth::of).toList();
    List<LsfSolver> solvers = Solvers.all(order);
    for (LsfSolver solver : solvers) {
      boolean mayMiss = solvers.indexOf(solver) > 1;
      checkDoubles(solver, frames, truths, mayMiss);
      checkFloats(solver, floats, floatTruths, mayMiss);
    }
  }

  private static void checkDoubles(
      LsfSolver solver, List<double[]> frames, List<Truth> truths, boolean mayMiss) {
    int order = solver.order();
    int count = frames.size();
    double[] all = untouched(count * order);
    double[][] columns =
        Stream.generate(() -> untouched(count)).limit(order).toArray(double[][]::new);
    LsfStatus[] statuses = new LsfStatus[count];
    LsfStatus[] columnStatuses = new LsfStatus[count];
    solver.solveAll(Filters.join(frames), all, count, statuses);
    solver.solveColumns(Filters.columns(frames), columns, count, columnStatuses);
    assertThat(columnStatuses).isEqualTo(statuses);
    for (int i = 0; i < count; i++) {
      double[] lsf = untouched(order);
      LsfStatus status = solver.solve(frames.get(i), lsf);
      truths.get(i).check(status, mayMiss);
      checkOutput(status, lsf, CorruptFiltersTest::rises);
      assertThat(statuses[i]).isEqualTo(status);
      assertThat(Arrays.copyOfRange(all, i * order, (i + 1) * order)).isEqualTo(lsf);
      int frame = i;
      assertThat(Stream.of(columns).mapToDouble(column -> column[frame]).toArray()).isEqualTo(lsf);
      double[] cosines = untouched(order);
      assertThat(solver.solveCosines(frames.get(i), cosines)).isEqualTo(status);
      checkOutput(status, cosines, CorruptFiltersTest::areCosines);
    }
  }

  private static void checkFloats(
      LsfSolver solver, List<double[]> frames, List<Truth> truths, boolean mayMiss) {
    int order = solver.order();
    int count = frames.size();
    float[] all = Filters.narrow(untouched(count * order));
    LsfStatus[] statuses = new LsfStatus[count];
    LsfStatus[] columnStatuses = new LsfStatus[count];
    solver.solveAll(Filters.narrow(Filters.join(frames)), all, count, statuses);
    solver.solveColumns(
        Filters.narrow(Filters.columns(frames)), new float[order][count], count, columnStatuses);
    assertThat(columnStatuses).isEqualTo(statuses);
    for (int i = 0; i < count; i++) {
      float[] lsf = Filters.narrow(untouched(order));
      LsfStatus status = solver.solve(Filters.narrow(frames.get(i)), 0, lsf, 0);
      truths.get(i).check(status, mayMiss);
      checkOutput(status, Filters.widen(lsf), CorruptFiltersTest::rises);
      assertThat(statuses[i]).isEqualTo(status);
      assertThat(Arrays.copyOfRange(all, i * order, (i + 1) * order)).isEqualTo(lsf);
      float[] cosines = Filters.narrow(untouched(order));
      assertThat(solver.solveCosines(Filters.narrow(frames.get(i)), cosines)).isEqualTo(status);
      checkOutput(status, Filters.widen(cosines), CorruptFiltersTest::areCosines);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 5, 10, 16})
  void anOkIsTheRootOfTheFilterAsGiven(int order) {
    LsfSolver solver = LsfSolver.exact(order);
    double[] lsf = new double[order];
    for (double[] a : frames(order, FRAMES / 6)) {
      if (solver.solve(a, lsf) == LsfStatus.OK) {
        double scale = Math.scalb(Math.signum(a[0]), -Math.getExponent(a[0]));
        double[] scaled = Arrays.stream(a).map(x -> x * scale).toArray();
        double tolerance = Oracle.tolerance(scaled, lsf);
        for (int k = 0; k < order; k++) {
          boolean alone =
              (k < 2 || lsf[k] - lsf[k - 2] > 2 * tolerance)
                  && (k + 2 >= order || lsf[k + 2] - lsf[k] > 2 * tolerance);
          assertThat(!alone || Oracle.brackets(scaled, k, lsf[k], tolerance))
              .as("%s", Arrays.toString(a))
              .isTrue();
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 8, 10, 16})
  void soDoReflectionsIsfsAndTheDropIns(int order) {
    Reflection reflection = new Reflection(order);
    Isf isf = new Isf(order);
    SpeexConverter speex = new SpeexConverter();
    for (double[] a : frames(order, FRAMES)) {
      Truth truth = Truth.of(a);
      double[] k = untouched(order);
      LsfStatus status = reflection.fromLpc(a, k);
      truth.check(status, false);
      checkOutput(status, k, values -> Arrays.stream(values).allMatch(x -> Math.abs(x) < 1));
      assertThat(reflection.isStable(a)).isEqualTo(status == LsfStatus.OK);
      double[] out = untouched(order);
      assertThat(isf.fromLpc(a, out)).isEqualTo(status);
      checkOutput(
          status,
          out,
          w ->
              rises(Arrays.copyOf(w, order - 1)) && w[order - 1] > 0 && w[order - 1] < Math.PI / 2);

      float[] cosines = Filters.narrow(untouched(order));
      boolean found = speex.lpc2lsp(Filters.narrow(a), order, cosines) == order;
      Truth floatTruth = Truth.of(Filters.widen(Filters.narrow(a)));
      assertThat(found ? floatTruth.stable : !floatTruth.clearlyStable).isTrue();
      checkOutput(
          found ? LsfStatus.OK : LsfStatus.UNSTABLE,
          Filters.widen(cosines),
          CorruptFiltersTest::areCosines);
    }
  }

  @Test
  void silkAlwaysGetsRisingValuesAndIsToldOfAnUnstableFilter() {
    Random random = new Random(1);
    SilkConverter silk = new SilkConverter();
    for (int trial = 0; trial < FRAMES; trial++) {
      int order = 1 + random.nextInt(16);
      int leastShift = trial % 20;
      int[] q16 =
          IntStream.range(0, order)
              .map(k -> random.nextInt() >> random.nextInt(leastShift, 32))
              .toArray();
      double[] a =
          DoubleStream.concat(DoubleStream.of(1), IntStream.of(q16).mapToDouble(x -> x / -65536.0))
              .toArray();
      short[] nlsf = new short[order];
      assertThat(silk.a2nlsf(nlsf, q16, order)).isEqualTo(!ExactStability.isStable(a));
      assertThat(nlsf).isSorted().doesNotHaveDuplicates();
      assertThat(nlsf[0]).isPositive();
    }
  }
}
