package org.lsf4j.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.lsf4j.codec.Signals.CODEBOOK;
import static org.lsf4j.codec.Signals.correlation;
import static org.lsf4j.codec.Signals.decibels;

import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lsf4j.testvectors.Allocation;
import org.lsf4j.testvectors.Filters;
import org.lsf4j.testvectors.Recording;

class VocoderTest {
  @ParameterizedTest
  @EnumSource(Recording.class)
  void speechKeepsItsLoudnessThroughout(Recording recording) throws IOException {
    float[] in = Signals.read(Signals.open(recording.file()));
    float[] out = Signals.roundTrip(in);
    assertThat(decibels(out, 0, out.length)).isCloseTo(decibels(in, 0, in.length), within(0.5));
    for (int i = 0; i + 1600 <= in.length; i += 1600) {
      if (decibels(in, i, i + 1600) > -35) {
        assertThat(decibels(out, i, i + 1600)).isCloseTo(decibels(in, i, i + 1600), within(1.5));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {20, 33, 50, 80, 125})
  void aVowelKeepsItsPitchAndFormant(int period) throws IOException {
    double[] y = new double[8000];
    for (int i = 2; i < y.length; i++) {
      y[i] =
          (i % period == 0 ? 0.1 : 0)
              + 2 * 0.95 * Math.cos(0.6) * y[i - 1]
              - 0.95 * 0.95 * y[i - 2];
    }
    float[] in = Filters.narrow(y);
    float[] out = Signals.roundTrip(in);
    int best =
        IntStream.range(period * 2 / 3, period * 3 / 2)
            .boxed()
            .max(Comparator.comparingDouble(lag -> correlation(out, 2000, 6000, lag)))
            .orElseThrow();
    assertThat(best).isCloseTo(period, within(1));
    assertThat(relative(out, best)).isGreaterThan(0.8);
    assertThat(Math.acos(relative(out, 1))).isCloseTo(Math.acos(relative(in, 1)), within(0.1));
  }

  private static double relative(float[] x, int lag) {
    return correlation(x, 2000, 6000, lag) / correlation(x, 2000, 6000, 0);
  }

  @Test
  void noiseStaysNoiseAndSilenceSilence() throws IOException {
    Random random = new Random(1);
    float[] out = Signals.roundTrip(Signals.make(8000, i -> 0.1 * random.nextGaussian()));
    assertThat(IntStream.range(16, 160).mapToDouble(lag -> relative(out, lag)).max().orElseThrow())
        .isLessThan(0.15);
    assertThat(Signals.roundTrip(new float[2000])).containsOnly(0);
  }

  @Test
  void theDelayIsAsStated() {
    Encoder encoder = new Encoder(CODEBOOK);
    Decoder decoder = new Decoder(CODEBOOK);
    Random random = new Random(2);
    short[] pcm = new short[160];
    byte[] bits = new byte[6];
    double[] energy = new double[2];
    double[] moment = new double[2];
    for (int start = 0; start < 80_000; start += 160) {
      for (int i = 0; i < 160; i++) {
        int time = (start + i) % 2000;
        pcm[i] = (short) (time >= 600 && time < 900 ? 3000 * random.nextGaussian() : 0);
      }
      for (int side = 0; side < 2; side++) {
        for (int i = 0; i < 160; i++) {
          energy[side] += (double) pcm[i] * pcm[i];
          moment[side] += (double) pcm[i] * pcm[i] * ((start + i) % 2000);
        }
        if (side == 0) {
          encoder.encode(pcm, bits);
          decoder.decode(bits, pcm);
        }
      }
    }
    assertThat(moment[1] / energy[1] - moment[0] / energy[0])
        .isCloseTo(Vocoder.DELAY_SAMPLES, within(8.0));
  }

  @Test
  void aLostFrameIsFilledAndALongLossFadesOut() {
    Encoder encoder = new Encoder(CODEBOOK);
    Decoder decoder = new Decoder(CODEBOOK);
    short[] in = new short[160];
    for (int i = 0; i < 160; i++) {
      in[i] = (short) (i % 40 * 800 - 15_600);
    }
    short[] out = new short[160];
    byte[] bits = new byte[6];
    for (int frame = 0; frame < 20; frame++) {
      encoder.encode(in, bits);
      decoder.decode(bits, out);
    }
    double steady = level(out);
    decoder.conceal(out);
    assertThat(level(out)).isCloseTo(steady, within(1.5));
    for (int frame = 1; frame < 10; frame++) {
      decoder.conceal(out);
    }
    assertThat(out).containsOnly(0);
    for (int frame = 0; frame < 3; frame++) {
      decoder.decode(bits, out);
    }
    assertThat(level(out)).isCloseTo(steady, within(1.5));
  }

  private static double level(short[] pcm) {
    return decibels(Signals.make(160, i -> pcm[i] / 32768.0), 0, 160);
  }

  @Test
  void afterRandomBitsTheDecoderRecovers() throws IOException {
    float[] speech = Arrays.copyOf(Recording.RUSSIAN.samples(), 120_000);
    byte[] stream = Signals.encode(speech);
    float[] clean = Signals.decode(Signals.reader(stream));
    byte[] noise = new byte[6 * 500];
    new Random(3).nextBytes(noise);
    System.arraycopy(noise, 0, stream, 10, noise.length);
    float[] out = Signals.decode(Signals.reader(stream));
    assertThat(out).hasSameSizeAs(speech);
    assertThat(decibels(out, 82_000, out.length))
        .isCloseTo(decibels(clean, 82_000, out.length), within(0.2));
  }

  @Test
  void aFrameAllocatesNothing() {
    Encoder encoder = new Encoder(CODEBOOK);
    Decoder decoder = new Decoder(CODEBOOK);
    short[] speech = Recording.ITALIAN.pcm();
    short[] pcm = new short[160];
    byte[] bits = new byte[6];
    Runnable work =
        () -> {
          for (int frame = 0; frame < 200; frame++) {
            System.arraycopy(speech, 160 * frame, pcm, 0, 160);
            encoder.encode(pcm, bits);
            decoder.decode(bits, pcm);
            decoder.conceal(pcm);
          }
        };
    assertThat(Allocation.bytesWhenWarm(work)).isZero();
  }

  @Test
  void arraysOfTheWrongLengthAreRefused() {
    assertThatThrownBy(() -> new Encoder(CODEBOOK).encode(new short[80], new byte[6]))
        .hasMessage("a frame has 160 samples, not 80");
    assertThatThrownBy(() -> new Decoder(CODEBOOK).decode(new byte[7], new short[160]))
        .hasMessage("a frame has 6 bytes, not 7");
  }
}
