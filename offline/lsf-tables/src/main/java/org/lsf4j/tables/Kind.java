package org.lsf4j.tables;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lsf4j.core.Cepstrum;
import org.lsf4j.core.Formants;
import org.lsf4j.core.Isf;
import org.lsf4j.core.LsfSolver;
import org.lsf4j.core.LsfStatus;
import org.lsf4j.core.LsfToLpc;
import org.lsf4j.core.Reflection;

/** What the rows of a table hold. Every conversion between kinds leads through the filter. */
public enum Kind {
  /** Line spectrum frequencies, in a {@link Unit}. */
  LSF("LSFs"),
  /** AMR-WB's immittance spectral frequencies, in a {@link Unit}. */
  ISF("ISFs"),
  /** Filters {@code [1, a1..ap]}. */
  LPC("LPC"),
  /** Reflection coefficients, with kp = ap. */
  REFLECTION("reflection coefficients"),
  /** The cepstrum of gain / A(z). It gives no filter back. */
  CEPSTRUM("cepstra"),
  /** Frequencies and bandwidths in Hz. They give no filter back. */
  FORMANTS("formants");

  /**
   * Digital silence has no gain to take the logarithm of, so its cepstrum is given this one: -200
   * dB.
   */
  private static final double LEAST_GAIN = 1e-10;

  private final String noun;

  /** Converts one frame. Use an instance on one thread. */
  public interface Conversion {
    /**
     * {@return whether the output holds the answer}
     *
     * @param in a frame, with angles in radians
     * @param gain of the frame; only a cepstrum needs it
     * @param out receives the other kind's values
     */
    LsfStatus apply(double[] in, double gain, double[] out);
  }

  Kind(String noun) {
    this.noun = noun;
  }

  /** {@return what messages call such values} */
  public String noun() {
    return noun;
  }

  /** {@return whether the values are angles, which a {@link Unit} applies to} */
  public boolean hasUnit() {
    return this == LSF || this == ISF;
  }

  /** {@return whether a filter can be made of a row} */
  public boolean holdsFilter() {
    return this != CEPSTRUM && this != FORMANTS;
  }

  /**
   * {@return the names of the columns}
   *
   * @param size the order, the last cepstral coefficient, or the number of formants
   */
  public List<String> columns(int size) {
    return IntStream.rangeClosed(this == LPC || this == CEPSTRUM ? 0 : 1, size)
        .boxed()
        .flatMap(
            i ->
                switch (this) {
                  case LSF, ISF -> Stream.of(toString() + i);
                  case LPC -> Stream.of("a" + i);
                  case REFLECTION -> Stream.of("k" + i);
                  case CEPSTRUM -> Stream.of("c" + i);
                  case FORMANTS -> Stream.of("f" + i, "b" + i);
                })
        .toList();
  }

  /**
   * {@return the conversion of such a row to its filter}
   *
   * @param order of the filter
   * @throws IllegalArgumentException unless this {@link #holdsFilter}
   */
  public Conversion toFilter(int order) {
    return switch (this) {
      case LSF -> ignoringGain(new LsfToLpc(order)::convert);
      case ISF -> ignoringGain(new Isf(order)::toLpc);
      case LPC -> ignoringGain(Kind::copy);
      case REFLECTION -> {
        Reflection test = new Reflection(order);
        yield (k, gain, a) -> {
          Reflection.toLpc(k, a);
          return !Arrays.stream(k).allMatch(Double::isFinite)
              ? LsfStatus.NOT_FINITE
              : test.isStable(a) ? LsfStatus.OK : LsfStatus.UNSTABLE;
        };
      }
      case CEPSTRUM, FORMANTS -> throw new IllegalArgumentException(noun + " give no filter back");
    };
  }

  /**
   * {@return the conversion of a filter to such a row}
   *
   * @param solver of the filter's order; only LSFs use it
   * @param sampleRate in Hz; only formants need it
   */
  public Conversion fromFilter(LsfSolver solver, double sampleRate) {
    int order = solver.order();
    return switch (this) {
      case LSF -> ignoringGain(solver::solve);
      case ISF -> ignoringGain(new Isf(order)::fromLpc);
      case LPC -> ignoringGain(Kind::copy);
      case REFLECTION -> ignoringGain(new Reflection(order)::fromLpc);
      case FORMANTS -> ignoringGain(new Formants(order, sampleRate)::fromLpc);
      case CEPSTRUM -> {
        Cepstrum cepstrum = new Cepstrum(order);
        yield (a, gain, c) -> cepstrum.fromLpc(a, Math.max(LEAST_GAIN, gain), c);
      }
    };
  }

  private static Conversion ignoringGain(BiFunction<double[], double[], LsfStatus> step) {
    return (in, gain, out) -> step.apply(in, out);
  }

  private static LsfStatus copy(double[] in, double[] out) {
    System.arraycopy(in, 0, out, 0, in.length);
    return LsfStatus.OK;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
