package org.lsf4j.eval.internal.pacing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.lang.management.CompilationMXBean;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lsf4j.eval.internal.report.ReportText;

/** What this JVM and its processor tell of themselves. */
public final class Machine {
  private static final java.lang.management.ThreadMXBean THREADS =
      ManagementFactory.getThreadMXBean();

  private Machine() {}

  public static String processor() {
    String name =
        Objects.requireNonNullElse(
            System.getenv("PROCESSOR_IDENTIFIER"), System.getProperty("os.arch"));
    try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"), ISO_8859_1)) {
      name =
          lines
              .filter(line -> line.startsWith("model name"))
              .map(line -> line.replaceFirst(".*?:\\s*", ""))
              .findFirst()
              .orElse(name);
    } catch (IOException e) {
      // Only Linux has that file.
    }
    return name + ", " + ReportText.count(Runtime.getRuntime().availableProcessors(), "core");
  }

  static String jvm(String simd) {
    return System.getProperty("java.vm.name")
        + " "
        + System.getProperty("java.version")
        + "; "
        + pauses().map(GarbageCollectorMXBean::getName).collect(Collectors.joining(", "))
        + simd;
  }

  /**
   * Turns on lsf-simd if it is on the class path and the JVM has the Vector API, and says how that
   * went.
   */
  static String enableSimd() throws ReflectiveOperationException {
    if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
      return "";
    }
    try {
      Class<?> simd = Class.forName("org.lsf4j.simd.Simd");
      return simd.getMethod("enable").invoke(null).equals(true)
          ? "; lsf-simd"
          : "; no lsf-simd, as " + simd.getMethod("reason").invoke(null);
    } catch (ClassNotFoundException e) {
      return "";
    }
  }

  /** A concurrent collector also reports its work beside the program, which delays no frame. */
  private static Stream<GarbageCollectorMXBean> pauses() {
    return ManagementFactory.getGarbageCollectorMXBeans().stream()
        .filter(collector -> !collector.getName().endsWith("Cycles"));
  }

  static long gcMillis() {
    return pauses().mapToLong(collector -> Math.max(0, collector.getCollectionTime())).sum();
  }

  /** Returns this thread's, or NaN. */
  static double allocatedBytes() {
    return THREADS instanceof com.sun.management.ThreadMXBean counted
            && counted.isThreadAllocatedMemorySupported()
        ? counted.getCurrentThreadAllocatedBytes()
        : Double.NaN;
  }

  /**
   * Waits up to a second for the compiler to finish with what ran before, or it would take the core
   * from the first frames.
   */
  static void settle() throws InterruptedException {
    CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
    double unused = allocatedBytes() + gcMillis(); // Their first calls load classes.
    long before = -1;
    for (int i = 0;
        i < 10
            && compiler != null
            && compiler.isCompilationTimeMonitoringSupported()
            && compiler.getTotalCompilationTime() != before;
        i++) {
      before = compiler.getTotalCompilationTime();
      Thread.sleep(100);
    }
  }
}
