package org.lsf4j.bench.suite;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.lsf4j.bench.harness.Timing;
import org.lsf4j.bench.input.Speech;
import org.lsf4j.bench.workload.Workloads;
import org.lsf4j.core.LsfSolver;

/**
 * Runs one workload on two builds in one JVM, each with its own class loader and so its own
 * compiled code. They take turns every few milliseconds, so a busy machine slows both alike.
 */
public final class Duel {
  private static final int TURNS = 201;

  private Duel() {}

  /**
   * Takes a folder of jars, a job and a time in ms. Prints both medians in ns, and the median
   * ratio.
   */
  public static void main(String[] args) throws IOException, ReflectiveOperationException {
    List<Path> ours =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .map(Path::of)
            .toList();
    List<Path> theirs;
    try (Stream<Path> jars = Files.list(Path.of(args[0]))) {
      theirs =
          Stream.concat(jars.filter(jar -> jar.toString().endsWith(".jar")), ours.stream())
              .toList();
    }
    long nanos = Long.parseLong(args[2]) * 1_000_000;
    List<Runnable> sides = List.of(load(theirs, args[1]), load(ours, args[1]));
    sides.forEach(side -> time(side, nanos));
    double[][] times = new double[3][TURNS];
    for (int turn = 0; turn < TURNS; turn++) {
      for (int side = 0; side < 2; side++) {
        times[side][turn] = time(sides.get(side), nanos / TURNS);
      }
      times[2][turn] = times[0][turn] / times[1][turn];
    }
    for (double[] values : times) {
      Arrays.sort(values);
      System.out.println(values[TURNS / 2]);
    }
  }

  /** Returns a pass of the job. A revision that has no columns runs a batch in their place. */
  public static Runnable pass(String text) {
    boolean hasColumns =
        Stream.of(LsfSolver.class.getMethods())
            .anyMatch(method -> method.getName().equals("solveColumns"));
    Timing.Job job = Timing.Job.parse(hasColumns ? text : text.replace("columns", "batch"));
    return Workloads.create(job.name(), job.order())::pass;
  }

  private static Runnable load(List<Path> classPath, String job)
      throws IOException, ReflectiveOperationException {
    List<URL> urls = new ArrayList<>();
    for (Path entry : classPath) {
      urls.add(entry.toUri().toURL());
    }
    ClassLoader loader =
        new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    return (Runnable)
        loader.loadClass(Duel.class.getName()).getMethod("pass", String.class).invoke(null, job);
  }

  private static double time(Runnable pass, long nanos) {
    long start = System.nanoTime();
    long frames = 0;
    do {
      pass.run();
      frames += Speech.FRAMES;
    } while (System.nanoTime() - start < nanos);
    return (double) (System.nanoTime() - start) / frames;
  }
}
