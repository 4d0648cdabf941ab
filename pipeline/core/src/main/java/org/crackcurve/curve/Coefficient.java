package org.crackcurve.curve;

/** The named coefficients of every law. No two laws share a name with different meanings. */
public enum Coefficient implements Identified {
  PARIS_N(Term.PARIS_LINE, "1", Domain.POSITIVE),
  PARIS_C_EFF(Term.PARIS_LINE, "(m/cycle)/(MPa*sqrt(m))^paris_n", Domain.POSITIVE),
  ALPHA_1(Term.PARIS_LINE, "1", Domain.CONSTRAINT),
  CLOSURE_POWER(Term.PARIS_LINE, "1", Domain.NOT_NEGATIVE, 1),
  CLOSURE_R(Term.PARIS_LINE, "1", Domain.ANY, 0),
  COMPRESSION(Term.PARIS_LINE, "1", Domain.ANY, 0),
  RANGE_POWER(Term.PARIS_LINE, "1", Domain.ANY, 0),
  THRESHOLD_K(Term.THRESHOLD_LINE, "MPa*sqrt(m)", Domain.POSITIVE),
  THRESHOLD_B(Term.THRESHOLD_LINE, "1", Domain.ANY),
  THRESHOLD_SLOPE(Term.THRESHOLD_LINE, "1", Domain.POSITIVE),
  LIMIT_K(Term.THRESHOLD_FACTOR, "MPa*sqrt(m)", Domain.POSITIVE),
  LIMIT_B(Term.THRESHOLD_FACTOR, "1", Domain.ANY),
  LIMIT_R(Term.THRESHOLD_FACTOR, "1", Domain.ANY),
  LIMIT_R2(Term.THRESHOLD_FACTOR, "1", Domain.ANY),
  LIMIT_COMPRESSION(Term.THRESHOLD_FACTOR, "1", Domain.ANY),
  LIMIT_B_02(Term.THRESHOLD_FACTOR, "1", Domain.ANY, Double.POSITIVE_INFINITY),
  LIMIT_B_04(Term.THRESHOLD_FACTOR, "1", Domain.ANY, Double.POSITIVE_INFINITY),
  LIMIT_B_06(Term.THRESHOLD_FACTOR, "1", Domain.ANY, Double.POSITIVE_INFINITY),
  LIMIT_P(Term.THRESHOLD_FACTOR, "1", Domain.POSITIVE),
  LIMIT_SLOPE(Term.THRESHOLD_FACTOR, "1", Domain.POSITIVE),
  LOWER_C(Term.LOWER_LINE, "(m/cycle)/(MPa*sqrt(m))^lower_n", Domain.POSITIVE),
  LOWER_N(Term.LOWER_LINE, "1", Domain.POSITIVE),
  INFLEXION_A(Term.INFLEXION, "MPa*sqrt(m)", Domain.POSITIVE),
  INFLEXION_B(Term.INFLEXION, "1", Domain.ANY),

