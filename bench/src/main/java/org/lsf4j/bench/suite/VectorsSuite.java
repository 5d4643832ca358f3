package org.lsf4j.bench.suite;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.io.IOException;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lsf4j.bench.harness.ChildJvm;
import picocli.CommandLine.Command;

/**
 * Has HotSpot compile every lane loop and print its machine code, and looks there for arithmetic on
 * whole vectors. Nothing is timed, so a busy machine gives the same answer.
 */
@Command(
    name = "vectors",
    description = "Fails if HotSpot does not vectorise a lane loop. Needs x86 with AVX2.")
public final class VectorsSuite implements Callable<Integer> {
  /** The classes whose static methods are all loops that must be vectorised. */
  static final List<String> LOOP_CLASSES =
      List.of(
          "org.lsf4j.core.internal.simd.Loops",
          "org.lsf4j.core.internal.simd.FloatLoops",
          "org.lsf4j.frontend.internal.LaneLoops",
          "org.lsf4j.quantizer.internal.search.RowLoops");

  private static final Pattern METHOD =
      Pattern.compile("^Compiled method \\(c2\\).* (\\S+::\\w+) .*");

  /** A line of bytes, as HotSpot prints them when it has no disassembler. */
  private static final Pattern BYTES = Pattern.compile("^ +0x\\p{XDigit}+: ([\\p{XDigit} |]+)$");

  /**
   * A square root, sum, product, difference, minimum or quotient of 256 bits. Such an instruction
   * is a VEX prefix of two or three bytes whose L bit is set and whose last two bits say "packed",
   * and then the opcode.
   */
  private static final Pattern PACKED = Pattern.compile("(c5|c4[02468ace]1).[45cd]5[189cde]");

  private final PrintWriter out;

  public VectorsSuite(PrintWriter out) {
    this.out = out;
  }

  @Override
  public Integer call() throws IOException, InterruptedException, ClassNotFoundException {
    if (!hasAvx2()) {
      out.println(
          "Checked nothing: this JVM does not use AVX2, and only such machine code can be read.");
      return 0;
    }
    List<String> flags =
        new ArrayList<>(
            List.of(
                "-XX:+UnlockDiagnosticVMOptions",
                "-XX:UseAVX=2",
                "-Xbatch",
                "-XX:-TieredCompilation",
                "-XX:-UseOnStackReplacement",
                "-XX:CompileThreshold=" + LoopCalls.CALLS / 2,
                "-XX:CompileCommand=quiet"));
    LOOP_CLASSES.forEach(name -> flags.add("-XX:CompileCommand=print," + name + "::*"));
    Map<String, StringBuilder> code = machineCode(ChildJvm.run(flags, LoopCalls.class));
    int all = 0;
    int vectorised = 0;
    for (Method loop : LoopCalls.loops()) {
      String name = loop.getDeclaringClass().getName() + "::" + loop.getName();
      all++;
      if (hasVectorArithmetic(code.getOrDefault(name, new StringBuilder()))) {
        vectorised++;
      } else {
        out.println(
            name + (code.containsKey(name) ? " is not vectorised" : " was not printed as bytes"));
      }
    }
    out.println(vectorised + " of " + all + " loops are vectorised");
    return vectorised == all ? 0 : 1;
  }

  private static boolean hasAvx2() {
    try {
      HotSpotDiagnosticMXBean vm =
          ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
      return Integer.parseInt(vm.getVMOption("UseAVX").getValue()) >= 2;
    } catch (IllegalArgumentException noSuchOption) {
      return false;
    }
  }

  /** Returns the last code of each method, in hexadecimal. */
  private static Map<String, StringBuilder> machineCode(List<String> lines) {
    Map<String, StringBuilder> code = new HashMap<>();
    String method = "";
    for (String line : lines) {
      Matcher start = METHOD.matcher(line);
      Matcher bytes = BYTES.matcher(line);
      if (start.matches()) {
        method = start.group(1);
        code.remove(method);
      } else if (bytes.matches()) {
        code.computeIfAbsent(method, key -> new StringBuilder())
            .append(bytes.group(1).replaceAll("[ |]", ""));
      }
    }
    return code;
  }

  /** Other bytes can look like one such instruction by chance, but an unrolled loop has several. */
  public static boolean hasVectorArithmetic(CharSequence hex) {
    return PACKED.matcher(hex).results().filter(match -> match.start() % 2 == 0).count() >= 2;
  }
}
