package org.crackcurve.numerics;

/** The Cauchy loss, in the form that a least-squares optimiser takes. */
public final class Cauchy {
  private Cauchy() {}

  /** Shrinks a residual so that its square is the loss. One well within {@code width} stays. */
  public static double shrink(double residual, double width) {
    double z = residual / width;
    return Math.copySign(width * Math.sqrt(Math.log(1 + z * z)), z);
  }
}
