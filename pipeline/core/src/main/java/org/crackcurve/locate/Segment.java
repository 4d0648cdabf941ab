package org.crackcurve.locate;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.crackcurve.curve.Closure;
import org.crackcurve.curve.Coefficient;
import org.crackcurve.curve.Coefficients;
import org.crackcurve.curve.Curve;
import org.crackcurve.curve.Interval;
import org.crackcurve.curve.Line;
import org.crackcurve.curve.MaterialCurve;
import org.crackcurve.curve.Zone;
import org.crackcurve.homogenise.Bins;
import org.crackcurve.model.Conditions;
import org.jspecify.annotations.Nullable;

/**
 * One zone of a record, within the record's own range.
 *
 * @param kmax its range in MPa·√m
 * @param line null for the Kc effect, which is no straight line
 * @param effectiveC the constant on effective K, for the lower line and the Paris lines only
 */
public record Segment(
    Zone zone, Interval kmax, int points, @Nullable Line line, @Nullable Double effectiveC)
    implements Serializable {

  /**
   * Returns the zones of a record. The Kc effect multiplies whichever line is current, so its
   * segment overlaps theirs.
   */
  public static List<Segment> of(
      Bins bins, Located located, Conditions conditions, MaterialCurve material) {
    RecordModel model = located.model();
    if (model == null) {
      return List.of();
    }
    Curve curve = material.at(conditions.thickness(), conditions.r());
    List<Segment> segments = new ArrayList<>();
    for (Stretch stretch : zones(model)) {
      Zone zone =
          stretch.zone() == Zone.PARIS_1 ? LoneLine.zone(bins, model, curve) : stretch.zone();
      Double effectiveC = effectiveC(zone, stretch.line(), conditions.r(), material.coefficients());
      segments.add(within(bins, zone, stretch.from(), stretch.to(), stretch.line(), effectiveC));
    }
    model
        .kcEffect()
        .ifPresent(
            effect ->
                segments.add(
                    within(
                        bins,
                        Zone.KC_EFFECT,
                        effect.logOnset(),
                        Double.POSITIVE_INFINITY,
                        null,
                        null)));
    segments.removeIf(segment -> segment.points() == 0);
    return segments;
  }

  /** For thin sheet the zones meet at the corner, whatever the chord that cuts it. */
  private static List<Stretch> zones(RecordModel model) {
    List<Stretch> stretches = model.stretches();
    if (model.shape().transition() == Shape.Transition.THIN) {
      int chord = stretches.size() - 3;
      stretches.remove(chord);
      Stretch inflexion = stretches.get(chord - 1);
      Stretch transition = stretches.get(chord);
      double corner = model.transitionStart();
      stretches.set(
          chord - 1, new Stretch(Zone.INFLEXION, inflexion.from(), corner, inflexion.line()));
      stretches.set(
          chord, new Stretch(Zone.TRANSITION, corner, transition.to(), transition.line()));
    }
    return stretches;
  }

  private static Segment within(
      Bins bins,
      Zone zone,
      double from,
      double to,
      @Nullable Line line,
      @Nullable Double effectiveC) {
    Interval span = bins.span();
    Interval kmax = new Interval(Math.pow(10, span.clamp(from)), Math.pow(10, span.clamp(to)));
    return new Segment(zone, kmax, bins.pointsBetween(from, to), line, effectiveC);
  }

  private static @Nullable Double effectiveC(Zone zone, Line line, double r, Coefficients c) {
    if (zone != Zone.LOWER_LINE && zone != Zone.PARIS_1 && zone != Zone.PARIS_2) {
      return null;
    }
    double alpha =
        c.get(zone == Zone.PARIS_2 && c.has(zone) ? Coefficient.ALPHA_2 : Coefficient.ALPHA_1);
    return Math.pow(10, line.at(-Closure.logShare(r, alpha)));
  }
}
