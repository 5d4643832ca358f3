package org.lsf4j.generator.language;

/** A number in a frame. Operations are rounded one by one, in the order written. */
public interface Value {
  Arithmetic arithmetic();

  default Value plus(Value other) {
    return arithmetic().apply(Operation.ADD, this, other);
  }

  default Value plus(double other) {
    return plus(arithmetic().constant(other));
  }

  default Value minus(Value other) {
    return arithmetic().apply(Operation.SUBTRACT, this, other);
  }

  default Value minus(double other) {
    return minus(arithmetic().constant(other));
  }

  /** Returns {@code other - this}. */
  default Value subtractedFrom(double other) {
    return arithmetic().constant(other).minus(this);
  }

  default Value times(Value other) {
    return arithmetic().apply(Operation.MULTIPLY, this, other);
  }

  default Value times(double other) {
    return times(arithmetic().constant(other));
  }

  default Value over(Value other) {
    return arithmetic().apply(Operation.DIVIDE, this, other);
  }

  default Value squareRoot() {
    return arithmetic().apply(Operation.SQUARE_ROOT, this);
  }

  default Value absolute() {
    return arithmetic().apply(Operation.ABSOLUTE, this);
  }

  /** Evaluates the polynomial with these ascending coefficients here, by Horner's rule. */
  default Value polynomial(double[] coefficients) {
    Value sum = arithmetic().constant(coefficients[coefficients.length - 1]);
    for (int power = coefficients.length - 2; power >= 0; power--) {
      sum = sum.times(this).plus(coefficients[power]);
    }
    return sum;
  }
}
