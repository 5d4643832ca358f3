package org.lsf4j.eval.latency;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.lsf4j.eval.Evaluator;
import org.lsf4j.eval.internal.model.ScoringRules;
import org.lsf4j.eval.internal.pacing.ChildProcess;
import org.lsf4j.eval.internal.pacing.LatencyReport;
import org.lsf4j.eval.internal.pacing.Machine;
import org.lsf4j.eval.internal.pacing.Outcome;
import org.lsf4j.eval.internal.pacing.Plan;

/**
 * Feeds code with frames at a codec's pace, and measures how long after its tick each is done.
 * Every contestant gets a new JVM: first a cold run, then a time without pauses to have it
 * compiled, and then the warm run. A last row, {@value #IDLE}, does no work and shows the machine's
 * own jitter.
 *
 * <p>Set it up on one thread; each setter returns this object, and throws {@link
 * IllegalArgumentException} for a value out of range.
 */
public final class LatencyMeter {
  /** The name of the row that does no work. */
  public static final String IDLE = "idle";

  private static final double SHORT_SECONDS = 2;

  private final List<Contestant> contestants = new ArrayList<>();
  private List<String> jvmOptions = List.of();
  private double frameMillis = 20;
  private double seconds = 10;
  private OptionalDouble coldSeconds = OptionalDouble.empty();
  private double timeoutSeconds = 10;
  private int streams = 1;
  private boolean findsStreams;
  private Evaluator.Progress progress = (done, total) -> {};

  /** Starts with no contestants and the defaults that each setter states. */
  public LatencyMeter() {}

  /**
   * {@return this, with one more contestant}
   *
   * @param contestant whose name no other has
   */
  public LatencyMeter add(Contestant contestant) {
    ScoringRules.require(
        !contestant.name.equals(IDLE), IDLE + " is the name of the row that does no work");
    ScoringRules.require(
        contestants.stream().noneMatch(other -> other.name.equals(contestant.name)),
        contestant.name + " is given twice");
    contestants.add(contestant);
    return this;
  }

  /**
   * {@return this, with another time from tick to tick, which is also the deadline}
   *
   * @param millis 0.5 to 1,000; 20 by default
   */
  public LatencyMeter frameMillis(double millis) {
    ScoringRules.require(
        millis >= 0.5 && millis <= 1000, "a frame must last 0.5 to 1000 ms, not " + millis);
    frameMillis = millis;
    return this;
  }

  /**
   * {@return this, with a warm run of another length} The warming takes as long, but at most 2 s.
   *
   * @param length above 0, up to a day; 10 by default
   */
  public LatencyMeter seconds(double length) {
    seconds = checked(length);
    return this;
  }

  /**
   * {@return this, with a cold run of another length}
   *
   * @param length above 0, up to a day; by default that of the warming
   */
  public LatencyMeter coldSeconds(double length) {
    coldSeconds = OptionalDouble.of(checked(length));
    return this;
  }

  private static double checked(double length) {
    ScoringRules.require(
        length > 0 && length <= 86_400, "a run must last above 0 and up to 86400 s, not " + length);
    return length;
  }

  /**
   * {@return this, with more streams} One thread serves them in turn, and all are due at the tick.
   *
   * @param count 1, the default, to 1,000,000
   */
  public LatencyMeter streams(int count) {
    ScoringRules.require(
        count >= 1 && count <= Plan.MOST_STREAMS,
        "the streams must be 1 to " + Plan.MOST_STREAMS + ", not " + count);
    streams = count;
    return this;
  }

  /**
   * {@return this, also searching for the most streams that miss no deadline in a run as long as
   * the warming}
   */
  public LatencyMeter findStreams() {
    findsStreams = true;
    return this;
  }

