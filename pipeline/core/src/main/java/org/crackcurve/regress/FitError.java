package org.crackcurve.regress;

import java.io.Serializable;
import java.util.stream.IntStream;
import org.crackcurve.curve.Curve;
import org.crackcurve.model.Points;

/** The root mean square error of log10 da/dN over measured points, each error capped at 1. */
public record FitError(long points, double sumOfSquares) implements Serializable {
  public static final FitError NONE = new FitError(0, 0);

  /** An error above this, a factor of two, deserves a warning. */
  private static final double POOR = 0.3;

  public static FitError of(Points measured, Curve curve) {
    double[] x = measured.logKmax();
    double[] y = measured.logRate();
    return new FitError(
        x.length,
        IntStream.range(0, x.length).mapToDouble(i -> squared(y[i] - curve.logRate(x[i]))).sum());
  }

  static double squared(double error) {
    return Math.abs(error) < 1 ? error * error : 1;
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
