package org.lsf4j.frontend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lsf4j.core.LsfSolver;
import org.lsf4j.core.LsfStatus;
import org.lsf4j.core.Reflection;
import org.lsf4j.testvectors.Allocation;
import org.lsf4j.testvectors.Filters;
import org.lsf4j.testvectors.Recording;

class AnalyzerTest {
  private static final AnalysisSettings NARROW = AnalysisSettings.forRate(8000);
  private static final float[] SPEECH =
      Arrays.copyOfRange(Recording.ITALIAN.samples(), 8000, 24_000);

  private record Row(double time, LsfStatus status, double gain, List<Double> lsf) {
    static Row of(LsfFrame frame) {
      return new Row(
          frame.time(), frame.status(), frame.gain(), Arrays.stream(frame.lsf()).boxed().toList());
    }

    double[] values() {
      return lsf.stream().mapToDouble(w -> w).toArray();
    }
  }

  private static LsfAnalyzer into(List<Row> rows, AnalysisSettings settings) {
    return new LsfAnalyzer(settings, LsfSolver.exact(settings.order()), f -> rows.add(Row.of(f)));
  }

  private static List<Row> analyse(AnalysisSettings settings, float[] pcm) {
    List<Row> rows = new ArrayList<>();
    into(rows, settings).push(pcm, 0, pcm.length);
    return rows;
  }

