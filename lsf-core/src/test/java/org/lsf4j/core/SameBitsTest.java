package org.lsf4j.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.lsf4j.testvectors.Filters;
import org.lsf4j.testvectors.FreshJvm;

class SameBitsTest {
  private static final int FRAMES = 300;

  /** Only a change to the arithmetic of a stage may change this. */
  private static final String DIGEST = "-9076079793494179548";

  /** Prints a digest of every solver's output, after the given number of rounds. */
  public static void main(String[] args) {
    long digest = 0;
    for (int order : new int[] {10, 16, 21}) {
      double[] a = Filters.join(Solvers.mixedFrames(order, FRAMES));
      List<LsfSolver> solvers = Solvers.all(order);
      for (int i = 0; i < solvers.size(); i++) {
        digest =
            31 * digest + digest(solvers.get(i), a, Integer.parseInt(args[0]) / (i < 2 ? 1 : 20));
      }
    }
    System.out.print(digest);
  }

  private static int digest(LsfSolver solver, double[] a, int rounds) {
    int order = solver.order();
    double[] lsf = new double[FRAMES * order];
    float[] floatA = Filters.narrow(a);
    float[] floatLsf = new float[FRAMES * order];
    double[] one = new double[order];
    int singles = 0;
    for (int round = 0; round <= rounds; round++) {
      solver.solveAll(a, lsf, FRAMES, new LsfStatus[FRAMES]);
      solver.solveAll(floatA, floatLsf, FRAMES, new LsfStatus[FRAMES]);
      singles = 0;
      Arrays.fill(one, 0);
      for (int at = 0; at < a.length; at += order + 1) {
        solver.solve(Arrays.copyOfRange(a, at, at + order + 1), one);
        singles = 31 * singles + Arrays.hashCode(one);
      }
    }
    return Objects.hash(Arrays.hashCode(lsf), Arrays.hashCode(floatLsf), singles);
  }

  private static String run(String flag, int rounds) throws Exception {
    return FreshJvm.run(flag, SameBitsTest.class, Integer.toString(rounds));
  }

  @Test
  void theInterpreterGivesTheDigestOfEveryOtherMachine() throws Exception {
    assertThat(run("-Xint", 0)).isEqualTo(DIGEST);
  }

  @Test
  @Tag("long")
  void soDoesCompiledCode() throws Exception {
    assertThat(run("-Xbatch", 200)).isEqualTo(DIGEST);
  }
}
