package org.lsf4j.eval.latency;

import java.util.List;
import org.lsf4j.eval.internal.model.ScoringRules;
import org.lsf4j.eval.internal.pacing.ChildProcess;

/**
 * Code whose latency is to be measured: a public class, with a public constructor of no arguments,
 * of one of three kinds.
 *
 * <ul>
 *   <li>A {@code Consumer<short[]>}. Each stream has its own, which gets a frame of PCM at each
 *       tick, in an array that is used again.
 *   <li>An {@link org.lsf4j.core.LsfSolver}. One serves all streams, and gets the audio's filters
 *       at its order.
 *   <li>A {@code Supplier} of either, for streams that share something. One is made, and asked for
 *       each stream's.
 * </ul>
 *
 * <p>Instances are immutable.
 */
public final class Contestant {
  final String name;
  final String className;
  final List<String> classPath;
  final List<String> arguments;

  private Contestant(
      String name, String className, List<String> classPath, List<String> arguments) {
    this.name = name;
    this.className = className;
    this.classPath = classPath;
    this.arguments = arguments;
  }

  /**
   * {@return a class of this program as a contestant}
   *
   * @param type it is loaded again in another JVM, so its static fields start afresh
   */
  public static Contestant of(Class<?> type) {
    return of(type.getName(), List.of(ChildProcess.placeOf(type)));
  }

  /**
   * {@return a class as a contestant, which this JVM never loads}
   *
   * @param className its binary name, with {@code $} before a nested class's
   * @param classPath jars and folders as {@code java} takes them, which come before this program's
   *     own
   */
  public static Contestant of(String className, List<String> classPath) {
    ScoringRules.require(!className.isBlank(), "a class needs a name");
    return new Contestant(className, className, List.copyOf(classPath), List.of());
  }

  /**
   * {@return this, with another name in the reports}
   *
   * @param label by default the class's name
   */
  public Contestant named(String label) {
    return new Contestant(label, className, classPath, arguments);
  }

  /**
   * {@return this, made by its public constructor of a {@code List<String>}}
   *
   * @param values at least one
   */
  public Contestant withArguments(List<String> values) {
    return new Contestant(name, className, classPath, List.copyOf(values));
  }
}