  /**
   * {@return this, with flags for each contestant's JVM}
   *
   * @param options such as {@code -XX:+UseZGC}; none by default
   */
  public LatencyMeter jvmOptions(List<String> options) {
    for (int i = 0; i < options.size(); i++) {
      // Any other word would be taken for the main class.
      ScoringRules.require(
          options.get(i).startsWith("-") || (i > 0 && options.get(i - 1).matches("--[^=]+")),
          "a JVM option starts with -, and " + options.get(i) + " does not");
    }
    jvmOptions = List.copyOf(options);
    return this;
  }

  /**
   * {@return this, with another limit for one call of a contestant, after which it is stopped}
   *
   * @param limit in seconds, from 3; 10 by default
   */
  public LatencyMeter timeoutSeconds(double limit) {
    ScoringRules.require(
        limit >= 3 && limit <= 86_400, "the timeout must be 3 to 86400 s, not " + limit);
    timeoutSeconds = limit;
    return this;
  }

  /**
   * {@return this, reporting progress}
   *
   * @param listener hears milliseconds of the time that was planned, in place of bytes
   */
  public LatencyMeter progress(Evaluator.Progress listener) {
    progress = listener;
    return this;
  }

  /**
   * Measures each contestant in turn. One that cannot be loaded, throws or hangs is listed in the
   * result, and the others still run.
   *
   * @param pcm at least one frame of audio, which each stream goes round from a place of its own
   * @param sampleRate 1,000 to 768,000 Hz
   * @return the result
   * @throws InterruptedException if this thread is interrupted, which stops the run and its JVM
   */
  public Latencies run(short[] pcm, int sampleRate) throws InterruptedException {
    ScoringRules.require(!contestants.isEmpty(), "there is no contestant to measure");
    ScoringRules.require(
        sampleRate >= 1000 && sampleRate <= 768_000,
        "the rate must be 1000 to 768000 Hz, not " + sampleRate);
    Plan idle = plan("", List.of(), pcm, sampleRate);
    ScoringRules.require(pcm.length >= idle.hop(), "the audio is shorter than one frame");
    Map<String, Outcome> outcomes = new LinkedHashMap<>();
    Map<String, String> failures = new LinkedHashMap<>();
    Map<String, List<String>> output = new LinkedHashMap<>();
    long each = idle.totalDuration() / 1_000_000;
    long total = each * (contestants.size() + 1);
    // With no contestant's row to stand beside, the idle one is not worth the wait.
    for (int i = 0; i < contestants.size() + (outcomes.isEmpty() ? 0 : 1); i++) {
      Optional<Contestant> contestant = contestants.stream().skip(i).findFirst();
      String name = contestant.map(own -> own.name).orElse(IDLE);
      ChildProcess child =
          new ChildProcess(
              jvmOptions,
              contestant.map(own -> own.classPath).orElse(List.of()),
              Math.round(timeoutSeconds * 1e9));
      long before = each * i;
      try {
        outcomes.put(
            name,
            child.run(
                contestant
                    .map(own -> plan(own.className, own.arguments, pcm, sampleRate))
                    .orElse(idle),
                nanos -> progress.update(before + Math.min(each - 1, nanos / 1_000_000), total)));
        output.put(name, List.copyOf(child.output));
      } catch (IOException e) {
        failures.put(name, String.valueOf(e.getMessage()));
      }
    }
    progress.update(total, total);
    return new Latencies(
        new LatencyReport(idle, jvmOptions, Machine.processor(), outcomes, failures), output);
  }

  private Plan plan(String className, List<String> arguments, short[] pcm, int sampleRate) {
    return new Plan(
        className,
        arguments,
        pcm,
        sampleRate,
        (int) Math.round(frameMillis * sampleRate / 1000),
        Math.round(frameMillis * 1e6),
        Math.round(coldSeconds.orElse(Math.min(SHORT_SECONDS, seconds)) * 1e9),
        Math.round(Math.min(SHORT_SECONDS, seconds) * 1e9),
        Math.round(seconds * 1e9),
        streams,
        findsStreams && !className.isEmpty());
  }
}
