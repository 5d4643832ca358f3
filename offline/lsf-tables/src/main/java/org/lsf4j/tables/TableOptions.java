package org.lsf4j.tables;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.lsf4j.core.LsfSolver;
import org.lsf4j.core.Warp;

/**
 * What the caller says of a table that does not say it itself. A table that says otherwise is
 * refused. Instances are immutable; each {@code with} method returns a changed copy.
 */
public final class TableOptions {
  /** Says nothing. */
  public static final TableOptions NONE = new TableOptions(Map.of());

  private final Map<Setting, Object> values;

  /** What can be said. Each prints as the method that says it. */
  public enum Setting {
    /** See {@link #withFormat}. */
    FORMAT("withFormat"),
    /** See {@link #withKind}. */
    KIND("withKind"),
    /** See {@link #withUnit}. */
    UNIT("withUnit"),
    /** See {@link #withOrder}. */
    ORDER("withOrder"),
    /** See {@link #withRate}. */
    RATE("withRate"),
    /** See {@link #withScale}. */
    SCALE("withScale"),
    /** See {@link #withGainFirst}. */
    GAIN_FIRST("withGainFirst"),
    /** See {@link #withNoLeadingOne}. */
    NO_LEADING_ONE("withNoLeadingOne"),
    /** See {@link #withNegated}. */
    NEGATED("withNegated"),
    /** See {@link #withWarp} and {@link #withMelWarp}. */
    WARP("withWarp"),
    /** See {@link #withGamma}. */
    GAMMA("withGamma");

    private final String method;

    Setting(String method) {
      this.method = method;
    }

    @Override
    public String toString() {
      return "TableOptions." + method;
    }
  }

  private TableOptions(Map<Setting, Object> values) {
    this.values = values;
  }

  private TableOptions with(Setting setting, Object value) {
    Map<Setting, Object> more = new EnumMap<>(Setting.class);
    more.putAll(values);
    more.put(setting, Objects.requireNonNull(value));
    return new TableOptions(Collections.unmodifiableMap(more));
  }

  /** {@return what has been said} */
  public Map<Setting, Object> values() {
    return values;
  }

  /**
   * {@return a copy that names the format}
   *
   * @param format only SPTK's streams need naming, and their order too
   */
  public TableOptions withFormat(TableFormat format) {
    return with(Setting.FORMAT, format);
  }

  /**
   * {@return a copy that says what a table with no header holds}
   *
   * @param kind one that holds a filter; by default LPC if the rows start with 1, and else LSFs
   */
  public TableOptions withKind(Kind kind) {
    require(kind.holdsFilter(), kind.noun() + " give no filter back, so they cannot be read");
    return with(Setting.KIND, kind);
  }

  /**
   * {@return a copy that names the unit of LSFs or ISFs}
   *
   * @param unit radians by default, unless the values belie that
   */
  public TableOptions withUnit(Unit unit) {
    return with(Setting.UNIT, unit);
  }

  /**
   * {@return a copy that gives the order}
   *
   * @param order 1 to 128
   */
  public TableOptions withOrder(int order) {
    require(order >= 1 && order <= LsfSolver.MAX_ORDER, "the order must be 1 to 128, not " + order);
    return with(Setting.ORDER, order);
  }

  /**
   * {@return a copy that gives the sample rate}
   *
   * @param hz above 0
   */
  public TableOptions withRate(double hz) {
    require(hz > 0 && Double.isFinite(hz), "the sample rate must be positive, not " + hz);
    return with(Setting.RATE, hz);
  }

  /**
   * {@return a copy whose coefficients are divided by a number}
   *
   * @param scale above 0; 4096 for Q12 and 65536 for Q16
   */
  public TableOptions withScale(double scale) {
    require(scale > 0 && Double.isFinite(scale), "the scale must be positive, not " + scale);
    return with(Setting.SCALE, scale);
  }

  /** {@return a copy whose rows start with a gain, before a filter's 1 or in its place} */
  public TableOptions withGainFirst() {
    return with(Setting.GAIN_FIRST, true);
  }

  /** {@return a copy whose filters are a1..ap} */
  public TableOptions withNoLeadingOne() {
    return with(Setting.NO_LEADING_ONE, true);
  }

  /** {@return a copy whose filters are predictors, with A(z) = 1 - a1/z - ...} */
  public TableOptions withNegated() {
    return with(Setting.NEGATED, true);
  }

  /**
   * {@return a copy whose filters lie on a warped axis}
   *
   * @param alpha as {@link Warp#withAlpha} takes it
   */
  public TableOptions withWarp(double alpha) {
    return with(Setting.WARP, Warp.NONE.withAlpha(alpha).alpha());
  }

  /** {@return a copy whose filters lie on the mel scale of the table's sample rate} */
  public TableOptions withMelWarp() {
    return with(Setting.WARP, "mel");
  }

  /**
   * {@return a copy whose filters are of a mel-generalised model}
   *
   * @param gamma as {@link Warp#withGamma} takes it
   */
  public TableOptions withGamma(double gamma) {
    return with(Setting.GAMMA, Warp.NONE.withGamma(gamma).gamma());
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new IllegalArgumentException(message);
    }
  }
}
