package example;
import org.lsf4j.quantizer.SearchEffort;
import org.lsf4j.stream.LsfStream;
import org.lsf4j.stream.LsfEncoder;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.lsf4j.core.LsfSolver;
import org.lsf4j.core.LsfStatus;
import org.lsf4j.core.Reflection;
import org.lsf4j.core.adapter.SilkConverter;
import org.lsf4j.quantizer.LossyLine;
import org.lsf4j.quantizer.LsfCodebook;
import org.lsf4j.quantizer.VectorDecoder;
import org.lsf4j.quantizer.VectorQuantizer;

/** Uses the kernels, the lanes, the encoder and every codebook, and prints a digest of their results. */
public final class Server {
  private static final int FRAMES = 1000;

  private Server() {}

  /** With any argument it prints times in place of the digests. */
  public static void main(String[] args) {
    if (args.length > 0) {
      time();
      return;
    }
    for (LsfCodebook codebook :
        List.of(
            LsfCodebook.narrowband(),
            LsfCodebook.narrowbandRobust(),
            LsfCodebook.telephone(),
            LsfCodebook.wideband(),
            LsfCodebook.widebandRobust())) {
      System.out.println(codebook.id() + " " + digest(codebook) + " " + callDigest(codebook));
    }
    short[] nlsf = new short[16];
    new SilkConverter().a2nlsf(nlsf, new int[] {60_000, -20_000, 0, 0, 0, 0, 0, 0, 0, 0}, 10);
    System.out.println(Arrays.toString(nlsf));
  }

  private static double[] filters(int order) {
    Random random = new Random(order);
    double[] all = new double[FRAMES * (order + 1)];
    double[] k = new double[order];
    double[] a = new double[order + 1];
    for (int frame = 0; frame < FRAMES; frame++) {
      Arrays.setAll(k, m -> (random.nextDouble() - 0.5) * 3 / (m + 2));
      Reflection.toLpc(k, a);
      System.arraycopy(a, 0, all, frame * a.length, a.length);
    }
    return all;
  }

  private static long digest(LsfCodebook codebook) {
    int order = codebook.order();
    double[] a = filters(order);
    double[] all = new double[FRAMES * order];
    LsfSolver solver = LsfSolver.realtime(order);
    long digest = solver.solveAll(a, all, FRAMES, new LsfStatus[FRAMES]) + Arrays.hashCode(all);
    VectorQuantizer sender = new VectorQuantizer(codebook);
    VectorDecoder receiver = new VectorDecoder(codebook);
    LossyLine line = new LossyLine(10, 0.1, 0);
    double[] lsf = new double[order];
    for (int frame = 0; frame < FRAMES; frame++) {
      solver.solve(a, frame * (order + 1), lsf, 0);
      line.send(sender.encode(lsf, lsf), receiver, lsf);
      digest = 31 * digest + Arrays.hashCode(lsf);
    }
    return digest;
  }

  private static long callDigest(LsfCodebook codebook) {
    LsfEncoder encoder = new LsfEncoder(codebook, SearchEffort.FAST);
    LsfStream call = encoder.newStream();
    short[] pcm = new short[encoder.settings().hop()];
    double[] decoded = new double[codebook.order()];
    Random random = new Random(0);
    long digest = 0;
    for (int frame = 0; frame < FRAMES; frame++) {
      for (int i = 1; i < pcm.length; i++) {
        pcm[i] = (short) (0.9 * pcm[i - 1] + random.nextInt(2000) - 1000);
      }
      digest = 31 * digest + encoder.encode(call, pcm, 0, decoded);
    }
    return digest;
  }

  private static void time() {
    double[] a = filters(10);
    double[] all = new double[FRAMES * 10];
    double[] lsf = new double[10];
    LsfStatus[] statuses = new LsfStatus[FRAMES];
    LsfSolver solver = LsfSolver.realtime(10);
    VectorQuantizer quantizer = new VectorQuantizer(LsfCodebook.narrowbandRobust());
    Runnable frames =
        () -> {
          for (int frame = 0; frame < FRAMES; frame++) {
            solver.solve(a, frame * 11, all, frame * 10);
          }
        };
    Runnable codes =
        () -> {
          for (int frame = 0; frame < FRAMES; frame++) {
            System.arraycopy(all, frame * 10, lsf, 0, 10);
            quantizer.encode(lsf, lsf);
          }
        };
    System.out.println(
        "ns for one frame "
            + best(frames)
            + ", in a batch "
            + best(() -> solver.solveAll(a, all, FRAMES, statuses))
            + ", for a code "
            + best(codes));
  }

  private static long best(Runnable pass) {
    long best = Long.MAX_VALUE;
    for (long end = System.nanoTime() + 2_000_000_000L; System.nanoTime() < end; ) {
      long start = System.nanoTime();
      pass.run();
      best = Math.min(best, System.nanoTime() - start);
    }
    return best / FRAMES;
  }
}
