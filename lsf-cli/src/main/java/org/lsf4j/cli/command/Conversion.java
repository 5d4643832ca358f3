package org.lsf4j.cli.command;

import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import org.lsf4j.cli.io.Tally;
import org.lsf4j.cli.table.RowReader;
import org.lsf4j.cli.table.Unit;
import org.lsf4j.core.Isf;
import org.lsf4j.core.LsfSolver;
import org.lsf4j.core.LsfStatus;
import org.lsf4j.core.LsfToLpc;
import org.lsf4j.core.Reflection;

/** One direction of {@code convert}, which also notices signs of a wrong convention. */
sealed interface Conversion {
  LsfStatus apply(double[] in, double[] out);

  String explain(LsfStatus status);

  Optional<String> hint(long frames);

  /** What a table can be turned into. */
  enum Target {
    LSF,
    LPC,
    ISF
  }

  /** Every way leads through the filter. */
  static Conversion between(
      RowReader.Content from,
      Target to,
      int p,
      IntFunction<LsfSolver> solvers,
      Unit unit,
      Unit writtenUnit,
      double rate)
      throws IOException {
    if (p < 2 && (to == Target.ISF || from == RowReader.Content.ISF)) {
      throw new IOException("its rows have order 1, and ISFs need 2 or more");
    }
    if (to == Target.LPC) {
      return toFilter(from, p, unit, rate);
    }
    Conversion onward =
        new FromLpc(
            to == Target.ISF ? new Isf(p)::fromLpc : solvers.apply(p)::solve, writtenUnit, rate);
    return from.isDerived()
        ? new Chain(toFilter(from, p, unit, rate), new double[p + 1], onward)
        : onward;
  }

  private static Conversion toFilter(RowReader.Content from, int p, Unit unit, double rate) {
    return switch (from) {
      case ISF -> new ToLpc(new Isf(p)::toLpc, from, p, unit, rate);
      case REFLECTION -> new ToLpc(Conversion::stepUp, from, p, Unit.RAD, rate);
      default -> new ToLpc(new LsfToLpc(p)::convert, RowReader.Content.LSF, p, unit, rate);
    };
  }

  private static LsfStatus stepUp(double[] k, double[] a) {
    Reflection.toLpc(k, a);
    return Arrays.stream(k).allMatch(Double::isFinite) ? LsfStatus.OK : LsfStatus.NOT_FINITE;
  }

  /** A library's method that does the work. */
  interface Step {
    LsfStatus apply(double[] in, double[] out);
  }

  /** To a filter, and onward from it. */
  final class Chain implements Conversion {
    private final Conversion first;
    private final double[] filter;
    private final Conversion second;
    private Conversion last;

    Chain(Conversion first, double[] filter, Conversion second) {
      this.first = first;
      this.filter = filter;
      this.second = second;
      last = first;
    }

    @Override
    public LsfStatus apply(double[] in, double[] out) {
      LsfStatus status = first.apply(in, filter);
      last = status == LsfStatus.OK ? second : first;
      return status == LsfStatus.OK ? second.apply(filter, out) : status;
    }

    @Override
    public String explain(LsfStatus status) {
      return last.explain(status);
    }

    @Override
    public Optional<String> hint(long frames) {
      return first.hint(frames);
    }
  }

  /** Filters to LSFs or ISFs. */
  final class FromLpc implements Conversion {
    private final Step solver;
    private final Unit unit;
    private final double rate;
    private long unstable;

    FromLpc(Step solver, Unit unit, double rate) {
      this.solver = solver;
      this.unit = unit;
      this.rate = rate;
    }

    @Override
    public LsfStatus apply(double[] a, double[] out) {
      LsfStatus status = solver.apply(a, out);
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

  /** LSFs, ISFs or reflection coefficients to filters. */
  final class ToLpc implements Conversion {
    private final Step converter;
    private final RowReader.Content from;
    private final Reflection reflection;
    private final Unit unit;
    private final double rate;
    private long unstable;
    private long low;

    ToLpc(Step converter, RowReader.Content from, int order, Unit unit, double rate) {
      this.converter = converter;
      this.from = from;
      reflection = new Reflection(order);
      this.unit = unit;
      this.rate = rate;
    }

    @Override
    public LsfStatus apply(double[] lsf, double[] a) {
      unit.toRadians(lsf, rate);
      LsfStatus status = converter.apply(lsf, a);
      low +=
          status == LsfStatus.OK
                  && from == RowReader.Content.LSF
                  && lsf.length > 2
                  && lsf[lsf.length - 1] < 1
              ? 1
              : 0;
      if (status == LsfStatus.OK && !reflection.isStable(a)) {
        status = LsfStatus.UNSTABLE;
      }
      unstable += status == LsfStatus.UNSTABLE ? 1 : 0;
      return status;
    }

    @Override
    public String explain(LsfStatus status) {
      return status == LsfStatus.UNSTABLE
          ? status
              + ": the "
              + from.noun
              + " are out of order or range, or too crowded for a stable filter"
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
