package org.lsf4j.roots.internal;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.apache.commons.numbers.complex.Complex;

/** Polynomials and truncated power series, as arrays in ascending powers. */
public final class Series {
  private Series() {}

  /** Cuts off, or pads with zeros. */
  public static Complex[] resize(Complex[] a, int count) {
    return generate(count, i -> i < a.length ? a[i] : Complex.ZERO);
  }

  public static Complex[] generate(int count, IntFunction<Complex> term) {
    Complex[] a = new Complex[count];
    Arrays.setAll(a, term);
    return a;
  }

  public static Complex[] reverse(Complex[] a) {
    return generate(a.length, i -> a[a.length - 1 - i]);
  }

  public static Complex[] derivative(Complex[] a) {
    return generate(a.length - 1, i -> a[i + 1].multiply(i + 1));
  }

  public static Complex[] multiply(Complex[] a, Complex[] b, int count) {
    Complex[] product = generate(count, i -> Complex.ZERO);
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < b.length && i + j < count; j++) {
        product[i + j] = product[i + j].add(a[i].multiply(b[j]));
      }
    }
    return product;
  }

  /** Returns as many terms of a / b as a has, by forward substitution. */
  public static Complex[] divide(Complex[] a, Complex[] b) {
    Complex[] quotient = a.clone();
    for (int i = 0; i < a.length; i++) {
      for (int j = 1; j <= i && j < b.length; j++) {
        quotient[i] = quotient[i].subtract(b[j].multiply(quotient[i - j]));
      }
      quotient[i] = quotient[i].divide(b[0]);
    }
    return quotient;
  }
}
