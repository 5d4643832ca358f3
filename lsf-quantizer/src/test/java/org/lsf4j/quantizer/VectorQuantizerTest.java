package org.lsf4j.quantizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lsf4j.core.Lsf;
import org.lsf4j.core.LsfSpectrum;
import org.lsf4j.core.LsfStatus;
import org.lsf4j.core.LsfToLpc;
import org.lsf4j.core.Warp;
import org.lsf4j.testvectors.Allocation;
import org.lsf4j.testvectors.Corruption;
import org.lsf4j.testvectors.ExactStability;
import org.lsf4j.testvectors.Filters;
import org.lsf4j.testvectors.Recording;

class VectorQuantizerTest {
  private static final LsfCodebook NARROW = LsfCodebook.narrowband();
  private static final LsfCodebook WIDE = LsfCodebook.wideband();

  static Stream<LsfCodebook> shipped() {
    return Stream.of(
        NARROW,
        WIDE,
        LsfCodebook.narrowbandRobust(),
        LsfCodebook.widebandRobust(),
        LsfCodebook.telephone());
  }

  @Test
  void aCopyGoesOnAsItsOriginalEvenInsideABurst() {
    LsfCodebook codebook = LsfCodebook.telephone();
    List<double[]> frames = Speech.frames(Recording.ITALIAN, 10);
    VectorQuantizer sender = new VectorQuantizer(codebook);
    VectorQuantizer trial = new VectorQuantizer(codebook);
    VectorDecoder receiver = new VectorDecoder(codebook);
    VectorDecoder copy = new VectorDecoder(codebook);
    double[] sent = new double[10];
    double[] received = new double[10];
    for (int frame = 50; frame < 100; frame++) {
      if (frame % 7 < 2) {
        sender.conceal(sent);
        receiver.conceal(received);
        continue;
      }
      assertThat(
              Allocation.bytesWhenWarm(
                  () -> {
                    trial.copyFrom(sender);
                    copy.copyFrom(receiver);
                  }))
          .isZero();
      long code = trial.encode(frames.get(frame), sent);
      copy.decode(code, received);
      assertThat(received).isEqualTo(sent);
      assertThat(sender.encode(frames.get(frame), received)).isEqualTo(code);
      receiver.decode(code, received);
    }
    assertThatIllegalArgumentException().isThrownBy(() -> copy.copyFrom(new VectorDecoder(NARROW)));
  }

  @Test
  void theShippedCodebooksAreSharedAndKeepTheirBytes() {
    assertThat(shipped().map(LsfCodebook::id))
        .containsExactly("8047463a", "55c7629a", "aae3425e", "43fea87a", "629a308e");
    assertThat(LsfCodebook.narrowband()).isSameAs(NARROW);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void lessEffortCostsLittle(boolean wide) {
    LsfCodebook codebook = wide ? WIDE : NARROW;
    List<double[]> frames =
        Speech.frames(
            codebook.order() == 10 ? Recording.ITALIAN : Recording.ENGLISH, codebook.order());
    double best = Speech.meanDistortion(codebook, SearchEffort.BEST, frames);
    double balanced = Speech.meanDistortion(codebook, SearchEffort.BALANCED, frames);
    assertThat(balanced).isBetween(best, best + 0.03);
    assertThat(Speech.meanDistortion(codebook, SearchEffort.FAST, frames))
        .isBetween(balanced, best + 0.2);
  }

  @ParameterizedTest
  @MethodSource("shipped")
  void anEncoderTakesUnder16KilobytesAndADecoderUnder4(LsfCodebook codebook) {
    for (SearchEffort effort : SearchEffort.values()) {
      assertThat(Allocation.bytesWhenWarm(() -> new VectorQuantizer(codebook, effort).reset()))
          .isLessThan(16_000);
    }
    assertThat(Allocation.bytesWhenWarm(() -> new VectorDecoder(codebook).reset()))
        .isLessThan(4000);
  }

  @ParameterizedTest
  @MethodSource("shipped")
  void arbitraryBitsAreCodedOrRefusedAndLeaveTheStreamInStep(LsfCodebook codebook) {
    Random random = new Random(5);
    for (SearchEffort effort : SearchEffort.values()) {
      VectorQuantizer sender = new VectorQuantizer(codebook, effort);
      VectorDecoder receiver = new VectorDecoder(codebook);
      double[] received = new double[codebook.order()];
      double[] a = new double[codebook.order() + 1];
      for (int trial = 0; trial < 300; trial++) {
        double[] lsf = Corruption.spoil(random, Filters.clusteredLsfs(random, codebook.order()));
        if (trial % 2 == 0) {
          Arrays.sort(lsf);
        }
        if (Lsf.check(lsf) != LsfStatus.OK) {
          assertThatIllegalArgumentException().isThrownBy(() -> sender.encode(lsf, lsf));
          continue;
        }
        long code = sender.encode(lsf, lsf);
        assertThat(code >>> codebook.bits()).isZero();
        receiver.decode(code, received);
        assertThat(received).isEqualTo(lsf);
        assertThat(new LsfToLpc(codebook.order()).convert(received, a)).isEqualTo(LsfStatus.OK);
        assertThat(ExactStability.isStable(a)).isTrue();
      }
    }
  }

  @Test
  void theRobustCodebookHoldsUpOnASpeakerLeftOutOfTraining() {
    List<double[]> frames = Speech.frames(Recording.ENGLISH, 16);
    LsfCodebook robust = LsfCodebook.widebandRobust();
    assertThat(Speech.meanDistortion(robust, frames)).isLessThan(1.0);
    assertThat(Speech.receivedDistortion(robust, frames, new LossyLine(3, 0, 0))).isLessThan(1.1);
    assertThat(Speech.receivedDistortion(robust, frames, new LossyLine(10, 0, 0))).isLessThan(1.5);
    assertThat(Speech.receivedDistortion(robust, frames, new LossyLine(0, 0.1, 0))).isLessThan(1.1);
    assertThat(Speech.receivedDistortion(WIDE, frames, new LossyLine(10, 0, 0))).isGreaterThan(2);
  }

  @ParameterizedTest
  @MethodSource("shipped")
  void anyCodeGivesAStableFilter(LsfCodebook codebook) {
    Speech.assertAnyCodeIsStable(codebook, 20_000);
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
  void aWarpIsStoredAndIsPartOfTheIdentity() throws IOException {
    Warp warp = Warp.NONE.withAlpha(0.31).withGamma(-0.5);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    LsfCodebook.telephone().withWarp(warp).write(bytes);
    LsfCodebook read = LsfCodebook.read(new ByteArrayInputStream(bytes.toByteArray()));
    assertThat(read.warp()).isEqualTo(warp);
    assertThat(read.formatVersion()).isEqualTo(5);
    assertThat(read.id()).isNotEqualTo(LsfCodebook.telephone().id());
    assertThat(read.withWarp(Warp.NONE).id()).isEqualTo(LsfCodebook.telephone().id());
    for (int place = 10; place < 19; place++) {
      byte[] damaged = bytes.toByteArray();
      damaged[place] ^= 1;
      assertThatThrownBy(() -> LsfCodebook.read(new ByteArrayInputStream(damaged)))
          .isInstanceOf(IOException.class);
    }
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
    stored[5] = 6;
    assertThatThrownBy(() -> LsfCodebook.read(new ByteArrayInputStream(stored)))
        .hasMessageContaining("version 6");
  }
}
