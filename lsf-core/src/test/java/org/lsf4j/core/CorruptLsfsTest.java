package org.lsf4j.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lsf4j.testvectors.Corruption;
import org.lsf4j.testvectors.ExactStability;
import org.lsf4j.testvectors.Filters;

/**
 * Everything that takes LSFs or reflection coefficients, on arbitrary bits and on crowded values.
 */
class CorruptLsfsTest {
  private static final int FRAMES = Integer.getInteger("corrupt.frames", 1500);

  /** In turn: clustered, squeezed towards 0, with one gap nearly closed, and spoiled. */
  private static List<double[]> frames(int order) {
    Random random = new Random(order);
    List<double[]> frames = new ArrayList<>();
    for (int i = 0; i < FRAMES * 4 / Math.max(4, order); i++) {
      double[] lsf = Filters.clusteredLsfs(random, order);
      double small = StrictMath.pow(10, -16 * random.nextDouble());
      int k = random.nextInt(order);
      switch (i % 4) {
        case 1 -> Arrays.setAll(lsf, j -> lsf[j] * StrictMath.pow(small, 1.0 / order));
        case 2 -> lsf[k] = (k == 0 ? 0 : lsf[k - 1]) + small;
        default -> {}
      }
      frames.add(i % 4 == 3 ? Corruption.spoil(random, lsf) : lsf);
    }
    return frames;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 6, 10, 16, 25})
  void aFilterThatIsOkIsStableAsItWasRounded(int order) {
    LsfToLpc inverse = new LsfToLpc(order);
    int refusedInOrder = 0;
    for (double[] lsf : frames(order)) {
      double[] a = new double[order + 1];
      LsfStatus status = inverse.convert(lsf, a);
      assertThat(status == LsfStatus.OK ? ExactStability.isStable(a) : a[0] == 0)
          .as("%s", Arrays.toString(lsf))
          .isTrue();
      if (Lsf.check(lsf) != LsfStatus.OK) {
        assertThat(status).isEqualTo(Lsf.check(lsf));
      } else if (status != LsfStatus.OK) {
        refusedInOrder++;
      }
      float[] floats = new float[order + 1];
      status = inverse.convert(Filters.narrow(lsf), floats);
      assertThat(
              status == LsfStatus.OK
                  ? ExactStability.isStable(Filters.widen(floats))
                  : floats[0] == 0)
          .isTrue();
    }
    assertThat(refusedInOrder).isPositive();
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 10, 16})
  void soIsOneFromIsfs(int order) {
    Isf isf = new Isf(order);
    Random random = new Random(order);
    for (double[] frame : frames(order - 1)) {
      double[] w = Arrays.copyOf(frame, order);
      w[order - 1] =
          random.nextBoolean() ? random.nextDouble() * Math.PI / 2 : Corruption.spoil(random, 0.7);
      double[] a = new double[order + 1];
      assertThat(isf.toLpc(w, a) == LsfStatus.OK ? ExactStability.isStable(a) : a[0] == 0).isTrue();
    }
    assertThat(new Isf(2).toLpc(new double[] {1, 1e-9}, new double[3]))
        .isEqualTo(LsfStatus.UNSTABLE);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4, 10, 16})
  void repairsAndInterpolationsAreInOrderAndSpectraArePositiveOrNaN(int order) {
    LsfSpectrum spectrum = new LsfSpectrum(order, 32);
    Reflection reflection = new Reflection(order);
    double[] flat = new double[order];
    Lsf.flat(flat);
    for (double[] lsf : frames(order)) {
      boolean finite = Arrays.stream(lsf).allMatch(Double::isFinite);
      double[] out = lsf.clone();
      assertThat(Lsf.enforceGap(out, 0.01)).isEqualTo(finite ? LsfStatus.OK : LsfStatus.NOT_FINITE);
      assertThat(Lsf.check(out)).isEqualTo(finite ? LsfStatus.OK : LsfStatus.NOT_FINITE);
      boolean inRange = Arrays.stream(lsf).allMatch(w -> w >= 0 && w <= Math.PI);
      assertThat(spectrum.distortion(flat, lsf) >= 0).isEqualTo(inRange);
      if (Lsf.check(lsf) == LsfStatus.OK) {
        Lsf.interpolate(lsf, lsf, 0.3, out);
        assertThat(Lsf.check(out)).isEqualTo(LsfStatus.OK);
        Lsf.sensitivities(lsf, out);
        assertThat(Arrays.stream(out).allMatch(weight -> weight >= 0)).isTrue();
        double[] faster = new double[order];
        Lsf.sensitivities(lsf, faster, new double[order]);
        assertThat(faster).isEqualTo(out);
      }
      double[] k =
          Arrays.stream(lsf).map(w -> w - 1).map(x -> x < 2.2 && x > 1 ? 1 / x : x).toArray();
      boolean stable = Arrays.stream(k).allMatch(x -> Math.abs(x) < 1);
      assertThat(reflection.toLsf(k, out) == LsfStatus.OK).isEqualTo(stable);
      assertThat(!stable || Lsf.check(out) == LsfStatus.OK).isTrue();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 10, 16})
  void theFiltersGiveFiniteSamplesAndNameEveryBadFrame(int order) {
    Random random = new Random(order);
    SynthesisFilter synthesis = new SynthesisFilter(order, 2);
    AnalysisFilter analysis = new AnalysisFilter(order, 2);
    LsfToLpc inverse = new LsfToLpc(order);
    for (double[] lsf : frames(order)) {
      boolean good = inverse.convert(lsf, new double[order + 1]) == LsfStatus.OK;
      // The second time round, a frame that was refused must be refused again.
      for (int round = 0; round < 2; round++) {
        float[] in = Filters.narrow(Corruption.spoil(random, random.doubles(8).toArray()));
        boolean finite = Arrays.stream(Filters.widen(in)).allMatch(Double::isFinite);
        float[] speech = in.clone();
        float[] residual = in.clone();
        assertThat(synthesis.filter(lsf, speech, 0, 8) != LsfStatus.OK || (good && finite))
            .isTrue();
        assertThat(analysis.filter(lsf, residual, 0, 8) != LsfStatus.OK || (good && finite))
            .isTrue();
        assertThat(
                DoubleStream.concat(
                        Arrays.stream(Filters.widen(speech)),
                        Arrays.stream(Filters.widen(residual)))
                    .allMatch(Double::isFinite))
            .isTrue();
      }
    }
  }

  @Test
  void anOutputThatIsAlsoTheInputIsRightOrRefused() {
    double[] lsf = {0.3, 0.5, 0.9, 0.95};
    double[] other = {0.2, 1, 2, 3};
    List<BiConsumer<double[], double[]>> allowed =
        List.of(
            Lsf::weights,
            (in, out) -> Lsf.interpolate(in, other, 0.3, out),
            (in, out) -> Lsf.interpolate(other, in, 0.3, out),
            (in, out) -> Lsf.expandBandwidth(in, 0.9, out),
            (in, out) -> Lsf.toHz(in, 8000, out),
            (in, out) -> Lsf.fromHz(in, 8000, out),
            new LsfSpectrum(4, 4)::power,
            new Reflection(4)::toLsf,
            (in, out) -> new LsfToLpc(3).convert(in, 0, out, 0));
    for (BiConsumer<double[], double[]> call : allowed) {
      double[] apart = new double[4];
      double[] same = lsf.clone();
      call.accept(lsf, apart);
      call.accept(same, same);
      assertThat(same).isEqualTo(apart).isNotEqualTo(lsf);
    }
    assertThatIllegalArgumentException().isThrownBy(() -> Lsf.sensitivities(lsf, lsf));
    assertThatIllegalArgumentException().isThrownBy(() -> Lsf.sensitivities(lsf, other, lsf));
    assertThatIllegalArgumentException().isThrownBy(() -> Lsf.sensitivities(lsf, other, other));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> LsfSolver.exact(1).solveAll(lsf, lsf, 2, new LsfStatus[2]));
  }
}
