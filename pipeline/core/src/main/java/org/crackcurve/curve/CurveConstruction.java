package org.crackcurve.curve;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.crackcurve.curve.Curve.Piece;
import org.crackcurve.curve.SingularPoint.Kind;

/**
 * Builds the curve at one thickness and R from coefficients. Abscissae are log10 Kmax.
 *
 * <p>The laws are independent, so far from their data they can put points out of order. A zone then
 * shrinks to nothing and its singular points are left out: the curve is never broken.
 */
final class CurveConstruction {
  /** Lines that must cross are kept at least this ratio apart in slope. */
  private static final double SLOPE_MARGIN = 1.05;

  private static final double NEGLIGIBLE = 1e-9;
  private static final double START = Double.NEGATIVE_INFINITY;

  private final Coefficients c;
  private final double thickness;
  private final double r;
  private final Line paris1;
  private final List<Piece> pieces = new ArrayList<>();
  private final Map<Kind, Double> points = new EnumMap<>(Kind.class);

  CurveConstruction(Coefficients coefficients, double thickness, double r) {
    this.c = coefficients;
    this.thickness = thickness;
    this.r = r;
    this.paris1 = effectiveLine(Coefficient.PARIS_C_EFF, Coefficient.PARIS_N, Coefficient.ALPHA_1);
  }

  Curve build() {
    if (c.has(Zone.INFLEXION)) {
      addInflexion();
    } else {
      pieces.add(new Piece(START, paris1, Zone.PARIS_1));
    }
    if (c.has(Zone.TRANSITION)) {
      addTransition();
    }
    if (c.has(Zone.NEAR_THRESHOLD)) {
      addThreshold();
    }
    return new Curve(pieces, c.has(Zone.KC_EFFECT) ? kcEffect() : null, points);
  }

  private void addInflexion() {
    boolean hasLower = c.has(Zone.LOWER_LINE);
    double flanks = Math.max(paris1.slope(), hasLower ? c.get(Coefficient.LOWER_N) : 0);
    double middle = ratioLaw(Coefficient.INFLEXION_A, Coefficient.INFLEXION_B);
    Line inflexion =
        Line.through(
            middle,
            log(Coefficient.INFLEXION_CV) + c.get(Coefficient.INFLEXION_NV) * r / Math.log(10),
            Math.max(
                c.get(Coefficient.INFLEXION_CP) - c.get(Coefficient.INFLEXION_NP) * r,
                SLOPE_MARGIN * flanks));
    double end = inflexion.meets(paris1);
    double start = START;
    if (hasLower) {
      Line lower = effectiveLine(Coefficient.LOWER_C, Coefficient.LOWER_N, Coefficient.ALPHA_1);
      start = Math.min(lower.meets(inflexion), end);
      pieces.add(
          new Piece(
              START, Line.through(start, inflexion.at(start), lower.slope()), Zone.LOWER_LINE));
    }
    pieces.add(new Piece(start, inflexion, Zone.INFLEXION));
    pieces.add(new Piece(end, paris1, Zone.PARIS_1));
    if (start < end) {
      points.put(Kind.INFLEXION_END, end);
    }
    if (hasLower && start < end) {
      points.put(Kind.INFLEXION_START, start);
    }
    if (hasLower && start < middle && middle < end) {
      points.put(Kind.INFLEXION, middle);
    }
  }

  private void addTransition() {
    Line paris2 = effectiveLine(Coefficient.PARIS_C_EFF, Coefficient.PARIS_N, Coefficient.ALPHA_2);
    if (paris1.intercept() - paris2.intercept() < NEGLIGIBLE) {
      return; // At high R the crack never closes, so the two Paris lines are one.
    }
    double corner = pieces.get(pieces.size() - 1).from();
    double law =
        paris1.reaches(
            log(Coefficient.TRANSITION_VT)
                + c.get(Coefficient.TRANSITION_CT) * Math.log10(thickness));
    double start = Math.max(law, corner);
    double slope = Math.min(c.get(Coefficient.TRANSITION_SLOPE), paris1.slope() / SLOPE_MARGIN);
    Line transition = Line.through(start, paris1.at(start), slope);
    double end = transition.meets(paris2);
    if (law > corner) {
      pieces.add(new Piece(start, transition, Zone.TRANSITION));
    } else {
      pieces.remove(pieces.size() - 1);
      cutCorner(transition, corner, end);
    }
    pieces.add(new Piece(end, paris2, Zone.PARIS_2));
    points.put(Kind.TRANSITION_START, start);
    points.put(Kind.TRANSITION_END, end);
  }

  private void cutCorner(Line transition, double corner, double end) {
    Piece inflexion = pieces.get(pieces.size() - 1);
    double middle = Math.min(ratioLaw(Coefficient.INFLEXION_A, Coefficient.INFLEXION_B), corner);
    double from = Math.max(CornerCut.thirdOfTheWay(middle, corner), inflexion.from());
    CornerCut cut = CornerCut.of(inflexion.line(), transition, from, corner, end);
    pieces.add(new Piece(cut.from(), cut.line(), Zone.INFLEXION));
    pieces.add(new Piece(corner, cut.line(), Zone.TRANSITION));
    pieces.add(new Piece(cut.to(), transition, Zone.TRANSITION));
  }

  /** The near-threshold line replaces everything up to the place where it first meets the rest. */
  private void addThreshold() {
    double threshold = ratioLaw(Coefficient.THRESHOLD_K, Coefficient.THRESHOLD_B);
    double logRate = Math.log10(SingularPoint.THRESHOLD_RATE);
    double flanks = Math.max(pieces.get(0).line().slope(), paris1.slope());
    Line drop =
        Line.through(
            threshold,
            logRate,
            Math.max(c.get(Coefficient.THRESHOLD_SLOPE), SLOPE_MARGIN * flanks));
    while (pieces.size() > 1
        && drop.at(pieces.get(1).from()) < pieces.get(1).line().at(pieces.get(1).from())) {
      pieces.remove(0);
    }
    Piece first = pieces.get(0);
    double knee = drop.meets(first.line());
    pieces.set(0, new Piece(knee, first.line(), first.zone()));
    pieces.add(0, new Piece(START, drop, Zone.NEAR_THRESHOLD));
    points.values().removeIf(x -> x <= knee);
    if (c.assumed().contains(Coefficient.THRESHOLD_K)) {
      return;
    }
    // Where the knee lies below the threshold rate, the next line is the one that crosses it.
    int crossing = 0;
    while (crossing + 1 < pieces.size()
        && pieces.get(crossing).line().at(pieces.get(crossing + 1).from()) < logRate) {
      crossing++;
    }
    points.put(Kind.THRESHOLD, pieces.get(crossing).line().reaches(logRate));
  }

  private KcEffect kcEffect() {
    double onset = log(Coefficient.ONSET_KC) + c.get(Coefficient.ONSET_CKC) * Math.log10(thickness);
    points.put(Kind.KC_ONSET, onset);
    return KcEffect.at(
        onset,
        thickness,
        c.get(Coefficient.FKC_A),
        c.get(Coefficient.FKC_B),
        c.get(Coefficient.FKC_C),
        c.get(Coefficient.FKC_D));
  }

  private Line effectiveLine(Coefficient constant, Coefficient slope, Coefficient alpha) {
    return Line.through(-Closure.logShare(r, c.get(alpha)), log(constant), c.get(slope));
  }

  private double ratioLaw(Coefficient a, Coefficient b) {
    return log(a) + c.get(b) * RatioLaw.abscissa(r);
  }

  private double log(Coefficient coefficient) {
    return Math.log10(c.get(coefficient));
  }
}
