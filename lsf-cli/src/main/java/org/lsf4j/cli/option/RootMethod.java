package org.lsf4j.cli.option;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.lsf4j.roots.Polynomial;
import org.lsf4j.roots.lsf.RootFinder;
import org.lsf4j.roots.simultaneous.SimultaneousMethod;

/** A method that {@code roots} can run alone: a family, or another of the simultaneous methods. */
public record RootMethod(String name, Function<Polynomial, List<Complex>> search) {
  private static final double PAPERS_ALPHA = 1.0 / 3;

  public static List<RootMethod> all() {
    return Stream.concat(
            Stream.of(RootFinder.values())
                .map(family -> new RootMethod(MethodName.spelt(family), family::estimates)),
            Stream.of(
                new RootMethod("mm", SimultaneousMethod.mm(PAPERS_ALPHA)::estimates),
                new RootMethod("mm-first-stage", SimultaneousMethod.mmFirstStage()::estimates),
                new RootMethod("weierstrass", SimultaneousMethod.weierstrass()::estimates)))
        .toList();
  }

  @Override
  public String toString() {
    return name;
  }

  /** Reads the option. */
  public static final class Converter extends Choices<RootMethod> {
    public Converter() {
      super(all());
    }
  }
}
