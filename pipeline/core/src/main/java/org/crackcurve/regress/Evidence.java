package org.crackcurve.regress;

import java.io.Serializable;
import java.util.Optional;
import org.crackcurve.curve.Curve;
import org.crackcurve.curve.Interval;
import org.crackcurve.curve.MaterialCurve;
import org.crackcurve.curve.SingularPoint;
import org.crackcurve.curve.Zone;
import org.crackcurve.homogenise.Bins;
import org.crackcurve.locate.Located;
import org.crackcurve.locate.Locator;
import org.crackcurve.locate.Pinning;
import org.crackcurve.locate.Placement;
import org.crackcurve.locate.RecordModel;
import org.crackcurve.locate.Shape;
import org.crackcurve.locate.Stretch;
import org.crackcurve.locate.ThresholdDrop;
import org.crackcurve.model.Conditions;
import org.crackcurve.model.Flag;
import org.crackcurve.model.Manual;
import org.crackcurve.model.Points;
import org.crackcurve.screen.Screened;
import org.jspecify.annotations.Nullable;

/**
 * What one record brings to its family. Its size does not grow with the record's points.
 *
 * @param fingerprint a hash of its content, which orders a family whatever its files are called
 * @param weight the user's weight times the one for the density and cleanness of its points
 * @param reachesThresholdRates whether its points go down to 1e-9 m/cycle
 * @param drop its drop to the threshold, or null if it shows none
 */
public record Evidence(
    String fingerprint,
    Conditions conditions,
    double weight,
    Bins bins,
    Interval kmax,
    Interval rate,
    boolean reachesThresholdRates,
    @Nullable ThresholdDrop drop,
    boolean unusualRate,
    Manual manual,
    Located located)
    implements Serializable {

  /** Runs the first pass of locating on a record that screening accepted. */
  public static Evidence of(Screened screened) {
    Points points = screened.usedPoints();
    Located located = Locator.locate(screened.bins());
    return new Evidence(
        screened.fingerprint(),
        screened.record().conditions(),
        screened.weight(),
        screened.bins(),
        points.kmaxRange(),
        points.rateRange(),
        ThresholdDrop.reachesThresholdRates(points),
        ThresholdDrop.of(points, located).orElse(null),
        screened.record().flags().contains(Flag.UNUSUAL_RATE),
        screened.record().manual(),
        located);
  }

  /** Runs the second pass, with the family's curves from the first. */
  public Evidence placedBy(FamilyFit guide) {
    MaterialCurve curve = guide.curves().get(material());
    return curve == null
        ? this
        : with(
            Pinning.refit(bins, Placement.place(bins, located, conditions, curve), manual.pins()));
  }

  Evidence withSteepStartAsThreshold() {
    return model()
        .map(
            model ->
                with(
                    new Located(
                        model.steepStartAsThreshold(),
                        located.transitionGuided(),
                        located.flags())))
        .orElse(this);
  }

  /** Multiplies its weight. */
  public Evidence weighted(double factor) {
    return with(factor * weight, located);
  }

  private Evidence with(Located other) {
    return with(weight, other);
  }

  private Evidence with(double otherWeight, Located other) {
    return new Evidence(
        fingerprint,
        conditions,
        otherWeight,
        bins,
        kmax,
        rate,
        reachesThresholdRates,
        drop,
        unusualRate,
        manual,
        other);
  }

  Optional<RecordModel> model() {
    return Optional.ofNullable(located.model());
  }

  public Shape shape() {
    return model().map(RecordModel::shape).orElse(Shape.LINE);
  }

  Optional<Stretch> stretch(Zone zone) {
    return model().flatMap(model -> model.stretch(zone));
  }

  public boolean pinsThreshold() {
    return manual.pins().stream().anyMatch(pin -> pin.kind() == SingularPoint.Kind.THRESHOLD);
  }

  public double r() {
    return conditions.r();
  }

  public String material() {
    return conditions.material();
  }

  public Curve on(MaterialCurve material) {
    return material.at(conditions.thickness(), r());
  }
}
