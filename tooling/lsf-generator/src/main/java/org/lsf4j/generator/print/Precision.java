package org.lsf4j.generator.print;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.lsf4j.generator.language.Operation;

/** How arithmetic is spelled for a primitive type. */
public enum Precision {
  DOUBLE("double", ""),
  FLOAT("float", "Float");

  private final String type;
  private final String prefix;

  Precision(String type, String prefix) {
    this.type = type;
    this.prefix = prefix;
  }

  public String type() {
    return type;
  }

  /** Returns what a class of this precision has in front of its name. */
  public String prefix() {
    return prefix;
  }

  public String literal(double value) {
    // Double.toString differs between JDKs, and the build must not.
    int digits = this == DOUBLE ? 17 : 9;
    BigDecimal exact = new BigDecimal(this == DOUBLE ? value : (float) value);
    return exact.round(new MathContext(digits)).stripTrailingZeros().toString() + type.charAt(0);
  }

  public String expression(Operation operation, List<String> operands) {
    String x = operands.get(0);
    return switch (operation) {
      case ADD, SUBTRACT, MULTIPLY, DIVIDE ->
          "(" + x + " " + operation.symbol + " " + operands.get(1) + ")";
      case SQUARE_ROOT -> (this == FLOAT ? "(float) " : "") + "Math.sqrt(" + x + ")";
      case ABSOLUTE -> "Math.abs(" + x + ")";
    };
  }
}
