package org.crackcurve.curve;

import java.util.Arrays;
import java.util.Map;

/** Bare values of coefficients, unchecked and quick to copy: what an optimiser moves. */
public final class Values {
  private static final double[] NEUTRAL =
      Arrays.stream(Coefficient.values()).mapToDouble(Coefficient::neutral).toArray();

  private final double[] values;

  private Values(double[] values) {
    this.values = values;
  }

  public static Values of(Map<Coefficient, Estimate> estimates) {
    double[] values = NEUTRAL.clone();
    estimates.forEach((coefficient, estimate) -> values[coefficient.slot()] = estimate.value());
    return new Values(values);
  }

  /** Returns a value: the neutral one if an optional coefficient is absent, else NaN if absent. */
  public double get(Coefficient coefficient) {
    return values[coefficient.slot()];
  }

  public double log(Coefficient coefficient) {
    return Math.log10(get(coefficient));
  }

  /** Returns whether a required coefficient, and so its term, is there. */
  public boolean has(Coefficient required) {
    return !Double.isNaN(get(required));
  }

  public Values with(Coefficient coefficient, double value) {
    double[] copy = values.clone();
    copy[coefficient.slot()] = value;
    return new Values(copy);
  }

  /** Builds the curve at a thickness in mm and a stress ratio below 1. */
  public Curve curve(double thickness, double r) {
    return has(Coefficient.PARIS_N)
        ? new CurveConstruction(this, thickness, r).build()
        : StandardLaws.curve(this, thickness, r);
  }
}