  private static float[] signal(IntToDoubleFunction sample) {
    return Filters.narrow(IntStream.range(0, 4000).mapToDouble(sample).toArray());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 5, 6, 10, 16, 24})
  void filtersAreThoseOfTheTextbookMethod(int order) {
    Iterator<double[]> expected = Recording.RUSSIAN.filters(order, 800).iterator();
    double[] rebuilt = new double[order + 1];
    short[] pcm = Recording.RUSSIAN.pcm();
    new LpcAnalyzer(
            NARROW.withOrder(order).withFrames(240, 800).withWhiteNoise(0),
            frame -> {
              if (frame.level() > 0) {
                assertThat(frame.lpc()).containsExactly(expected.next(), within(1e-7));
                Reflection.toLpc(frame.reflections(), rebuilt);
                assertThat(rebuilt).containsExactly(frame.lpc(), within(1e-12));
              }
            })
        .push(pcm, 0, pcm.length);
    assertThat(expected.hasNext()).isFalse();
  }

  @Test
  void aKnownProcessGivesItsPoleAndItsGain() {
    Random random = new Random(1);
    float[] pcm = new float[200_000];
    for (int i = 1; i < pcm.length; i++) {
      pcm[i] = (float) (0.9 * pcm[i - 1] + 0.01 * random.nextGaussian());
    }
    AnalysisSettings whole = NARROW.withOrder(1).withFrames(pcm.length, 1);
    for (Window window : Window.values()) {
      Row row = analyse(whole.withWindow(window), pcm).get(0);
      assertThat(Math.cos(row.values()[0])).isCloseTo(0.9, within(0.005));
      assertThat(row.gain).isCloseTo(0.01, withinPercentage(1));
    }
    double pole = Math.cos(analyse(whole, pcm).get(0).values()[0]);
    assertThat(Math.cos(analyse(whole.withPreEmphasis(0.9), pcm).get(0).values()[0]))
        .isCloseTo(0, within(0.01));
    assertThat(Math.cos(analyse(whole.withLagWindow(4000 / Math.PI), pcm).get(0).values()[0]))
        .isCloseTo(pole * Math.exp(-0.5), within(1e-8));
    assertThat(Math.cos(analyse(whole.withWhiteNoise(1), pcm).get(0).values()[0]))
        .isCloseTo(pole / 2, within(1e-8));
  }

  @ParameterizedTest
  @CsvSource({"240, 80", "160, 160", "100, 333", "240, 7"})
  void anyChunkingGivesTheSameFrames(int length, int hop) {
    AnalysisSettings settings = NARROW.withFrames(length, hop).withPreEmphasis(0.97);
    short[] pcm = Arrays.copyOfRange(Recording.ITALIAN.pcm(), 8000, 24_000);
    List<Row> rows = new ArrayList<>();
    LsfAnalyzer analyzer = into(rows, settings);
    Random random = new Random(hop);
    for (int at = 0, count; at < pcm.length; at += count) {
      count = Math.min(pcm.length - at, random.nextInt(1 << random.nextInt(12)));
      if (random.nextBoolean()) {
        analyzer.push(pcm, at, count);
      } else {
        analyzer.push(SPEECH, at, count);
      }
    }
    assertThat(rows).hasSize(1 + (pcm.length - length) / hop).isEqualTo(analyse(settings, SPEECH));
    assertThat(rows.get(3).time).isEqualTo(3 * hop / 8000.0);
  }

  @Test
  void silenceIsTheFlatFilterWithNoGain() {
    Row row = analyse(NARROW, new float[240]).get(0);
    assertThat(row.status).isEqualTo(LsfStatus.OK);
    assertThat(row.gain).isZero();
    assertThat(row.values()[4]).isCloseTo(5 * Math.PI / 11, within(1e-14));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 10, 16, 50, 128})
  void awkwardSignalsGiveStableFilters(int order) {
    List<float[]> signals =
        List.of(
            signal(i -> 0.5),
            signal(i -> Math.sin(0.3 * i)),
            signal(i -> i % 2 == 0 ? 1 : -1),
            signal(i -> Math.max(-1, Math.min(1, 100 * SPEECH[i]))),
            signal(i -> 1e-42 * SPEECH[i]),
            signal(i -> 3e38 * SPEECH[i]),
            signal(i -> i == 500 ? 1 : 0));
    for (Window window : Window.values()) {
      for (float[] pcm : signals) {
        for (LpcMethod method : LpcMethod.values()) {
          assertThat(analyse(NARROW.withOrder(order).withWindow(window).withMethod(method), pcm))
              .as("%s, %s, signal %d", method, window, signals.indexOf(pcm))
              .isNotEmpty()
              .allMatch(row -> row.status == LsfStatus.OK && Double.isFinite(row.gain));
        }
      }
    }
  }

  @Test
  void scalingChangesOnlyTheGain() {
    List<Row> loud = analyse(NARROW, signal(i -> SPEECH[i]));
    List<Row> quiet = analyse(NARROW, signal(i -> 0x3p-70 * SPEECH[i]));
    for (int i = 0; i < loud.size(); i++) {
      assertThat(quiet.get(i).values()).containsExactly(loud.get(i).values(), within(1e-9));
      assertThat(quiet.get(i).gain).isCloseTo(0x3p-70 * loud.get(i).gain, withinPercentage(1e-6));
    }
  }

  @ParameterizedTest
  @ValueSource(floats = {Float.NaN, Float.POSITIVE_INFINITY})
  void aBadSampleSpoilsOnlyItsOwnFrames(float bad) {
    float[] pcm = SPEECH.clone();
    pcm[799] = bad;
    List<Row> rows = analyse(NARROW.withPreEmphasis(0.9), pcm);
    assertThat(IntStream.range(0, rows.size()).filter(i -> rows.get(i).status != LsfStatus.OK))
        .containsExactly(7, 8, 9);
    assertThat(rows.get(9).status).isEqualTo(LsfStatus.NOT_FINITE);
    assertThat(rows.get(9).lsf).isEqualTo(rows.get(6).lsf);
  }

  @Test
  void pushingAllocatesNothing() {
    short[] pcm = Recording.ITALIAN.pcm();
    LsfAnalyzer analyzer = new LsfAnalyzer(NARROW, LsfSolver.exact(10), frame -> {});
    Runnable work =
        () -> {
          analyzer.push(pcm, 0, pcm.length);
          analyzer.push(SPEECH, 0, 160);
        };
    assertThat(Allocation.bytesWhenWarm(work)).isZero();
  }

  @ParameterizedTest
  @CsvSource({"8000, 10", "16000, 16", "48000, 40", "768000, 128"})
  void theDefaultOrderSuitsTheRate(int rate, int order) {
    assertThat(AnalysisSettings.forRate(rate).order()).isEqualTo(order);
  }

  @ParameterizedTest
  @CsvSource({"1, 3, 1", "7, 101, 33", "10, 240, 80", "16, 480, 160", "13, 50, 77", "40, 30, 9"})
  void theLanesGiveTheBitsOfSingleFrames(int order, int length, int hop) {
    AnalysisSettings settings =
        NARROW
            .withOrder(order)
            .withFrames(length, hop)
            .withPreEmphasis(order % 2 * 0.9)
            .withLagWindow(60);
    float[] pcm = SPEECH.clone();
    Arrays.fill(pcm, 3000, 4000, 0);
    Arrays.fill(pcm, 5000, 6000, 0.5f);
    pcm[9000] = Float.NaN;
    List<Row> rows = new ArrayList<>();
    LsfAnalyzer analyzer = into(rows, settings);
    for (int at = 0; at < pcm.length; at++) {
      analyzer.push(pcm, at, 1);
    }
    assertThat(rows).isEqualTo(analyse(settings, pcm));
  }

  @ParameterizedTest
  @CsvSource({
    "240, 80, 8000",
    "241, 80, 7999",
    "100, 333, 1000",
    "240, 80, 1",
    "240, 80, 0",
    "5, 2, 4001"
  })
  void centredFramesAreThoseOfThePaddedAudio(int length, int hop, int samples) {
    AnalysisSettings settings = NARROW.withFrames(length, hop);
    float[] padded = new float[samples + length];
    System.arraycopy(SPEECH, 0, padded, length / 2, samples);
    List<Row> rows = new ArrayList<>();
    LsfAnalyzer analyzer = into(rows, settings.withCentering(true));
    for (int stream = 0; stream < 2; stream++) {
      rows.clear();
      analyzer.push(SPEECH, 0, samples);
      analyzer.finish();
      assertThat(rows).hasSize(1 + samples / hop).isEqualTo(analyse(settings, padded));
    }
  }

  /** Each of Burg's coefficients comes here from errors found by filtering the frame anew. */
  @Test
  void burgMinimisesTheForwardAndBackwardErrors() {
    double[] x =
        IntStream.range(0, 240)
            .mapToDouble(i -> SPEECH[i] * (0.54 - 0.46 * Math.cos(2 * Math.PI * i / 239)))
            .toArray();
    double[] k = new double[10];
    for (int m = 0; m < k.length; m++) {
      double[] a = new double[m + 1];
      Reflection.toLpc(Arrays.copyOf(k, m), a);
      double cross = 0;
      double power = 0;
      for (int n = m + 1; n < x.length; n++) {
        double forward = 0;
        double backward = 0;
        for (int i = 0; i <= m; i++) {
          forward += a[i] * x[n - i];
          backward += a[i] * x[n - 1 - m + i];
        }
        cross += forward * backward;
        power += forward * forward + backward * backward;
      }
      k[m] = -2 * cross / power;
    }
    List<double[]> found = new ArrayList<>();
    new LpcAnalyzer(NARROW.withMethod(LpcMethod.BURG), frame -> found.add(frame.reflections()))
        .push(SPEECH, 0, 240);
    assertThat(found.get(0)).containsExactly(k, within(1e-10));
  }

  @ParameterizedTest
  @CsvSource({
    "200,80,8000",
    "200,80,8039",
    "200,80,8040",
    "201,81,5000",
    "200,80,45",
    "200,80,39",
    "200,80,130",
    "50,200,1010",
    "5,1,300"
  })
  void withoutSnippingEdgesTheFramesAreThoseOfTheMirroredAudio(int length, int hop, int count) {
    float[] samples = Arrays.copyOfRange(Recording.ITALIAN.samples(), 3000, 3000 + count);
    AnalysisSettings inside = AnalysisSettings.forRate(8000).withFrames(length, hop);
    List<String> expected = new ArrayList<>();
    for (int frame = 0; frame < (count + hop / 2) / hop; frame++) {
      float[] window = new float[length];
      for (int i = 0; i < length; i++) {
        int at = frame * hop + hop / 2 - length / 2 + i;
        while (at < 0 || at >= count) {
          at = at < 0 ? -at - 1 : 2 * count - 1 - at;
        }
        window[i] = samples[at];
      }
      double centre = (frame * hop + (hop >> 1)) / 8000.0;
      new LpcAnalyzer(inside, one -> expected.add(centre + Arrays.toString(one.lpc())))
          .push(window, 0, length);
    }
    List<String> got = new ArrayList<>();
    LpcAnalyzer analyzer =
        new LpcAnalyzer(
            inside.withSnipEdges(false),
            frame -> got.add(frame.time() + Arrays.toString(frame.lpc())));
    for (int push : new int[] {7, count}) {
      got.clear();
      for (int at = 0; at < count; at += push) {
        analyzer.push(samples, at, Math.min(push, count - at));
      }
      analyzer.finish();
      assertThat(got).isEqualTo(expected);
    }
  }
}
