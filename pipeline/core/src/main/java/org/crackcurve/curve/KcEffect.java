package org.crackcurve.curve;

import java.io.Serializable;

/**
 * The acceleration towards fracture at one thickness: FKC = exp(amplitude·(K/onset − 1)^exponent).
 *
 * @param logOnset log10 of the Kmax at which it begins
 */
public record KcEffect(double logOnset, double amplitude, double exponent) implements Serializable {
  /** The thickness law of FKC is singular at 1 mm, so thinner sheet is evaluated at this one. */
  public static final double THINNEST = 1.5;

  private static final double LN_10 = Math.log(10);

  /** Applies the thickness law: amplitude A·T^B and exponent C/(T − 1) + D. */
  public static KcEffect at(
      double logOnset, double thickness, double a, double b, double c, double d) {
    double t = Math.max(thickness, THINNEST);
    return new KcEffect(logOnset, a * Math.pow(t, b), c / (t - 1) + d);
  }

  /** Returns log10 FKC at x = log10 Kmax. */
  public double logFactor(double x) {
    return x <= logOnset
        ? 0
        : amplitude * Math.pow(Math.exp((x - logOnset) * LN_10) - 1, exponent) / LN_10;
  }
}
