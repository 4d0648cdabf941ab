package org.crackcurve.numerics;

import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;

/** Polynomials as handbooks print them. */
public final class Polynomial {
  private Polynomial() {}

  /** Takes the coefficients from the constant one up. */
  public static double at(double x, double... coefficients) {
    return new PolynomialFunction(coefficients).value(x);
  }
}
