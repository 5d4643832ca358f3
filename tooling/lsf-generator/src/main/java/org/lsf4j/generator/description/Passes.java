package org.lsf4j.generator.description;

import static org.lsf4j.generator.language.Step.eachPart;
import static org.lsf4j.generator.language.Step.run;

import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.lsf4j.generator.description.chain.Angles;
import org.lsf4j.generator.description.chain.Fold;
import org.lsf4j.generator.description.chain.Frame;
import org.lsf4j.generator.description.chain.QuotientDifference;
import org.lsf4j.generator.description.chain.SumAndDifference;
import org.lsf4j.generator.description.inverse.Factors;
import org.lsf4j.generator.description.lattice.Stability;
import org.lsf4j.generator.description.refine.Leap;
import org.lsf4j.generator.description.refine.Proof;
import org.lsf4j.generator.description.refine.Sweep;
import org.lsf4j.generator.language.Arithmetic;
import org.lsf4j.generator.language.Index;
import org.lsf4j.generator.language.KernelSpec;
import org.lsf4j.generator.language.Pass;
import org.lsf4j.generator.language.Stage;
import org.lsf4j.generator.language.Step;

/**
 * The stages in their order. The paper's method is the chain without the brackets:
 *
 * <pre>
 * sum and difference -> fold -> Q-D steps -> [leap -> sweeps -> proof] -> angles
 * </pre>
 */
public final class Passes {
  private static final Step SPLIT = run("split", SumAndDifference::split);
  private static final Stage STEP = new Stage("step", QuotientDifference::step);
  private static final Stage SWEEP = new Stage("sweep", Sweep::run);
  private static final Step WEIGH = run("weigh", Sweep::weigh);

  private static final KernelSpec PAPER =
      new KernelSpec(
          "Paper",
          "Petrinović's method as published, and a quick test of stability.",
          Frame.HALVES,
          List.of(
              new Pass(
                  "plainlyStable",
                  "Tells whether the filter is stable by more than rounding could account for.",
                  List.of("margin"),
                  run("stepDown", Stability::run)),
              new Pass(
                  "estimate",
                  "Estimates the roots in a fixed number of Q-D steps.",
                  List.of("steps", "warp"),
                  SPLIT,
                  eachPart(
                      run("begin", both(Fold::anyWarp, QuotientDifference::firstStep)),
                      new Step.Repeat("steps", 1, STEP),
                      run("undoWarp", Angles::undoAnyWarp))),
              new Pass(
                  "finish",
                  "Writes the LSFs if the roots are in order.",
                  List.of("unit", "gap"),
                  run("checkOrder", Angles::checkOrder),
                  Angles.WRITE),
              new Pass(
                  "halve",
                  "Fills the two series, for a search that is written by hand.",
                  List.of(),
                  SPLIT)),
          Map.of(),
          24,
          12,
          24);

  private static final KernelSpec CHECKED =
      new KernelSpec(
          "Checked",
          "Q-D at alpha 1, refined and proven.",
          Frame.HALVES,
          List.of(
              new Pass(
                  "estimate",
                  "Estimates the roots in two or more Q-D steps, of which the last is a leap.",
                  List.of("steps", "rounding"),
                  SPLIT,
                  eachPart(
                      WEIGH,
                      run("begin", both(Fold::fullWarp, QuotientDifference::firstStep)),
                      new Step.Repeat("steps", 2, STEP),
                      run("leap", both(Leap::run, Angles::undoFullWarp)))),
              new Pass(
                  "refine",
                  "Improves the roots, and writes the LSFs if they are proven. It can run again.",
                  List.of("sweeps", "polishes", "unit", "edge", "sharpness", "margin"),
                  eachPart(new Step.Repeat("sweeps", 1, SWEEP), run("lastSweep", Sweep::measure)),
                  run("prove", Proof::run),
                  eachPart(new Step.Repeat("polishes", 0, SWEEP)),
                  Angles.WRITE),
              new Pass(
                  "halve",
                  "Makes ready to refine estimates that come from elsewhere.",
                  List.of("rounding"),
                  SPLIT,
                  eachPart(WEIGH))),
          Proof.CONSTANTS,
          32,
          24,
          64);

  private static final KernelSpec INVERSE =
      new KernelSpec(
          "Inverse",
          "From LSFs to their filter.",
          Frame.HALVES,
          List.of(
              new Pass(
                  "factor",
                  "Finds the factors, and tells whether the LSFs are so far apart that their rounded filter is stable.",
                  List.of("rounding"),
                  run("findCosines", Factors::cosines),
                  run("checkGaps", Factors::requireRoomForRounding)),
              new Pass(
                  "multiply",
                  "Multiplies the factors of each half in the order in which they stand.",
                  List.of(),
                  eachPart(run("product", Factors::multiply)),
                  run("join", Factors::join))),
          Map.of(),
          24,
          0,
          0);

  public static final List<KernelSpec> ALL = List.of(PAPER, CHECKED, INVERSE);

  private Passes() {}

  /** Two stages as one, so that what they hand over can stay in registers. */
  private static BiConsumer<Arithmetic, Index> both(
      BiConsumer<Arithmetic, Index> first, BiConsumer<Arithmetic, Index> second) {
    return first.andThen(second);
  }
}
