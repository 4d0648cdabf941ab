package org.crackcurve.fit;

import org.crackcurve.curve.Coefficient;
import org.crackcurve.curve.Interval;

/**
 * A coefficient that a fit may move, with what is believed of it beforehand. For a logarithmic one,
 * the mean, spread and bounds are of its log10.
 *
 * @param material whose coefficient it is; empty if the family shares it
 */
record Unknown(
    Coefficient coefficient,
    String material,
    boolean logarithmic,
    double mean,
    double spread,
    Interval bounds) {

  static Unknown linear(
      Coefficient coefficient, double mean, double spread, double min, double max) {
    return new Unknown(coefficient, "", false, mean, spread, new Interval(min, max));
  }

  /** The usual value and the bounds are given as they are, and the spread in decades. */
  static Unknown logarithmic(
      Coefficient coefficient, double usual, double spread, double min, double max) {
    return new Unknown(
        coefficient, "", true, Math.log10(usual), spread, new Interval(min, max).map(Math::log10));
  }

  /** A level or a position, of which nothing is known but where the fit starts. */
  static Unknown near(Coefficient coefficient, double start, double decades) {
    double mean = Math.log10(start);
    return new Unknown(
        coefficient, "", true, mean, decades, new Interval(mean - 5 * decades, mean + 5 * decades));
  }

  Unknown of(String owner) {
    return new Unknown(coefficient, owner, logarithmic, mean, spread, bounds);
  }

  boolean appliesTo(String name) {
    return material.isEmpty() || material.equals(name);
  }

  double value(double parameter) {
    return logarithmic ? Math.pow(10, parameter) : parameter;
  }

  double parameter(double value) {
    return bounds.clamp(logarithmic ? Math.log10(value) : value);
  }
}
