package org.lsf4j.frontend.audio.internal.pcm;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** What reading has lost or doubts, each with its time. Any thread may add to it. */
public final class Losses {
  private static final int MOST_LISTED = 5;

  private final List<String> warnings = new ArrayList<>();
  private final List<String> damages = new ArrayList<>();
  private long damageCount;
  private double seconds;

  private final UnaryOperator<String> settingNames;

  public Losses(UnaryOperator<String> settingNames) {
    this.settingNames = settingNames;
  }

  /** Returns what a message calls a method of {@code AudioOptions}. */
  public String option(String method) {
    return settingNames.apply("AudioOptions." + method);
  }

  public static String time(double seconds) {
    return String.format(Locale.ROOT, "%.2f s", seconds);
  }

  synchronized void advance(double duration) {
    seconds += duration;
  }

  /** Returns how much has been decoded, in words. */
  public synchronized String now() {
    return time(seconds);
  }

  public synchronized void warn(String warning) {
    if (warnings.size() < MOST_LISTED && !warnings.contains(warning)) {
      warnings.add(warning);
    }
  }

  /** Notes that the recording ends too soon. */
  public void cut(String evidence) {
    warn("the audio is cut short at " + now() + ": " + evidence);
  }

  /** Compares the samples found with those that a header states. */
  public void checkLength(long found, long stated) {
    if (found < stated) {
      cut("it holds " + found + " of the " + stated + " samples its header states");
    }
  }

  /** Notes a loss in the middle, where decoding has got to. */
  public void damage(String cause) {
    damage(now(), cause);
  }

  public synchronized void damage(String time, String cause) {
    if (++damageCount <= MOST_LISTED) {
      damages.add("at " + time + " (" + cause + ")");
    }
  }

  public synchronized Optional<String> warning() {
    return warnings.stream().reduce((all, next) -> all + "; also, " + next);
  }

  public synchronized Optional<String> damages() {
    String more =
        damageCount > MOST_LISTED ? " and in " + (damageCount - MOST_LISTED) + " more places" : "";
    return damages.stream()
        .reduce((all, next) -> all + ", " + next)
        .map(all -> "the audio is damaged " + all + more);
  }
}
