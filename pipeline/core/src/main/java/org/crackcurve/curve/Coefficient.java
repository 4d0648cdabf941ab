package org.crackcurve.curve;

/**
 * The named coefficients of a material curve. A curve has all the coefficients of a zone or none.
 */
public enum Coefficient implements Identified {
  PARIS_N(Zone.PARIS_1, "1"),
  PARIS_C_EFF(Zone.PARIS_1, "(m/cycle)/(MPa*sqrt(m))^paris_n"),
  ALPHA_1(Zone.PARIS_1, "1"),
  THRESHOLD_K(Zone.NEAR_THRESHOLD, "MPa*sqrt(m)"),
  THRESHOLD_B(Zone.NEAR_THRESHOLD, "1"),
  THRESHOLD_SLOPE(Zone.NEAR_THRESHOLD, "1"),
  LOWER_C(Zone.LOWER_LINE, "(m/cycle)/(MPa*sqrt(m))^lower_n"),
  LOWER_N(Zone.LOWER_LINE, "1"),
  INFLEXION_A(Zone.INFLEXION, "MPa*sqrt(m)"),
  INFLEXION_B(Zone.INFLEXION, "1"),
  INFLEXION_CV(Zone.INFLEXION, "m/cycle"),
  INFLEXION_NV(Zone.INFLEXION, "1"),
  INFLEXION_CP(Zone.INFLEXION, "1"),
  INFLEXION_NP(Zone.INFLEXION, "1"),
  TRANSITION_VT(Zone.TRANSITION, "(m/cycle)/mm^transition_ct"),
  TRANSITION_CT(Zone.TRANSITION, "1"),
  TRANSITION_SLOPE(Zone.TRANSITION, "1"),
  ALPHA_2(Zone.TRANSITION, "1"),
  ONSET_KC(Zone.KC_EFFECT, "MPa*sqrt(m)/mm^onset_ckc"),
  ONSET_CKC(Zone.KC_EFFECT, "1"),
  FKC_A(Zone.KC_EFFECT, "1/mm^fkc_b"),
  FKC_B(Zone.KC_EFFECT, "1"),
  FKC_C(Zone.KC_EFFECT, "mm"),
  FKC_D(Zone.KC_EFFECT, "1");

  private final Zone zone;
  private final String unit;

  Coefficient(Zone zone, String unit) {
    this.zone = zone;
    this.unit = unit;
  }

  /** Returns the zone that exists through this coefficient. */
  public Zone zone() {
    return zone;
  }

  public String unit() {
    return unit;
  }

  /** Throws unless {@code value} can give a continuous, increasing curve. */
  void validate(double value) {
    String needed =
        switch (this) {
          case THRESHOLD_B,
              INFLEXION_B,
              INFLEXION_NV,
              INFLEXION_NP,
              TRANSITION_CT,
              ONSET_CKC,
              FKC_B ->
              "";
          case ALPHA_1, ALPHA_2 -> value >= 1 && value <= 3 ? "" : "between 1 and 3";
          case FKC_C -> value >= 0 ? "" : "zero or positive";
          default -> value > 0 ? "" : "positive";
        };
    if (!needed.isEmpty() || !Double.isFinite(value)) {
      throw new IllegalArgumentException(
          id() + " must be " + (needed.isEmpty() ? "finite" : needed) + ", not " + value);
    }
  }
}
