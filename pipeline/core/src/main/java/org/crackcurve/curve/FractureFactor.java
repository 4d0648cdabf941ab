package org.crackcurve.curve;

/** The rise to fracture in Forman's law and the NASGRO equation: (1 − K/Kc)^−q. */
record FractureFactor(double logLimit, double q) {
  private static final double LN_10 = Math.log(10);

  /** Returns log10 of the factor at x = log10 Kmax. From Kc on it is infinite. */
  double logFactor(double x) {
    return x < logLimit
        ? -q * Math.log(1 - Math.exp((x - logLimit) * LN_10)) / LN_10
        : Double.POSITIVE_INFINITY;
  }

  /** Returns the x beyond which the factor adds more than {@code slope}. */
  double steeperThan(double slope) {
    return logLimit - Math.log10(1 + q / slope);
  }
}
