package org.crackcurve.curve;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.analysis.solvers.BisectionSolver;
import org.crackcurve.curve.SingularPoint.Kind;
import org.crackcurve.units.Figures;
import org.jspecify.annotations.Nullable;

/**
 * A crack growth curve at one thickness and stress ratio: a continuous, increasing broken line on
 * log-log axes, times a factor for each end. Every command and table evaluates every law through
 * this class.
 */
public final class Curve {
  /** One straight piece, which holds from x = {@code from} to the next piece. */
  record Piece(double from, Line line, Zone zone) {}

  /** The range of log10 Kmax within which the threshold is looked for. */
  private static final Interval SEARCHED = new Interval(-3, 4);

  private final List<Piece> pieces;
  private final @Nullable ThresholdFactor threshold;
  private final @Nullable KcEffect kcEffect;
  private final @Nullable FractureFactor fracture;

  /** Every singular point but the threshold. */
  private final Map<Kind, Double> corners;

  private final boolean reportsThreshold;

  Curve(
      List<Piece> pieces,
      @Nullable ThresholdFactor threshold,
      @Nullable KcEffect kcEffect,
      @Nullable FractureFactor fracture,
      Map<Kind, Double> corners,
      boolean reportsThreshold) {
    this.pieces = List.copyOf(pieces);
    this.threshold = threshold;
    this.kcEffect = kcEffect;
    this.fracture = fracture;
    this.corners = corners;
    this.reportsThreshold = reportsThreshold;
  }

  static Curve of(
      Line line, @Nullable ThresholdFactor threshold, @Nullable FractureFactor fracture) {
    List<Piece> pieces = List.of(new Piece(Double.NEGATIVE_INFINITY, line, Zone.PARIS_1));
    return new Curve(pieces, threshold, null, fracture, Map.of(), threshold != null);
  }

  /** Returns the same curve with no threshold among its points, for data that show none. */
  Curve withThresholdUnreported() {
    return new Curve(pieces, threshold, kcEffect, fracture, corners, false);
  }

  /**
   * Returns da/dN in m/cycle at a positive Kmax in MPa·√m. It is infinite from the fracture limit
   * on, and zero under the threshold of the NASGRO equation.
   */
  public double rate(double kmax) {
    return Math.pow(10, logRate(logOf(kmax)));
  }

  /** Returns log10 da/dN at x = log10 Kmax. */
  public double logRate(double x) {
    return pieceAt(x).line().at(x)
        + (threshold == null ? 0 : threshold.logFactor(x))
        + (kcEffect == null ? 0 : kcEffect.logFactor(x))
        + (fracture == null ? 0 : fracture.logFactor(x));
  }

  /** Returns the Kmax in MPa·√m at which the rate becomes infinite, if the law has one. */
  public OptionalDouble fractureLimit() {
    double x =
        fracture != null
            ? fracture.logLimit()
            : kcEffect != null ? kcEffect.logLimit() : Double.POSITIVE_INFINITY;
    return Double.isFinite(x) ? OptionalDouble.of(Math.pow(10, x)) : OptionalDouble.empty();
  }

  /** Returns the zone at a positive Kmax in MPa·√m. */
  public Zone zone(double kmax) {
    double x = logOf(kmax);
    double slope = pieces.get(0).line().slope();
    if ((kcEffect != null && x > kcEffect.logOnset())
        || (fracture != null && x > fracture.steeperThan(slope))) {
      return Zone.KC_EFFECT;
    }
    return threshold != null && x < threshold.steeperThan(slope)
        ? Zone.NEAR_THRESHOLD
        : pieceAt(x).zone();
  }

  /** Returns the singular points that this curve has, by rising K. Each lies on the curve. */
  public List<SingularPoint> singularPoints() {
    return Arrays.stream(Kind.values())
        .flatMap(kind -> logKmax(kind).stream().mapToObj(x -> pointAt(kind, x)))
        .filter(point -> point.rate() > 0 && Double.isFinite(point.rate()))
        .sorted(Comparator.comparingDouble(SingularPoint::kmax))
        .toList();
  }

  /** Returns the Kc effect at this thickness, if the curve has one. */
  public Optional<KcEffect> kcEffect() {
    return Optional.ofNullable(kcEffect);
  }

  /** Returns the zone of the broken line, without its factors, in which it has this log10 rate. */
  public Zone zoneAtLogRate(double y) {
    int i = pieces.size() - 1;
    while (i > 0 && y < pieces.get(i).line().at(pieces.get(i).from())) {
      i--;
    }
    return pieces.get(i).zone();
  }

  /** Returns whether the transition follows straight from the inflexion line, with no Paris 1. */
  public boolean isThin() {
    return corners.containsKey(Kind.TRANSITION_START)
        && pieces.stream().noneMatch(piece -> piece.zone() == Zone.PARIS_1);
  }

  /** Returns log10 Kmax of a singular point, if this curve has it. */
  public OptionalDouble logKmax(Kind kind) {
    if (kind == Kind.THRESHOLD) {
      return reportsThreshold
          ? reaches(Math.log10(SingularPoint.THRESHOLD_RATE))
          : OptionalDouble.empty();
    }
    Double x = corners.get(kind);
    return x == null ? OptionalDouble.empty() : OptionalDouble.of(x);
  }

  /** Returns the x at which the curve has the log10 rate {@code y}, if a test could reach it. */
  public OptionalDouble reaches(double y) {
    if (!(logRate(SEARCHED.min()) < y && logRate(SEARCHED.max()) > y)) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(
        new BisectionSolver(1e-12)
            .solve(200, x -> logRate(x) < y ? -1 : 1, SEARCHED.min(), SEARCHED.max()));
  }

  private SingularPoint pointAt(Kind kind, double x) {
    return new SingularPoint(
        kind,
        Math.pow(10, x),
        kind == Kind.THRESHOLD ? SingularPoint.THRESHOLD_RATE : Math.pow(10, logRate(x)));
  }

  private Piece pieceAt(double x) {
    int i = pieces.size() - 1;
    while (i > 0 && x < pieces.get(i).from()) {
      i--;
    }
    return pieces.get(i);
  }

  private static double logOf(double kmax) {
    if (!(kmax > 0)) {
      throw new IllegalArgumentException("Kmax must be positive, not " + Figures.of(kmax));
    }
    return Math.log10(kmax);
  }
}
