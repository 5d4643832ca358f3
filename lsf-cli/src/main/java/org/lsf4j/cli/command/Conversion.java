package org.lsf4j.cli.command;

import java.util.Optional;
import org.lsf4j.cli.option.Unit;
import org.lsf4j.core.LsfSolver;
import org.lsf4j.core.LsfStatus;
import org.lsf4j.core.LsfToLpc;
import org.lsf4j.core.Reflection;

/** One direction of {@code convert}, which also notices signs of a wrong convention. */
sealed interface Conversion {
  LsfStatus apply(double[] in, double[] out);

  String explain(LsfStatus status);

  Optional<String> hint(long frames);

  /** Filters to LSFs. */
  final class ToLsf implements Conversion {
    private final LsfSolver solver;
    private final Unit unit;
    private final double rate;
    private long unstable;

    ToLsf(LsfSolver solver, Unit unit, double rate) {
      this.solver = solver;
      this.unit = unit;
      this.rate = rate;
    }

    @Override
    public LsfStatus apply(double[] a, double[] out) {
      LsfStatus status = solver.solve(a, out);
      unit.fromRadians(out, rate, out);
      unstable += status == LsfStatus.UNSTABLE ? 1 : 0;
      return status;
    }

    @Override
    public String explain(LsfStatus status) {
      return Tally.explain(status);
    }

    @Override
    public Optional<String> hint(long frames) {
      return Optional.of(
              "most rows are unstable; see --no-leading-one, --gain-first, --negate and --to lpc")
          .filter(hint -> 2 * unstable > frames);
    }
  }

  /** LSFs to filters. */
  final class ToLpc implements Conversion {
    private final LsfToLpc converter;
    private final Reflection reflection;
    private final Unit unit;
    private final double rate;
    private long unstable;
    private long low;

    ToLpc(int order, Unit unit, double rate) {
      converter = new LsfToLpc(order);
      reflection = new Reflection(order);
      this.unit = unit;
      this.rate = rate;
    }

    @Override
    public LsfStatus apply(double[] lsf, double[] a) {
      unit.toRadians(lsf, rate);
      LsfStatus status = converter.convert(lsf, a);
      low += status == LsfStatus.OK && lsf.length > 2 && lsf[lsf.length - 1] < 1 ? 1 : 0;
      if (status == LsfStatus.OK && !reflection.isStable(a)) {
        status = LsfStatus.UNSTABLE;
      }
      unstable += status == LsfStatus.UNSTABLE ? 1 : 0;
      return status;
    }

    @Override
    public String explain(LsfStatus status) {
      return status == LsfStatus.UNSTABLE
          ? status + ": the LSFs are out of order or range, or too crowded for a stable filter"
          : status + ": a value is NaN or infinite";
    }

    @Override
    public Optional<String> hint(long frames) {
      if (2 * unstable > frames) {
        return Optional.of("most rows are unstable; see --unit, --rate and --gain-first");
      }
      return Optional.of("warning: the LSFs all lie under 1 rad; are they in another --unit?")
          .filter(hint -> frames > 0 && low == frames);
    }
  }
}
