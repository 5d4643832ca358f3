package org.lsf4j.eval;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.lsf4j.core.LsfSolver;
import org.lsf4j.eval.internal.model.Method;
import org.lsf4j.eval.internal.model.ScoringRules;
import org.lsf4j.eval.internal.report.ReportText;
import org.lsf4j.eval.internal.study.SystemInfo;
import org.lsf4j.quantizer.LossyLine;
import org.lsf4j.quantizer.LsfCodebook;
import org.lsf4j.quantizer.SearchEffort;
import org.lsf4j.quantizer.VectorDecoder;
import org.lsf4j.quantizer.VectorQuantizer;

/** A solver or quantiser to be judged. Instances are immutable. */
public final class Candidate {
  /** A quantiser and whatever lies between its two ends. */
  public interface Transmission {
    /**
     * Starts a stream, of up to 524 consecutive frames of one file. It is called on several
     * threads.
     *
     * @param order of the frames
     * @param seed for any random damage. It depends on those frames alone, so every candidate gets
     *     the same.
     * @return a function that replaces LSFs in radians by the receiver's
     */
    Consumer<double[]> start(int order, long seed);
  }

  final Method method;

  private Candidate(Method method) {
    this.method = method;
  }

  /**
   * {@return a solver as a candidate}
   *
   * @param name what the reports call it
   * @param solvers makes a new solver for an order; called on several threads
   */
  public static Candidate of(String name, IntFunction<LsfSolver> solvers) {
    return new Candidate(
        new Method(new SystemInfo(name, 0, false, Optional.empty()), null, solvers, null));
  }

  /**
   * {@return the paper's method as a candidate, which the reports plot against its settings}
   *
   * @param alpha 0 to 1
   * @param iterations 1 to 10,000
   */
  public static Candidate quotientDifference(double alpha, int iterations) {
    IntFunction<LsfSolver> solvers =
        order -> LsfSolver.quotientDifference(order, alpha, iterations);
    LsfSolver unused = solvers.apply(1); // Checks the settings now.
    return new Candidate(
        new Method(
            new SystemInfo(
                "qd alpha=" + ReportText.plain(alpha) + " steps=" + iterations,
                0,
                false,
                Optional.empty()),
            new Method.QdSetting(alpha, iterations),
            solvers,
            null));
  }

  /**
   * {@return this candidate's solver followed by a quantiser}
   *
   * @param label what the reports call the quantiser
   * @param quantizers makes, for an order, a new function that replaces LSFs in radians by their
   *     quantised values. Each gets up to 524 consecutive frames of one file, quiet ones too, so it
   *     may predict from frame to frame.
   */
  public Candidate quantized(String label, IntFunction<Consumer<double[]>> quantizers) {
    return transmitted(label, (order, seed) -> quantizers.apply(order));
  }

  /**
   * {@return this candidate's solver followed by a quantiser and a line that may damage its codes}
   *
   * @param label what the reports call the two
   * @param transmission makes them
   */
  public Candidate transmitted(String label, Transmission transmission) {
    Method.Quantizers quantizers =
        (order, seed) -> {
          Consumer<double[]> stream = transmission.start(order, seed);
          return lsf -> {
            stream.accept(lsf);
            return true;
          };
        };
    return new Candidate(
        new Method(
            new SystemInfo(name() + " + " + label, 0, true, Optional.empty()),
            null,
            method.solvers(),
            quantizers));
  }

  /**
   * {@return this candidate's solver followed by a vector quantiser and a line} The reports give
   * the codebook, its bits, the effort and the loss that came about.
   *
   * @param label what the reports call the codebook
   * @param codebook of the order and the sample rate of the analysis
   * @param effort of the search
   * @param line {@link Line#CLEAN} for the quantiser alone
   */
  public Candidate coded(String label, LsfCodebook codebook, SearchEffort effort, Line line) {
    SystemInfo.Coding coding =
        new SystemInfo.Coding(
            name().equals("exact") ? "" : name(),
            label,
            codebook.id(),
            codebook.sampleRate(),
            codebook.warp(),
            effort.name().toLowerCase(Locale.ROOT),
            line.lossPercent(),
            line.toString());
    Method.Quantizers quantizers =
        (order, seed) -> {
          VectorQuantizer sender = new VectorQuantizer(codebook, effort);
          VectorDecoder receiver = new VectorDecoder(codebook);
          LossyLine network = line.start(seed);
          return lsf -> network.send(sender.encode(lsf, lsf), receiver, lsf);
        };
    return new Candidate(
        new Method(
            new SystemInfo(
                coding.describe(codebook.bits()), codebook.bits(), true, Optional.of(coding)),
            null,
            method.solvers(),
            quantizers));
  }

  /** {@return what {@link Score#name} and the JSON report call it} */
  public String name() {
    return method.info().name();
  }

  /**
   * {@return this, with another name}
   *
   * @param name by which programs find its score
   */
  public Candidate named(String name) {
    return with(name, method.info().bits());
  }

  /**
   * {@return this, with the size of its code for the reports}
   *
   * @param bits for each frame, above 0
   */
  public Candidate withBits(int bits) {
    ScoringRules.require(bits > 0, "the bits must be above 0, not " + bits);
    return with(name(), bits);
  }

  private Candidate with(String name, int bits) {
    return new Candidate(
        new Method(
            new SystemInfo(name, bits, method.info().isQuantizer(), method.info().coding()),
            method.qd(),
            method.solvers(),
            method.quantizers()));
  }
}
