package org.lsf4j.bench.workload;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.lsf4j.bench.input.Inputs;
import org.lsf4j.bench.input.Speech;
import org.lsf4j.bench.input.Workload;
import org.lsf4j.bench.peer.Peers;
import org.lsf4j.core.LsfSolver;
import org.lsf4j.core.LsfStatus;
import org.lsf4j.core.LsfToLpc;
import org.lsf4j.roots.lsf.RootFinder;
import org.lsf4j.testvectors.Filters;

/** Makes a workload from its name, such as {@code realtime batch float} or {@code qd 0.6 4}. */
public final class Workloads {
  private Workloads() {}

  public static Workload create(String name, int order) {
    if (name.startsWith("pcm ")) {
      return PcmWorkloads.create(name, order);
    }
    if (name.startsWith("vq ")) {
      return Quantizers.workload(name, order);
    }
    if (name.startsWith("codec ")) {
      return VocoderWorkloads.named(name);
    }
    List<double[]> filters = filters(name, order);
    return switch (name) {
      case "Concentus" -> new Peers.Concentus(filters);
      case "JSpeex" -> new Peers.Speex(filters);
      case "nothing" -> index -> {};
      case "lsf-to-lpc" -> toLpc(filters);
      default -> solving(name, solver(name, order), filters);
    };
  }

  static List<double[]> filters(String name, int order) {
    if (name.startsWith("pcm ")) {
      return Inputs.analyse(Speech.settings(order), Speech.samples(order));
    }
    return Inputs.filters(name, order);
  }

  static LsfSolver solver(String name, int order) {
    List<String> words = List.of(name.split(" ", -1));
    return switch (words.get(0)) {
      case "realtime" -> LsfSolver.realtime(order);
      case "exact" -> LsfSolver.exact(order);
      case "newton" -> LsfSolver.newton(order);
      case "qd" ->
          LsfSolver.quotientDifference(
              order, Double.parseDouble(words.get(1)), Integer.parseInt(words.get(2)));
      case "grid" ->
          LsfSolver.gridSearch(
              order, Integer.parseInt(words.get(1)), Integer.parseInt(words.get(2)));
      default ->
          RootFinder.valueOf(words.get(0).toUpperCase(Locale.ROOT).replace('-', '_')).solver(order);
    };
  }

  private static Workload solving(String name, LsfSolver solver, List<double[]> filters) {
    if (name.endsWith(" warmUp")) {
      solver.warmUp();
    }
    Workload frames =
        name.contains(" float") ? new Floats(solver, filters) : new Doubles(solver, filters);
    if (!name.matches(".* (batch|columns).*")) {
      return frames;
    }
    Runnable all =
        name.contains(" batch") ? batch(name, solver, filters) : columns(name, solver, filters);
    return new Workload() {
      @Override
      public void frame(int index) {
        frames.frame(index);
      }

      @Override
      public void pass() {
        all.run();
      }

      @Override
      public double[] lsf(int index) {
        return frames.lsf(index);
      }
    };
  }

  private static Runnable batch(String name, LsfSolver solver, List<double[]> filters) {
    double[] a = Filters.join(filters);
    double[] lsf = new double[Speech.FRAMES * solver.order()];
    LsfStatus[] status = new LsfStatus[Speech.FRAMES];
    float[] floatA = Filters.narrow(a);
    float[] floatLsf = Filters.narrow(lsf);
    return name.contains(" float")
        ? () -> solver.solveAll(floatA, floatLsf, Speech.FRAMES, status)
        : () -> solver.solveAll(a, lsf, Speech.FRAMES, status);
  }

  private static Runnable columns(String name, LsfSolver solver, List<double[]> filters) {
    double[][] a = Filters.columns(filters);
    double[][] lsf = new double[solver.order()][Speech.FRAMES];
    LsfStatus[] status = new LsfStatus[Speech.FRAMES];
    float[][] floatA = Filters.narrow(a);
    float[][] floatLsf = Filters.narrow(lsf);
    return name.contains(" float")
        ? () -> solver.solveColumns(floatA, floatLsf, Speech.FRAMES, status)
        : () -> solver.solveColumns(a, lsf, Speech.FRAMES, status);
  }

  private static Workload toLpc(List<double[]> filters) {
    int order = filters.get(0).length - 1;
    Workload exact = new Doubles(LsfSolver.exact(order), filters);
    double[][] lsf =
        IntStream.range(0, Speech.FRAMES).mapToObj(exact::lsf).toArray(double[][]::new);
    LsfToLpc converter = new LsfToLpc(order);
    double[] a = new double[order + 1];
    return index -> converter.convert(lsf[index], a);
  }

  private static final class Doubles implements Workload {
    private final LsfSolver solver;
    private final double[][] rows;
    private final double[] one;

    Doubles(LsfSolver solver, List<double[]> filters) {
      this.solver = solver;
      rows = filters.stream().map(double[]::clone).toArray(double[][]::new);
      one = new double[solver.order()];
    }

    @Override
    public void frame(int index) {
      solver.solve(rows[index], one);
    }

    @Override
    public double[] lsf(int index) {
      double[] lsf = new double[one.length];
      solver.solve(rows[index], lsf);
      return lsf;
    }
  }

  private static final class Floats implements Workload {
    private final LsfSolver solver;
    private final float[][] rows;
    private final float[] one;

    Floats(LsfSolver solver, List<double[]> filters) {
      this.solver = solver;
      rows = filters.stream().map(Filters::narrow).toArray(float[][]::new);
      one = new float[solver.order()];
    }

    @Override
    public void frame(int index) {
      solver.solve(rows[index], one);
    }

    @Override
    public double[] lsf(int index) {
      float[] lsf = new float[one.length];
      solver.solve(rows[index], lsf);
      return Filters.widen(lsf);
    }
  }
}
