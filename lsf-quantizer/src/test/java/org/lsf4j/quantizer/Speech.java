package org.lsf4j.quantizer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import org.lsf4j.core.Lsf;
import org.lsf4j.core.LsfSolver;
import org.lsf4j.core.LsfSpectrum;
import org.lsf4j.core.LsfStatus;
import org.lsf4j.core.LsfToLpc;
import org.lsf4j.core.Reflection;
import org.lsf4j.testvectors.Recording;

/** LSFs of the shipped recordings. */
final class Speech {
  private Speech() {}

  /** The filters' poles are drawn in by about what the vocoder's lag window does. */
  static List<double[]> frames(Recording recording, int order) {
    LsfSolver solver = LsfSolver.exact(order);
    return recording.filters(order, recording.rate() / 50).stream()
        .map(
            a -> {
              double[] lsf = new double[order];
              Lsf.expandBandwidth(a, 1 - 100.0 / recording.rate(), a);
              assertThat(solver.solve(a, lsf)).isEqualTo(LsfStatus.OK);
              return lsf;
            })
        .toList();
  }

  /** Also checks that a decoder gets what the encoder says it will. */
  static double meanDistortion(LsfCodebook codebook, List<double[]> frames) {
    return meanDistortion(codebook, SearchEffort.BALANCED, frames);
  }

  static double meanDistortion(LsfCodebook codebook, SearchEffort effort, List<double[]> frames) {
    VectorQuantizer sender = new VectorQuantizer(codebook, effort);
    VectorDecoder receiver = new VectorDecoder(codebook);
    LsfSpectrum spectrum = new LsfSpectrum(codebook.order(), 256);
    double[] promised = new double[codebook.order()];
    double[] received = new double[codebook.order()];
    double sum = 0;
    for (double[] lsf : frames) {
      long code = sender.encode(lsf, promised);
      assertThat(code >>> codebook.bits()).isZero();
      receiver.decode(code, received);
      assertThat(received).isEqualTo(promised);
      sum += spectrum.distortion(lsf, received);
    }
    return sum / frames.size();
  }

  /** Sends the frames several times over, so that many different ones are hit. */
  static double receivedDistortion(LsfCodebook codebook, List<double[]> frames, LossyLine line) {
    VectorQuantizer sender = new VectorQuantizer(codebook);
    double[] lsf = new double[codebook.order()];
    long[] codes = frames.stream().mapToLong(frame -> sender.encode(frame, lsf)).toArray();
    LsfSpectrum spectrum = new LsfSpectrum(codebook.order(), 256);
    DoubleSummaryStatistics distortions = new DoubleSummaryStatistics();
    for (int round = 0; round < 10; round++) {
      VectorDecoder receiver = new VectorDecoder(codebook);
      for (int i = 0; i < codes.length; i++) {
        line.send(codes[i], receiver, lsf);
        distortions.accept(spectrum.distortion(frames.get(i), lsf));
      }
    }
    return distortions.getAverage();
  }

  static byte[] bytes(LsfCodebook codebook) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    codebook.write(out);
    return out.toByteArray();
  }

  static void assertAnyCodeIsStable(LsfCodebook codebook, int count) {
    Random random = new Random(1);
    VectorQuantizer quantizer = new VectorQuantizer(codebook);
    LsfToLpc inverse = new LsfToLpc(codebook.order());
    Reflection reflection = new Reflection(codebook.order());
    double[] lsf = new double[codebook.order()];
    double[] a = new double[codebook.order() + 1];
    long code = 0;
    for (int i = 0; i < count; i++) {
      // One code over and over drives the prediction furthest.
      code = i % 200 < 100 ? random.nextLong() : code;
      if (random.nextInt(10) == 0) {
        quantizer.conceal(lsf);
      } else {
        quantizer.decode(code, lsf);
      }
      assertThat(inverse.convert(lsf, a)).isEqualTo(LsfStatus.OK);
      assertThat(reflection.isStable(a)).isTrue();
    }
  }
}
