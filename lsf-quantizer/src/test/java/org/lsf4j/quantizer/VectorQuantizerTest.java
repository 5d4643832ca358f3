package org.lsf4j.quantizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lsf4j.core.LsfSpectrum;
import org.lsf4j.testvectors.Allocation;
import org.lsf4j.testvectors.Filters;
import org.lsf4j.testvectors.Recording;

class VectorQuantizerTest {
  private static final LsfCodebook NARROW = LsfCodebook.narrowband();
  private static final LsfCodebook WIDE = LsfCodebook.wideband();

  @Test
  void anyCodeGivesAStableFilter() {
    Speech.assertAnyCodeIsStable(NARROW, 30_000);
    Speech.assertAnyCodeIsStable(WIDE, 30_000);
  }

  @Test
  void theErrorAfterALostFrameDies() {
    List<double[]> frames = Speech.frames(Recording.ENGLISH, 16);
    VectorQuantizer sender = new VectorQuantizer(WIDE);
    VectorQuantizer receiver = new VectorQuantizer(WIDE);
    LsfSpectrum spectrum = new LsfSpectrum(16, 256);
    double[] errors = new double[50];
    double[] sent = new double[16];
    double[] received = new double[16];
    for (int i = 0; i < frames.size(); i++) {
      long code = sender.encode(frames.get(i), sent);
      if (i % 50 == 10) {
        double[] last = received.clone();
        receiver.conceal(received);
        assertThat(received).isEqualTo(last);
      } else {
        receiver.decode(code, received);
      }
      errors[(i + 40) % 50] += spectrum.distortion(sent, received);
    }
    assertThat(errors[10]).isLessThan(errors[1] / 2);
    assertThat(errors[39]).isPositive().isLessThan(errors[1] / 10);
  }

  @Test
  void nothingIsAllocatedAndResetStartsAfresh() {
    double[][] frames =
        Speech.frames(Recording.ITALIAN, 10).stream().limit(100).toArray(double[][]::new);
    VectorQuantizer quantizer = new VectorQuantizer(NARROW);
    double[] out = new double[10];
    long first = quantizer.encode(frames[0], out);
    assertThat(
            Allocation.bytesWhenWarm(
                () -> {
                  for (double[] lsf : frames) {
                    quantizer.decode(quantizer.encode(lsf, out), out);
                    quantizer.conceal(out);
                  }
                }))
        .isZero();
    quantizer.reset();
    assertThat(quantizer.encode(frames[0], out)).isEqualTo(first);
  }

  @Test
  void crowdedLsfsAreCodedAndBadOnesRefused() {
    Random random = new Random(2);
    List<double[]> crowded =
        Stream.generate(() -> Filters.clusteredLsfs(random, 10)).limit(200).toList();
    assertThat(Speech.meanDistortion(NARROW, crowded)).isFinite();
    VectorQuantizer quantizer = new VectorQuantizer(NARROW);
    assertThatThrownBy(() -> quantizer.encode(new double[10], new double[10]))
        .hasMessageContaining("must rise");
    assertThatThrownBy(() -> quantizer.decode(0, new double[16]))
        .hasMessageContaining("order 10, not 16");
  }

  @Test
  void aDamagedFileIsRefusedWhereverTheDamageIs() throws IOException {
    byte[] stored = Speech.bytes(NARROW);
    assertThat(Speech.bytes(LsfCodebook.read(new ByteArrayInputStream(stored)))).isEqualTo(stored);
    Random random = new Random(3);
    for (int trial = 0; trial < 200; trial++) {
      int place = trial < 100 ? trial / 4 : random.nextInt(stored.length);
      byte[] damaged = stored.clone();
      damaged[place] ^= (byte) (1 + random.nextInt(255));
      assertThatThrownBy(() -> LsfCodebook.read(new ByteArrayInputStream(damaged)))
          .isInstanceOf(IOException.class);
      assertThatThrownBy(() -> LsfCodebook.read(new ByteArrayInputStream(stored, 0, place)))
          .isInstanceOf(IOException.class);
    }
    stored[5] = 3;
    assertThatThrownBy(() -> LsfCodebook.read(new ByteArrayInputStream(stored)))
        .hasMessageContaining("version 3");
  }
}
