package org.crackcurve.curve;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.crackcurve.units.Figures;
import org.jspecify.annotations.Nullable;

/**
 * A crack growth curve at one thickness and stress ratio: a continuous, increasing broken line on
 * log-log axes, times the Kc effect. Every command and table evaluates curves through this class.
 */
public final class Curve {
  /** One straight piece, which holds from x = {@code from} to the next piece. */
  record Piece(double from, Line line, Zone zone) {}

  private final List<Piece> pieces;
  private final @Nullable KcEffect kcEffect;
  private final Map<SingularPoint.Kind, Double> logK;

  Curve(List<Piece> pieces, @Nullable KcEffect kcEffect, Map<SingularPoint.Kind, Double> logK) {
    this.pieces = List.copyOf(pieces);
    this.kcEffect = kcEffect;
    this.logK = logK;
  }

  /** Returns da/dN in m/cycle at a positive Kmax in MPa·√m. Far beyond fracture it overflows. */
  public double rate(double kmax) {
    return Math.pow(10, logRate(logOf(kmax)));
  }

  /** Returns log10 da/dN at x = log10 Kmax. */
  public double logRate(double x) {
    return pieceAt(x).line().at(x) + (kcEffect == null ? 0 : kcEffect.logFactor(x));
  }

  /** Returns the zone at a positive Kmax in MPa·√m. */
  public Zone zone(double kmax) {
    double x = logOf(kmax);
    return kcEffect != null && x > kcEffect.logOnset() ? Zone.KC_EFFECT : pieceAt(x).zone();
  }

  /** Returns the singular points that this curve has, by rising K. Each lies on the curve. */
  public List<SingularPoint> singularPoints() {
    return logK.entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .map(
            point ->
                new SingularPoint(
                    point.getKey(),
                    Math.pow(10, point.getValue()),
                    Math.pow(10, logRate(point.getValue()))))
        .toList();
  }

  /** Returns the Kc effect at this thickness, if the curve has one. */
  public Optional<KcEffect> kcEffect() {
    return Optional.ofNullable(kcEffect);
  }

  /** Returns the zone of the broken line, under any Kc effect, in which it has this log10 rate. */
  public Zone zoneAtLogRate(double y) {
    int i = pieces.size() - 1;
    while (i > 0 && y < pieces.get(i).line().at(pieces.get(i).from())) {
      i--;
    }
    return pieces.get(i).zone();
  }

  /** Returns whether the transition follows straight from the inflexion line, with no Paris 1. */
  public boolean isThin() {
    return logK.containsKey(SingularPoint.Kind.TRANSITION_START)
        && pieces.stream().noneMatch(piece -> piece.zone() == Zone.PARIS_1);
  }

  /** Returns log10 Kmax of a singular point, if this curve has it. */
  public OptionalDouble logKmax(SingularPoint.Kind kind) {
    Double x = logK.get(kind);
    return x == null ? OptionalDouble.empty() : OptionalDouble.of(x);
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
