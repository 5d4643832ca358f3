package org.lsf4j.frontend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lsf4j.core.LsfSolver;
import org.lsf4j.core.LsfStatus;
import org.lsf4j.testvectors.Allocation;
import org.lsf4j.testvectors.Corruption;
import org.lsf4j.testvectors.ExactStability;
import org.lsf4j.testvectors.FreshJvm;
import org.lsf4j.testvectors.Recording;

/**
 * What a media server needs of the analysers: little memory, and no harm from bad samples or
 * listeners.
 */
class LiveStreamTest {
  private static final AnalysisSettings NARROW = AnalysisSettings.forRate(8000);

  @ParameterizedTest
  @CsvSource({"8000,80", "16000,160", "16000,8"})
  void anAnalyserIsSmallAndShortPushesNeverAllocate(int rate, int hop) {
    float[] samples = Recording.ITALIAN.samples();
    Supplier<LsfAnalyzer> make =
        () -> {
          AnalysisSettings usual = AnalysisSettings.forRate(rate);
          return new LsfAnalyzer(
              usual.withFrames(usual.frameLength(), hop),
              LsfSolver.realtime(usual.order()),
              frame -> {});
        };
    assertThat(Allocation.bytesWhenWarm(() -> make.get().push(samples, 0, 800))).isLessThan(16_000);
    int longest = rate * 120 / 1000;
    Consumer<LsfAnalyzer> pushes =
        analyzer -> {
          for (int i = 0; i < 10; i++) {
            analyzer.push(samples, i * longest, longest);
          }
          analyzer.finish();
        };
    assertThat(Allocation.bytesOnFirstUse(make, pushes)).isZero();
    Consumer<LsfAnalyzer> longPush = analyzer -> analyzer.push(samples, 0, 20_000);
    assertThat(Allocation.bytesOnFirstUse(make, longPush)).isGreaterThan(100_000);
    Supplier<LsfAnalyzer> prepared =
        () -> {
          LsfAnalyzer analyzer = make.get();
          analyzer.prepareLongPushes();
          return analyzer;
        };
    assertThat(Allocation.bytesOnFirstUse(prepared, longPush)).isZero();
  }

  @Test
  void theFirstPushInAFreshJvmAllocatesNothing() throws Exception {
    assertThat(FreshJvm.run("-Xint", FirstPush.class)).isEqualTo("0");
  }

  static final class FirstPush {
    public static void main(String[] args) {
      short[] pcm = Recording.ITALIAN.pcm();
      LsfAnalyzer lsf = new LsfAnalyzer(NARROW, LsfSolver.realtime(10), frame -> {});
      LpcAnalyzer lpc = new LpcAnalyzer(NARROW.withMethod(LpcMethod.BURG), frame -> {});
      Allocation.bytes(() -> {});
      System.out.print(
          Allocation.bytes(
              () -> {
                lsf.push(pcm, 8000, 960);
                lpc.push(pcm, 8000, 960);
              }));
    }
  }

  /** Returns each frame's number, time and LSFs. The listener throws at the frames named. */
  private static List<String> frames(int push, Set<Long> throwing, List<Throwable> thrown) {
    List<String> frames = new ArrayList<>();
    LsfAnalyzer analyzer =
        new LsfAnalyzer(
            NARROW.withCentering(true),
            LsfSolver.realtime(10),
            frame -> {
              frames.add(frame.index() + " " + frame.time() + Arrays.toString(frame.lsf()));
              if (throwing.contains(frame.index())) {
                throw new IllegalStateException("frame " + frame.index());
              }
            });
    float[] samples = Recording.ITALIAN.samples();
    for (int stream = 0; stream < 2; stream++) {
      for (int at = 0; at <= 48_000; at += push) {
        try {
          if (at < 48_000) {
            analyzer.push(samples, at, push);
          } else {
            analyzer.finish();
          }
        } catch (IllegalStateException e) {
          thrown.add(e);
        }
      }
    }
    return frames;
  }

  @ParameterizedTest
  @ValueSource(ints = {80, 480, 24_000})
  void aListenerThatThrowsLosesNoFrameAndShiftsNoTime(int push) {
    List<Throwable> thrown = new ArrayList<>();
    List<String> frames = frames(push, Set.of(7L, 600L), thrown);
    assertThat(frames).hasSize(2 * 601).isEqualTo(frames(push, Set.of(), thrown));
    assertThat(thrown)
        .extracting(Throwable::getMessage)
        .containsExactly("frame 7", "frame 600", "frame 7", "frame 600");
  }

