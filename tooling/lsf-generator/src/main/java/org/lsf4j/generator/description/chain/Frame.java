package org.lsf4j.generator.description.chain;

import java.util.List;
import org.lsf4j.generator.language.Arithmetic;
import org.lsf4j.generator.language.Index;
import org.lsf4j.generator.language.Part;
import org.lsf4j.generator.language.Row;

/**
 * The rows that stages hand to each other.
 *
 * <p>A filter of order p splits into two palindromic polynomials. Half of each, g[0..n] with g[0] =
 * 1, says it all. The sum owns LSFs 0, 2, 4, ... and the difference owns 1, 3, 5, ...
 */
public final class Frame {
  public static final Part SUM = new Part("sum", p -> p.plus(1).halved());
  public static final Part DIFFERENCE = new Part("difference", Index::halved);
  public static final List<Part> HALVES = List.of(SUM, DIFFERENCE);

  /** The filter. Stages take a[0] to be 1 and do not read it. */
  public static final Row FILTER = new Row("a", Row.Kind.INPUT, p -> p.plus(1));

  public static final Row RESULT = new Row("out", Row.Kind.OUTPUT, p -> p);

  /** Of each half: g. Its first element is neither written nor read. */
  public static final Row SERIES = new Row("series", Row.Kind.STATE, n -> n.plus(1));

  /** Of each half: the estimates, as x during Q-D and then as y = 2 cos w, descending. */
  public static final Row ROOTS = new Row("roots", Row.Kind.STATE, n -> n);

  /** All roots in the order of their LSFs, between 2 and -2. */
  private static final Row MERGED = new Row("merged", Row.Kind.SCRATCH, p -> p.plus(2));

  private Frame() {}

  /** Visits each root: its half, its place there, and the number of its LSF. */
  public static void eachRoot(Arithmetic m, Index p, RootVisitor visitor) {
    for (Part half : HALVES) {
      int first = HALVES.indexOf(half);
      m.each(0, half.size().apply(p), k -> visitor.visit(half, k, k.twice().plus(first)));
    }
  }

  /** Returns a row that holds 2, then the root of each LSF, then -2. */
  public static Row merge(Arithmetic m, Index p) {
    m.write(MERGED, Index.of(0), m.constant(2));
    eachRoot(m, p, (half, k, lsf) -> m.write(MERGED, lsf.plus(1), m.read(ROOTS.of(half), k)));
    m.write(MERGED, p.plus(1), m.constant(-2));
    return MERGED;
  }

  /** See {@link #eachRoot}. */
  public interface RootVisitor {
    void visit(Part half, Index k, Index lsf);
  }
}
