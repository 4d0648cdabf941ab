package org.crackcurve.curve;

/**
 * The bend to the threshold: the factor (1 − Kth/K)^p. Where its slope on log-log axes reaches
 * {@code steepest} it goes on along its tangent, so that only an infinite one ends in a rate of
 * zero.
 */
final class ThresholdFactor {
  private static final double LN_10 = Math.log(10);

  private final double logLimit;
  private final double p;
  private final double steepest;
  private final double tangentFrom;

  ThresholdFactor(double logLimit, double p, double steepest) {
    this.logLimit = logLimit;
    this.p = p;
    this.steepest = steepest;
    tangentFrom = steeperThan(steepest);
  }

  /** Returns log10 of the factor at x = log10 Kmax. */
  double logFactor(double x) {
    if (x > tangentFrom) {
      return p * Math.log(1 - Math.exp((logLimit - x) * LN_10)) / LN_10;
    }
    return Double.isInfinite(steepest)
        ? Double.NEGATIVE_INFINITY
        : p * Math.log10(p / (p + steepest)) + steepest * (x - tangentFrom);
  }

  /** Returns the x under which the factor adds more than {@code slope}, or is on its tangent. */
  double steeperThan(double slope) {
    return logLimit + Math.log10(1 + p / Math.min(slope, steepest));
  }
}
