package org.lsf4j.quantizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lsf4j.core.Lsf;
import org.lsf4j.core.LsfStatus;
import org.lsf4j.testvectors.Corruption;
import org.lsf4j.testvectors.Filters;
import org.lsf4j.testvectors.Recording;

class CodebookTrainerTest {
  private static LsfCodebook train(int order, int bits, int copies) {
    CodebookTrainer trainer = new CodebookTrainer(order, 8000, bits);
    for (int copy = 0; copy < copies; copy++) {
      Speech.frames(Recording.ITALIAN, order).forEach(lsf -> trainer.add(lsf, true));
      trainer.endRecording();
    }
    return trainer.train(share -> assertThat(share).isBetween(0.0, 1.0));
  }

  @Test
  void moreBitsDistortLessOnAnotherSpeakerAndTheBytesRepeat() throws IOException {
    List<double[]> other = Speech.frames(Recording.RUSSIAN, 4);
    LsfCodebook coarse = train(4, 6, 4);
    assertThat(Speech.meanDistortion(train(4, 18, 4), other))
        .isLessThan(Speech.meanDistortion(coarse, other) / 2);
    assertThat(Speech.bytes(train(4, 6, 4))).isEqualTo(Speech.bytes(coarse));
  }

  @Tag("long")
  @ParameterizedTest
  @CsvSource({"1,1", "1,63", "32,1", "32,63", "7,20"})
  void theLimitsOfOrderAndBudgetWork(int order, int bits) throws IOException {
    LsfCodebook codebook =
        LsfCodebook.read(new ByteArrayInputStream(Speech.bytes(train(order, bits, 3))));
    assertThat(
            List.of(
                codebook.order(), codebook.sampleRate(), codebook.bits(), codebook.formatVersion()))
        .containsExactly(order, 8000, bits, 2);
    assertThat(Speech.meanDistortion(codebook, Speech.frames(Recording.RUSSIAN, order)))
        .isLessThan(12);
    Speech.assertAnyCodeIsStable(codebook, 2000);
  }

  @Tag("long")
  @Test
  void aMixtureLearnsTwoSourcesApart() {
    Random random = new Random(4);
    CodebookTrainer trainer = new CodebookTrainer(2, 8000, 8);
    List<double[]> frames =
        Stream.generate(() -> random.nextBoolean() ? 0.5 : 2.0)
            .limit(60_000)
            .map(
                w ->
                    new double[] {
                      w + 0.02 * random.nextGaussian(), w + 0.5 + 0.02 * random.nextGaussian()
                    })
            .toList();
    frames.subList(1000, frames.size()).forEach(lsf -> trainer.add(lsf, true));
    // The blobs themselves are 0.5 dB wide, and seven bits in two dimensions divide that by 8 or
    // so.
    assertThat(Speech.meanDistortion(trainer.train(share -> {}), frames.subList(0, 1000)))
        .isLessThan(0.1);
  }

  @Test
  void whatIsOutOfRangeIsRefused() {
    assertThatThrownBy(() -> new CodebookTrainer(33, 8000, 20)).hasMessageContaining("1 to 32");
    assertThatThrownBy(() -> new CodebookTrainer(10, 8000, 64)).hasMessageContaining("1 to 63");
    assertThatThrownBy(() -> new CodebookTrainer(10, 8000, 20).train(share -> {}))
        .hasMessageContaining("1000 frames");
  }

  @Test
  void trainingForLossGivesUpALittleOnACleanLineAndGainsOnALossyOne() throws IOException {
    List<LsfCodebook> codebooks = new ArrayList<>();
    for (double loss : new double[] {0, 10}) {
      CodebookTrainer trainer = new CodebookTrainer(4, 8000, 12, loss);
      for (int copy = 0; copy < 4; copy++) {
        Speech.frames(Recording.ITALIAN, 4).forEach(lsf -> trainer.add(lsf, true));
      }
      codebooks.add(
          LsfCodebook.read(new ByteArrayInputStream(Speech.bytes(trainer.train(share -> {})))));
    }
    assertThat(codebooks).extracting(LsfCodebook::formatVersion).containsExactly(2, 3);
    List<double[]> other = Speech.frames(Recording.RUSSIAN, 4);
    double[] lossy =
        codebooks.stream()
            .mapToDouble(
                codebook -> Speech.receivedDistortion(codebook, other, new LossyLine(10, 0, 0)))
            .toArray();
    assertThat(lossy[1]).isLessThan(0.9 * lossy[0]);
    assertThatThrownBy(() -> new CodebookTrainer(4, 8000, 12, Double.NaN))
        .hasMessageContaining("0 to 50");
  }

  @Test
  void framesOfArbitraryBitsAreRefusedOrLearntWithoutHarm() {
    Random random = new Random(6);
    CodebookTrainer trainer = new CodebookTrainer(4, 8000, 8, 5);
    for (int frame = 0; frame < 6000; frame++) {
      double[] lsf = Corruption.spoil(random, Filters.clusteredLsfs(random, 4));
      Arrays.sort(lsf);
      if (Lsf.check(lsf) == LsfStatus.OK) {
        trainer.add(lsf, true);
      } else {
        assertThatIllegalArgumentException().isThrownBy(() -> trainer.add(lsf, true));
      }
    }
    Speech.assertAnyCodeIsStable(trainer.train(share -> {}), 1000);
  }
}
