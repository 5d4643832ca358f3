package org.lsf4j.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.lsf4j.core.Lsf;
import org.lsf4j.core.LsfSolver;
import org.lsf4j.core.LsfSpectrum;
import org.lsf4j.core.LsfStatus;
import org.lsf4j.core.LsfToLpc;
import org.lsf4j.core.Reflection;
import org.lsf4j.frontend.LpcAnalyzer;
import org.lsf4j.testvectors.Recording;

class LsfQuantizerTest {
  @Test
  void itIsTransparentOnASpeakerLeftOutOfTraining() throws IOException {
    LsfQuantizer sender = new LsfQuantizer(Signals.CODEBOOK);
    LsfQuantizer receiver = new LsfQuantizer(Signals.CODEBOOK);
    LsfSpectrum spectrum = new LsfSpectrum(10, 256);
    LsfSolver solver = LsfSolver.exact(10);
    List<Double> distortions = new ArrayList<>();
    float[] speech = Signals.read(Signals.open(Recording.ENGLISH.file()));
    new LpcAnalyzer(
            Vocoder.ANALYSIS,
            frame -> {
              double[] lsf = new double[10];
              solver.solve(frame.lpc(), lsf);
              double[] sent = lsf.clone();
              double[] received = new double[10];
              int code = sender.quantize(sent);
              receiver.dequantize(code, received);
              assertThat(code).isBetween(0, (1 << 26) - 1);
              assertThat(received).isEqualTo(sent);
              distortions.add(spectrum.distortion(lsf, received));
            })
        .push(speech, 0, speech.length);
    assertThat(distortions).hasSizeGreaterThan(300).allMatch(sd -> sd < 4);
    assertThat(distortions.stream().mapToDouble(sd -> sd).average().orElseThrow()).isLessThan(1);
    assertThat(distortions.stream().filter(sd -> sd > 2).count())
        .isLessThan(distortions.size() / 50);
  }

  @Test
  void anyCodesGiveStableFiltersEvenFromAnyCodebook() throws IOException {
    Random random = new Random(1);
    ByteBuffer wild =
        ByteBuffer.allocate(10 + 40_960)
            .put("LSFC".getBytes(StandardCharsets.UTF_8))
            .putShort((short) 1);
    byte[] values = new byte[40_960];
    random.nextBytes(values);
    CRC32 crc = new CRC32();
    crc.update(values);
    wild.putInt((int) crc.getValue()).put(values);
    double[] lsf = new double[10];
    double[] a = new double[11];
    LsfToLpc toLpc = new LsfToLpc(10);
    Reflection reflection = new Reflection(10);
    LsfQuantizer shipped = new LsfQuantizer(Signals.CODEBOOK);
    LsfQuantizer any = new LsfQuantizer(Codebook.read(new ByteArrayInputStream(wild.array())));
    for (int i = 0; i < 20_000; i++) {
      shipped.dequantize(random.nextInt(), lsf);
      toLpc.convert(lsf, a);
      assertThat(reflection.isStable(a)).isTrue();
      any.dequantize(random.nextInt(), lsf);
      assertThat(Lsf.check(lsf)).isEqualTo(LsfStatus.OK);
    }
  }

  @Test
  void aDamagedCodebookIsRefused() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Signals.CODEBOOK.write(out);
    byte[] stored = out.toByteArray();
    assertThat(Codebook.read(new ByteArrayInputStream(stored)).id())
        .isEqualTo(Signals.CODEBOOK.id());
    assertThatThrownBy(() -> Codebook.read(new ByteArrayInputStream(stored, 0, 999)))
        .hasMessageContaining("cut short");
    stored[999] ^= 1;
    assertThatThrownBy(() -> Codebook.read(new ByteArrayInputStream(stored)))
        .hasMessageContaining("checksum");
  }
}
