package org.crackcurve.curve;

/** How the K of the inflexion and of the threshold move with R: K = a·10^(b·g(R)). */
public final class RatioLaw {
  private static final double TANGENT_FROM = 0.85;
  private static final double EXPONENT = 0.8;

  private RatioLaw() {}

  /** Returns g(R) = R/(1 − R)^0.8, continued along its tangent beyond R = 0.85. */
  public static double abscissa(double r) {
    double at = Math.min(r, TANGENT_FROM);
    double scale = Math.pow(1 - at, -EXPONENT);
    return at * scale + (r - at) * scale * (1 + EXPONENT * at / (1 - at));
  }
}