  @ParameterizedTest
  @ValueSource(ints = {800, 8000})
  void aSolverThatThrowsCostsOnlyItsOwnFrames(int count) {
    LsfSolver broken =
        new LsfSolver() {
          @Override
          public int order() {
            return 10;
          }

          @Override
          public LsfStatus solve(double[] a, double[] lsf) {
            throw new ArithmeticException();
          }
        };
    List<LsfStatus> statuses = new ArrayList<>();
    LsfAnalyzer analyzer = new LsfAnalyzer(NARROW, broken, frame -> statuses.add(frame.status()));
    assertThatThrownBy(() -> analyzer.push(new float[count], 0, count))
        .isInstanceOf(ArithmeticException.class);
    assertThat(statuses).hasSize(count / 80 - 2).containsOnly(LsfStatus.ROOTS_MISSED);
  }

  @Test
  void aListenerThatPushesToItsOwnAnalyserIsRefused() {
    LpcAnalyzer[] analyzer = new LpcAnalyzer[1];
    analyzer[0] = new LpcAnalyzer(NARROW, frame -> analyzer[0].push(new float[80], 0, 80));
    assertThatIllegalStateException().isThrownBy(() -> analyzer[0].push(new float[240], 0, 240));
  }

  static Stream<AnalysisSettings> settings() {
    return Stream.of(4, 10, 24, 48)
        .map(NARROW::withOrder)
        .flatMap(
            usual ->
                Stream.of(
                    usual,
                    usual.withWindow(Window.BLACKMAN).withWhiteNoise(5e-10),
                    usual.withWindow(Window.BLACKMAN).withWhiteNoise(0),
                    usual.withWindow(Window.HANN).withWhiteNoise(0).withPreEmphasis(0.97),
                    usual.withMethod(LpcMethod.BURG)));
  }

  /**
   * Stretches of tones, of one value, and of speech, at any level and with arbitrary bits among
   * them.
   */
  private static float[] awkwardSamples(Random random) {
    float[] speech = Recording.ITALIAN.samples();
    float[] samples = new float[Integer.getInteger("corrupt.frames", 150) * 80];
    for (int start = 0; start + 400 <= samples.length; start += 400) {
      int kind = random.nextInt(4);
      double level = random.nextBoolean() ? 1 : Math.scalb(1.0, random.nextInt(-149, 128));
      double step = kind == 0 ? 0 : Math.PI * StrictMath.pow(10, -3 * random.nextDouble());
      for (int i = start; i < start + 400; i++) {
        double x = level * (kind < 3 ? StrictMath.cos(step * i) : speech[i % speech.length]);
        samples[i] = (float) (random.nextInt(1000) == 0 ? Corruption.spoil(random, x) : x);
      }
    }
    return samples;
  }

  @Tag("long")
  @ParameterizedTest
  @MethodSource("settings")
  void aFrameIsStableInExactArithmeticOrElseHoldsABadSample(AnalysisSettings settings) {
    float[] samples = awkwardSamples(new Random(settings.order()));
    List<String> frames = new ArrayList<>();
    LpcAnalyzer analyzer =
        new LpcAnalyzer(
            settings,
            frame -> {
              int start = (int) frame.index() * 80;
              boolean finite =
                  IntStream.range(start, start + 240).allMatch(i -> Float.isFinite(samples[i]));
              assertThat(frame.status()).isEqualTo(finite ? LsfStatus.OK : LsfStatus.NOT_FINITE);
              assertThat(Double.isFinite(frame.gain())).isEqualTo(finite);
              String text = frame.gain() + Arrays.toString(frame.lpc());
              if (frames.size() == frame.index()) {
                assertThat(ExactStability.isStable(frame.lpc())).as(text).isEqualTo(finite);
                frames.add(text);
              }
              assertThat(text).isEqualTo(frames.get((int) frame.index()));
            });
    analyzer.push(samples, 0, samples.length);
    analyzer.finish();
    for (int at = 0; at < samples.length; at += 80) {
      analyzer.push(samples, at, 80);
    }
    assertThat(frames).hasSize(samples.length / 80 - 2);
  }
}