  INFLEXION_COMPRESSION(Term.INFLEXION, "1", Domain.ANY, 0),
  INFLEXION_R_OPEN(Term.INFLEXION, "1", Domain.SHARE, 1),
  INFLEXION_CV(Term.INFLEXION, "m/cycle", Domain.POSITIVE),
  INFLEXION_NV(Term.INFLEXION, "1", Domain.ANY),
  INFLEXION_CP(Term.INFLEXION, "1", Domain.POSITIVE),
  INFLEXION_NP(Term.INFLEXION, "1", Domain.ANY),
  TRANSITION_VT(Term.TRANSITION, "(m/cycle)/mm^transition_ct", Domain.POSITIVE),
  TRANSITION_CT(Term.TRANSITION, "1", Domain.ANY),
  TRANSITION_SLOPE(Term.TRANSITION, "1", Domain.POSITIVE),
  CORNER_RAMP(Term.TRANSITION, "decades", Domain.NOT_NEGATIVE, 0),
  ALPHA_2(Term.TRANSITION, "1", Domain.CONSTRAINT),
  ONSET_KC(Term.KC_EFFECT, "MPa*sqrt(m)/mm^onset_ckc", Domain.POSITIVE),
  ONSET_CKC(Term.KC_EFFECT, "1", Domain.ANY),
  ONSET_R(Term.KC_EFFECT, "1", Domain.ANY, 0),
  FKC_A(Term.KC_EFFECT, "1/mm^fkc_b", Domain.POSITIVE),
  FKC_B(Term.KC_EFFECT, "1", Domain.ANY),
  FKC_C(Term.KC_EFFECT, "mm", Domain.NOT_NEGATIVE),
  FKC_D(Term.KC_EFFECT, "1", Domain.POSITIVE),
  FRACTURE_K(Term.KC_EFFECT, "MPa*sqrt(m)/mm^onset_ckc", Domain.POSITIVE, Double.POSITIVE_INFINITY),
  PARIS_C(Term.PARIS, "(m/cycle)/(MPa*sqrt(m))^paris_m", Domain.POSITIVE),
  PARIS_M(Term.PARIS, "1", Domain.POSITIVE),
  WALKER_C(Term.WALKER, "(m/cycle)/(MPa*sqrt(m))^walker_m", Domain.POSITIVE),
  WALKER_M(Term.WALKER, "1", Domain.POSITIVE),
  WALKER_GAMMA(Term.WALKER, "1", Domain.ANY),
  WALKER_GAMMA_NEGATIVE(Term.WALKER, "1", Domain.ANY),
  FORMAN_C(Term.FORMAN, "(m/cycle)/(MPa*sqrt(m))^(forman_m-1)", Domain.POSITIVE),
  FORMAN_M(Term.FORMAN, "1", Domain.POSITIVE),
  FORMAN_KC(Term.FORMAN, "MPa*sqrt(m)", Domain.POSITIVE),
  NASGRO_C(Term.NASGRO, "(m/cycle)/(MPa*sqrt(m))^nasgro_n", Domain.POSITIVE),
  NASGRO_N(Term.NASGRO, "1", Domain.POSITIVE),
  NASGRO_P(Term.NASGRO, "1", Domain.NOT_NEGATIVE),
  NASGRO_Q(Term.NASGRO, "1", Domain.NOT_NEGATIVE),
  NASGRO_DK0(Term.NASGRO, "MPa*sqrt(m)", Domain.POSITIVE),
  NASGRO_CTH(Term.NASGRO, "1", Domain.ANY),
  NASGRO_CTH_NEGATIVE(Term.NASGRO, "1", Domain.ANY),
  NASGRO_KC(Term.NASGRO, "MPa*sqrt(m)", Domain.POSITIVE),
  NASGRO_BK(Term.NASGRO, "1", Domain.NOT_NEGATIVE, 0),
  NASGRO_T0(Term.NASGRO, "mm", Domain.POSITIVE, 1),
  NASGRO_ALPHA(Term.NASGRO, "1", Domain.CONSTRAINT),
  NASGRO_SMAX_FLOW(Term.NASGRO, "1", Domain.SHARE),
  EXTENSION_RATE(Term.EXTENSION, "m/cycle", Domain.POSITIVE),
  ARREST_R_MIN(Term.EXTENSION, "1", Domain.ANY, Double.POSITIVE_INFINITY),
  ARREST_R_MAX(Term.EXTENSION, "1", Domain.ANY, Double.NEGATIVE_INFINITY),
  SCATTER_WITHIN(Term.SCATTER, "decades", Domain.NOT_NEGATIVE),
  SCATTER_BETWEEN(Term.SCATTER, "decades", Domain.NOT_NEGATIVE),
  SCATTER_K(Term.SCATTER, "decades", Domain.NOT_NEGATIVE),
  SCATTER_ABOVE(Term.SCATTER, "decades", Domain.NOT_NEGATIVE, 0),
  SCATTER_BELOW(Term.SCATTER, "decades", Domain.NOT_NEGATIVE, 0),
  SCATTER_FLATTER(Term.SCATTER, "decades", Domain.NOT_NEGATIVE, 0);

  /** The values that can give a continuous, increasing curve. */
  private enum Domain {
    ANY("finite"),
    POSITIVE("positive"),
    NOT_NEGATIVE("zero or positive"),
    CONSTRAINT("between 1 and 3"),
    SHARE("between 0 and 0.9");

    private final String wording;

    Domain(String wording) {
      this.wording = wording;
    }

    boolean holds(double value) {
      return switch (this) {
        case ANY -> true;
        case POSITIVE -> value > 0;
        case NOT_NEGATIVE -> value >= 0;
        case CONSTRAINT -> value >= 1 && value <= 3;
        case SHARE -> value >= 0 && value <= 0.9;
      };
    }
  }

  private final Term term;
  private final String unit;
  private final Domain domain;
  private final double neutral;

  Coefficient(Term term, String unit, Domain domain) {
    this(term, unit, domain, Double.NaN);
  }

  Coefficient(Term term, String unit, Domain domain, double neutral) {
    this.term = term;
    this.unit = unit;
    this.domain = domain;
    this.neutral = neutral;
  }

  public Term term() {
    return term;
  }

  public String unit() {
    return unit;
  }

  /** Returns whether a material may have a value that its family does not share. */
  public boolean perMaterial() {
    return this == PARIS_C_EFF
        || term == Term.LOWER_LINE
        || term == Term.EXTENSION
        || term == Term.SCATTER
        || term.law().filter(Law.STANDARD::contains).isPresent();
  }

  /** Returns whether its term cannot go without it. */
  boolean required() {
    return Double.isNaN(neutral);
  }

  /** Returns the value at which it has no effect, or NaN if it is required. */
  public double neutral() {
    return neutral;
  }

  /** Returns its place in an array of values, which is never stored. */
  @SuppressWarnings("EnumOrdinal")
  int slot() {
    return ordinal();
  }

  /** Throws {@link IllegalArgumentException} unless {@code value} can give a rising curve. */
  public void validate(double value) {
    if (!domain.holds(value) || !Double.isFinite(value)) {
      throw new IllegalArgumentException(id() + " must be " + domain.wording + ", not " + value);
    }
  }
}
