package org.lsf4j.quantizer.internal.search;

import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.lsf4j.quantizer.internal.model.Table;

/**
 * The inner loops of a search. {@link PlainKernels} is the reference, and {@code lsf-simd} has
 * another with the same bits. So every sum runs in the order of the rows, one term at a time.
 */
public abstract class SearchKernels {
  /** A class that made its own subclass while it is initialised could deadlock. */
  private static final class Installed {
    static volatile SearchKernels kernels = new PlainKernels();
  }

  /** The tables of each codebook in use, which new kernels must prepare. */
  private static final Map<Object, List<Table>> TABLES = new WeakHashMap<>();

  protected SearchKernels() {}

  /** Returns those that every search uses. */
  public static SearchKernels current() {
    return Installed.kernels;
  }

  /** Switches every search, from its next frame on. */
  public static synchronized void install(SearchKernels kernels) {
    TABLES.values().forEach(tables -> tables.forEach(kernels::prepare));
    Installed.kernels = kernels;
  }

  /** Has a codebook's tables prepared for these kernels and later ones, for as long as it lives. */
  public static synchronized void register(Object codebook, List<Table> tables) {
    TABLES.put(codebook, tables);
    tables.forEach(current()::prepare);
  }

  /** Does now whatever a search through this table would have to allocate for. */
  public void prepare(Table table) {}

  /** Writes {@code start[i] + offset}, plus {@code factors[j] * c} for each value c of column i. */
  public abstract void addLinear(
      float[] start, float offset, Table table, float[] factors, float[] sum);

  /**
   * Writes {@code offset}, plus {@code (weights[j] * c + factors[j]) * c} for each value c of
   * column i.
   */
  public abstract void addQuadratic(
      float offset, Table table, float[] weights, float[] factors, float[] sum);

  /**
   * Cuts the first {@code count} values into runs of {@code width}, and adds the squares of each
   * run in turn to the first {@code width} sums.
   */
  public abstract void foldSquares(float[] values, int count, int width, float[] sum);

  /**
   * Writes the {@code wanted} least keys of the first {@code count} costs, in rising order. A key
   * is the bits of a cost, with those in {@code itemMask} replaced by its index plus {@code
   * firstItem}.
   *
   * @param costs which may be overwritten
   * @param scratch holds an int for each 16 costs, and at least three
   */
  public abstract void selectLeast(
      float[] costs,
      int count,
      int firstItem,
      int itemMask,
      int wanted,
      int[] scratch,
      int[] least);
}
