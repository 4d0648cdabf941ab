package org.crackcurve.curve;

import static org.crackcurve.curve.Coefficient.CLOSURE_POWER;
import static org.crackcurve.curve.Coefficient.CLOSURE_R;
import static org.crackcurve.curve.Coefficient.COMPRESSION;
import static org.crackcurve.curve.Coefficient.INFLEXION_A;
import static org.crackcurve.curve.Coefficient.INFLEXION_B;
import static org.crackcurve.curve.Coefficient.INFLEXION_COMPRESSION;
import static org.crackcurve.curve.Coefficient.INFLEXION_CP;
import static org.crackcurve.curve.Coefficient.INFLEXION_CV;
import static org.crackcurve.curve.Coefficient.INFLEXION_NP;
import static org.crackcurve.curve.Coefficient.INFLEXION_NV;
import static org.crackcurve.curve.Coefficient.TRANSITION_CT;
import static org.crackcurve.curve.Coefficient.TRANSITION_VT;

/**
 * The laws in R and thickness that place the lines of a curve, before any is moved to keep the
 * curve whole. Logarithms are to base 10. A law whose coefficients are absent gives NaN.
 */
public final class PointLaws {
  private static final double LN_10 = Math.log(10);

  private PointLaws() {}

  /** Returns the logarithm of the effective K over Kmax, for one of the constraint factors. */
  public static double logShare(Values c, Setting at, Coefficient alpha) {
    return c.get(CLOSURE_POWER) * at.closure().logShare(c.get(alpha))
        + c.get(CLOSURE_R) * RatioLaw.bow(at.r())
        + c.get(COMPRESSION) * RatioLaw.compression(at.r());
  }

  public static double logInflexion(Values c, Setting at) {
    return c.log(INFLEXION_A)
        + c.get(INFLEXION_B) * at.abscissa()
        - c.get(INFLEXION_COMPRESSION) * RatioLaw.compression(at.r());
  }

  public static double logInflexionRate(Values c, Setting at) {
    return c.log(INFLEXION_CV) + c.get(INFLEXION_NV) * at.r() / LN_10;
  }

  public static double inflexionSlope(Values c, Setting at) {
    return c.get(INFLEXION_CP) - c.get(INFLEXION_NP) * at.r();
  }

  public static double logTransitionRate(Values c, Setting at) {
    return c.log(TRANSITION_VT) + c.get(TRANSITION_CT) * at.logThickness();
  }
}
