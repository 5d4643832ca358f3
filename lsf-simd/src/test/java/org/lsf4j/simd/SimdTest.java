package org.lsf4j.simd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.LongSupplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lsf4j.core.LsfSolver;
import org.lsf4j.frontend.AnalysisSettings;
import org.lsf4j.frontend.LsfAnalyzer;
import org.lsf4j.quantizer.LsfCodebook;
import org.lsf4j.quantizer.SearchEffort;
import org.lsf4j.stream.LsfEncoder;
import org.lsf4j.stream.LsfStream;
import org.lsf4j.testvectors.Allocation;
import org.lsf4j.testvectors.FreshJvm;
import org.lsf4j.testvectors.Recording;

class SimdTest {
  private static final String MODULE = "--add-modules=jdk.incubator.vector";

  @Test
  void theBitsAndCodesStayAndNothingIsAllocated() throws Exception {
    assertSame(MODULE);
  }

  @Test
  @Tag("long")
  void alsoWithAvx2OnAMachineThatHasMore() throws Exception {
    assertSame(MODULE + " -XX:+IgnoreUnrecognizedVMOptions -XX:UseAVX=2");
  }

  private static void assertSame(String flags) throws Exception {
    String printed = FreshJvm.run(flags, Compare.class).strip();
    assumeFalse(printed.contains("narrower"), printed);
    assertThat(printed).isEqualTo("same true, bytes 0");
  }

  @ParameterizedTest
  @CsvSource({
    "-Xss1m, without --add-modules jdk.incubator.vector",
    MODULE + " -XX:TieredStopAtLevel=1, C2 compiler",
    MODULE + " -Xint, C2 compiler",
    MODULE + " -XX:MaxVectorSize=16, narrower than 256 bits"
  })
  void anUnsuitedJvmKeepsThePlainCodeAndSaysWhy(String flags, String why) throws Exception {
    assertThat(FreshJvm.run(flags, Refused.class)).startsWith("false ").contains(why);
  }

  static final class Refused {
    public static void main(String[] args) {
      System.out.println(Simd.enable() + " " + Simd.reason());
    }
  }

  /** Runs everything before and after the switch. One codebook is first read after it. */
  static final class Compare {
    public static void main(String[] args) throws Exception {
      List<LongSupplier> jobs = new ArrayList<>();
      for (LsfCodebook codebook :
          List.of(
              LsfCodebook.narrowbandRobust(),
              LsfCodebook.widebandRobust(),
              LsfCodebook.narrowband())) {
        for (SearchEffort effort : SearchEffort.values()) {
          jobs.add(encoding(codebook, effort));
        }
      }
      for (int order : new int[] {1, 4, 5, 8, 9, 10, 12, 16, 17, 25, 33, 64, 128}) {
        jobs.add(analysis(order));
      }
      long[] plain = jobs.stream().mapToLong(LongSupplier::getAsLong).toArray();
      if (!Simd.enable()) {
        System.out.println(Simd.reason());
        return;
      }
      var bytes = new ByteArrayOutputStream();
      LsfCodebook.narrowbandRobust().write(bytes);
      jobs.set(
          0,
          encoding(
              LsfCodebook.read(new ByteArrayInputStream(bytes.toByteArray())), SearchEffort.FAST));
      long[] vector = jobs.stream().mapToLong(LongSupplier::getAsLong).toArray();
      // The callers are compiled now, with the kernels inside them, where they might be boxed.
      new LsfEncoder(LsfCodebook.widebandRobust(), SearchEffort.FAST).warmUp();
      long allocated =
          Allocation.bytesWhenWarm(
              () -> {
                for (int job = 0; job < jobs.size(); job += 3) {
                  vector[job] = jobs.get(job).getAsLong();
                }
              });
      System.out.println("same " + Arrays.equals(plain, vector) + ", bytes " + allocated);
    }

    /** Speech, and then arbitrary bits. */
    private static short[] sound(Recording recording) {
      short[] pcm = Arrays.copyOf(recording.pcm(), 6 * recording.rate());
      Random random = new Random(0);
      for (int i = 5 * recording.rate(); i < pcm.length; i++) {
        pcm[i] = (short) random.nextInt();
      }
      return pcm;
    }

    private static LongSupplier encoding(LsfCodebook codebook, SearchEffort effort) {
      short[] pcm = sound(codebook.order() == 10 ? Recording.ITALIAN : Recording.ENGLISH);
      LsfEncoder encoder = new LsfEncoder(codebook, effort);
      LsfStream stream = encoder.newStream();
      double[] decoded = new double[codebook.order()];
      return () -> {
        stream.reset();
        long digest = 0;
        for (int at = 0; at < pcm.length; at += encoder.settings().hop()) {
          digest = 31 * digest + encoder.encode(stream, pcm, at, decoded);
          digest += Arrays.hashCode(decoded) + Arrays.hashCode(encoder.lsf());
        }
        return digest;
      };
    }

    private static LongSupplier analysis(int order) {
      short[] pcm = sound(Recording.ITALIAN);
      long[] digest = {0};
      LsfAnalyzer analyzer =
          new LsfAnalyzer(
              AnalysisSettings.forRate(8000).withOrder(order).withFrames(199 + order, 333),
              LsfSolver.realtime(order),
              frame -> digest[0] = 31 * digest[0] + Arrays.hashCode(frame.lsf()));
      return () -> {
        digest[0] = 0;
        for (int at = 0; at < pcm.length; at += 100) {
          analyzer.push(pcm, at, 100);
        }
        analyzer.finish();
        return digest[0];
      };
    }
  }
}
