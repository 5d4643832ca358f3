package org.lsf4j.eval.internal.pacing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.URISyntaxException;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.HdrHistogram.Histogram;
import org.lsf4j.core.LsfSolver;
import org.lsf4j.eval.internal.report.ReportText;
import org.lsf4j.frontend.LpcAnalyzer;

/** Runs a plan in a new JVM, which does not outlive this call or this JVM. */
public final class ChildProcess {
  private static final int MOST_LINES = 100;

  /** What a JVM may take to start, on top of the patience. */
  private static final long START_NANOS = 20_000_000_000L;

  /** The first lines that it printed. */
  public final List<String> output = new CopyOnWriteArrayList<>();

  private final List<String> command = new ArrayList<>();
  private final long patience;

  /**
   * Takes what comes before this JVM's class path, and how many nanoseconds one call of the
   * contestant may take.
   */
  public ChildProcess(List<String> jvmOptions, List<String> classPath, long patience) {
    this.patience = patience;
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(jvmOptions);
    // A test runner may load this library from places that are on neither path.
    Stream<String> own =
        Stream.concat(
            Stream.of("java.class.path", "jdk.module.path")
                .map(name -> System.getProperty(name, "")),
            Stream.of(ChildMain.class, LsfSolver.class, LpcAnalyzer.class, Histogram.class)
                .map(ChildProcess::placeOf));
    command.addAll(
        List.of(
            "-cp",
            Stream.concat(classPath.stream(), own)
                .filter(entry -> !entry.isEmpty())
                .distinct()
                .collect(Collectors.joining(File.pathSeparator)),
            ChildMain.class.getName()));
  }

  /** Returns the jar or folder of a class, or an empty text. */
  public static String placeOf(Class<?> type) {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    try {
      return source == null || source.getLocation() == null
          ? ""
          : Path.of(source.getLocation().toURI()).toString();
    } catch (URISyntaxException | IllegalArgumentException | FileSystemNotFoundException e) {
      return "";
    }
  }

  /**
   * Runs it.
   *
   * @param progress hears the nanoseconds so far
   * @throws IOException with the cause, if it gives no outcome
   */
  public Outcome run(Plan plan, LongConsumer progress) throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("lsf4j-latency-");
    try {
      ChildMain.write(folder.resolve(ChildMain.PLAN), plan);
      Process process =
          new ProcessBuilder(Stream.concat(command.stream(), Stream.of(folder.toString())).toList())
              .redirectErrorStream(true)
              .start();
      Thread hook =
          new Thread(
              () -> {
                kill(process);
                delete(folder);
              });
      Runtime.getRuntime().addShutdownHook(hook);
      Thread reader = new Thread(() -> read(process));
      reader.setDaemon(true);
      reader.start();
      try {
        watch(process, folder, progress);
      } finally {
        kill(process);
        reader.join(1000);
        removeHook(hook);
      }
      return outcome(folder.resolve(ChildMain.RESULT), process.exitValue());
    } finally {
      delete(folder);
    }
  }

  private static void removeHook(Thread hook) throws InterruptedException {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      throw new InterruptedException("the JVM is ending");
    }
  }

  private void read(Process process) {
    try (BufferedReader lines =
        new BufferedReader(new InputStreamReader(process.getInputStream(), UTF_8))) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        if (output.size() < MOST_LINES) {
          output.add(line);
        }
      }
    } catch (IOException e) {
      // The process has been killed.
    }
  }

  private void watch(Process process, Path folder, LongConsumer progress)
      throws IOException, InterruptedException {
    File pulse = folder.resolve(ChildMain.PULSE).toFile();
    long start = System.nanoTime();
    long lastChange = start;
    long seen = 0;
    while (!process.waitFor(ChildMain.PULSE_MILLIS, TimeUnit.MILLISECONDS)) {
      long now = System.nanoTime();
      progress.accept(now - start);
      if (pulse.length() != seen) {
        seen = pulse.length();
        lastChange = now;
      } else if (now - lastChange > patience + (seen == 0 ? START_NANOS : 0)) {
        if (Files.exists(folder.resolve(ChildMain.RESULT))) {
          return;
        }
        throw new IOException(
            "it did not return within " + ReportText.plain(patience / 1e9) + " s, and was stopped");
      }
    }
  }

  private Outcome outcome(Path file, int exitCode) throws IOException {
    Object result =
        Files.exists(file)
            ? ChildMain.read(file)
            : "its JVM exited with code "
                + exitCode
                + " before the end"
                + output.stream()
                    .filter(line -> !line.isBlank() && !line.startsWith("Picked up"))
                    .limit(2)
                    .map(line -> ": " + line.strip())
                    .collect(Collectors.joining());
    if (result instanceof Outcome outcome) {
      return outcome;
    }
    throw new IOException(result.toString());
  }

  private static void kill(Process process) {
    List<ProcessHandle> descendants = process.descendants().toList();
    // This handle leaves the streams open, so that the last lines can still be read.
    process.toHandle().destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
    process.onExit().join();
  }

  static void delete(Path folder) {
    Stream.of(ChildMain.PLAN, ChildMain.RESULT, ChildMain.PULSE, "draft", "")
        .forEach(name -> folder.resolve(name).toFile().delete());
  }
}
