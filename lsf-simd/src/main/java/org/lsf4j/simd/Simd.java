package org.lsf4j.simd;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.Optional;

/**
 * Switches analysers, quantisers and encoders to Vector API kernels for single frames. No bit of
 * any result changes. Start the JVM with {@code --add-modules jdk.incubator.vector}.
 *
 * <p>Vector API code allocates, and is a hundred times slower, until HotSpot's C2 compiler has
 * compiled it. {@link #enable} sees to that before it switches. The risk that remains is that
 * HotSpot later throws the compiled code away, as when a debugger attaches, the code cache fills,
 * or other code uses vectors of another width. Frames are then still right, but slow, and they
 * allocate until it has compiled them again.
 */
public final class Simd {
  private static final int LEAST_VECTOR_BYTES = 32;

  private static boolean tried;
  private static String reason = "enable() has not been called";

  private Simd() {}

  /**
   * Warms the kernels up, and switches to them if they then allocate nothing, give the same bits
   * and are faster. That takes a few seconds, so call it once before the audio starts, and before
   * any {@code warmUp()}. It reaches instances that already exist. A later call gives the first
   * one's answer.
   *
   * @return false if the plain code stays; {@link #reason} says why
   */
  public static synchronized boolean enable() {
    if (!tried) {
      tried = true;
      try {
        reason = whyUnsuited().orElseGet(() -> new KernelTrial().installIfBetter());
      } catch (LinkageError e) {
        reason = "this JVM's Vector API or management classes do not fit: " + e;
      }
    }
    return reason.isEmpty();
  }

  /** {@return why the plain code is in use, or an empty string if it is not} */
  public static synchronized String reason() {
    return reason;
  }

  private static Optional<String> whyUnsuited() {
    Optional<Module> vectors = ModuleLayer.boot().findModule("jdk.incubator.vector");
    if (vectors.isEmpty()) {
      return Optional.of("the JVM was started without --add-modules jdk.incubator.vector");
    }
    Simd.class.getModule().addReads(vectors.get());
    boolean usesC2 =
        option("UseCompiler").equals("true")
            && !option("MaxVectorSize").isEmpty()
            && !option("UseJVMCICompiler").equals("true")
            && !option("CompilationMode").equals("quick-only")
            && (option("TieredStopAtLevel").equals("4")
                || option("TieredCompilation").equals("false"));
    if (!usesC2) {
      return Optional.of("the JVM does not use HotSpot's C2 compiler");
    }
    // With AVX alone, floats have 256 bits but ints only 128.
    if (Integer.parseInt(option("MaxVectorSize")) < LEAST_VECTOR_BYTES
        || option("UseAVX").equals("1")) {
      return Optional.of("the processor's vectors are narrower than 256 bits");
    }
    return Optional.empty();
  }

  /** Returns a flag of HotSpot's, or an empty string if the JVM has no such flag. */
  private static String option(String name) {
    try {
      HotSpotDiagnosticMXBean vm =
          ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
      return vm == null ? "" : vm.getVMOption(name).getValue();
    } catch (IllegalArgumentException noSuchFlag) {
      return "";
    }
  }
}
