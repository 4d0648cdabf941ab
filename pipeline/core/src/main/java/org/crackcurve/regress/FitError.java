package org.crackcurve.regress;

import java.io.Serializable;

/** The root mean square error of log10 da/dN over measured points, each error capped at 1. */
public record FitError(long points, double sumOfSquares) implements Serializable {
  public static final FitError NONE = new FitError(0, 0);

  /** An error above this, a factor of two, deserves a warning. */
  private static final double POOR = 0.3;

  /** Limits an error to one decade. A point with no finite prediction counts as that. */
  public static double capped(double error) {
    return Math.abs(error) < 1 ? error : Math.copySign(1, error);
  }

  static double squared(double error) {
    return capped(error) * capped(error);
  }

  public FitError plus(FitError other) {
    return new FitError(points + other.points, sumOfSquares + other.sumOfSquares);
  }

  /** Returns the error in decades. */
  public double rms() {
    return Math.sqrt(sumOfSquares / points);
  }

  public boolean poor() {
    return rms() > POOR;
  }
}
