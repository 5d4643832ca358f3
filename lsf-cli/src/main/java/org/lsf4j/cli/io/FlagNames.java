package org.lsf4j.cli.io;

import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lsf4j.frontend.audio.internal.shared.Causes;
import org.lsf4j.tables.TableOptions.Setting;
import org.lsf4j.tables.TableProblem;

/** The flag that the libraries' messages should name in place of each of their methods. */
public final class FlagNames {
  public static final Map<String, String> OF_METHODS =
      Map.ofEntries(
          Map.entry("AudioOptions.withChannel", "--channel"),
          Map.entry("AudioOptions.withRawRate", "--raw-rate"),
          Map.entry("AudioOptions.withRawFormat", "--raw-format"),
          Map.entry("AudioOptions.withLengthIgnored", "--ignore-length"),
          Map.entry("AudioOptions.withRate", "--rate"),
          Map.entry("Comparer.delay", "--delay"),
          Map.entry("Comparer.longestDelay", "--max-delay-ms"),
          Map.entry("Comparer.tableRate", "--rate"),
          Map.entry("Comparer.gate", "--gate"),
          Map.entry("Comparer.bits", "--bits"),
          Map.entry("Comparer.prefilter", "--prefilter"),
          Map.entry(Setting.FORMAT.toString(), "--format"),
          Map.entry(Setting.KIND.toString(), "--from"),
          Map.entry(Setting.UNIT.toString(), "--unit"),
          Map.entry(Setting.ORDER.toString(), "--order"),
          Map.entry(Setting.RATE.toString(), "--rate"),
          Map.entry(Setting.SCALE.toString(), "--table-scale (or --scale)"),
          Map.entry(Setting.GAIN_FIRST.toString(), "--gain-first"),
          Map.entry(Setting.NO_LEADING_ONE.toString(), "--no-leading-one"),
          Map.entry(Setting.NEGATED.toString(), "--negate"),
          Map.entry(Setting.WARP.toString(), "--warp"),
          Map.entry(Setting.GAMMA.toString(), "--gamma"));

  private FlagNames() {}

  /** Returns the cause of a failure, in the command's words. */
  public static String describe(IOException e) {
    return e instanceof TableProblem problem
        ? problem.describe(
            setting -> OF_METHODS.getOrDefault(setting.toString(), setting.toString()))
        : Causes.describe(e);
  }

  /** Tells whether a flag that is wrong or missing is to blame, which makes it a bad call. */
  public static boolean isBadCall(@Nullable Throwable cause) {
    return cause instanceof TableProblem problem && problem.reason() != TableProblem.Reason.SUSPECT;
  }
}
