package org.crackcurve.fit;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.crackcurve.curve.Coefficients;
import org.crackcurve.curve.Curve;
import org.crackcurve.curve.Law;
import org.crackcurve.curve.MaterialCurve;
import org.crackcurve.curve.SingularPoint;
import org.crackcurve.locate.Located;
import org.crackcurve.locate.Pinning;
import org.crackcurve.locate.RecordPoint;
import org.crackcurve.locate.Segment;
import org.crackcurve.locate.ThresholdDrop;
import org.crackcurve.model.Fault;
import org.crackcurve.model.Flag;
import org.crackcurve.model.TestRecord;
import org.crackcurve.regress.FitError;
import org.crackcurve.screen.Screened;
import org.jspecify.annotations.Nullable;

/**
 * A record at the end of the pipeline.
 *
 * @param fit null when the record is rejected
 */
public record RecordResult(Screened screened, @Nullable Fit fit) implements Serializable {
  /**
   * What an accepted record shows, and how far its material's curves are from it.
   *
   * @param trust the factor on its weight in the fit: below 1 for an outlier
   * @param published its material's published curve
   */
  public record Fit(
      Located located,
      List<Segment> segments,
      Map<Law, Score> scores,
      double trust,
      Coefficients published,
      double thickness)
      implements Serializable {
    /** Returns the error of the published curve. */
    public FitError error() {
      return Objects.requireNonNull(scores.get(Law.SINGULAR_POINT)).fit();
    }
  }

  private static final Fault NO_CURVE =
      new Fault(
          Fault.Code.NO_CURVE,
          "its material's records of weight above 0 are too few, or cover too little K, to give a"
              + " rising curve. Add points over a wider range of K, or name a family to share a"
              + " slope with");

  /** Scores an accepted record, or rejects it after all if its material got no curve. */
  public static RecordResult of(Screened screened, Located located, FamilyCurves family) {
    TestRecord record = screened.record();
    Map<Law, MaterialCurve> laws = family.laws().of(screened.material());
    MaterialCurve published = laws.get(Law.SINGULAR_POINT);
    MaterialCurve regression = laws.get(Law.REGRESSION);
    if (published == null || regression == null) {
      return new RecordResult(screened.with(record.rejected(NO_CURVE)), null);
    }
    Fit fit =
        new Fit(
            located,
            Segment.of(screened.bins(), located, record.conditions(), regression),
            family.scores(record),
            family.laws().trust().getOrDefault(screened.fingerprint(), 1.0),
            published.coefficients(),
            published.range().thicknessFor(record.conditions().thickness()));
    Set<Flag> flags = new HashSet<>(located.flags());
    if (fit.error().poor()) {
      flags.add(Flag.POOR_FIT);
    }
    if (fit.trust() < 1) {
      flags.add(Flag.OUTLIER);
    }
    if (fit.segments().stream()
        .anyMatch(part -> !published.coefficients().hasRecordZone(part.zone()))) {
      flags.add(Flag.ZONE_NOT_IN_CURVE);
    }
    return new RecordResult(screened.with(record.flagged(flags)), fit);
  }

  public TestRecord record() {
    return screened.record();
  }

  /** Returns the weight that the record had in the published curve. */
  public double weight() {
    return fit == null ? 0 : screened.weight() * fit.trust();
  }

  /** Returns log10 of measured over published rate for each point, or none if it is rejected. */
  public double[] residuals() {
    if (fit == null) {
      return new double[0];
    }
    Curve curve = fit.published().values().curve(fit.thickness(), record().conditions().r());
    double[] x = record().points().logKmax();
    double[] y = record().points().logRate();
    return IntStream.range(0, x.length).mapToDouble(i -> y[i] - curve.logRate(x[i])).toArray();
  }

  public List<RecordPoint> singularPoints() {
    if (fit == null) {
      return List.of();
    }
    List<RecordPoint> points =
        new ArrayList<>(Pinning.points(screened.bins(), fit.located(), record().manual().pins()));
    if (points.stream().noneMatch(one -> one.point().kind() == SingularPoint.Kind.THRESHOLD)) {
      ThresholdDrop.of(screened.usedPoints(), fit.located())
          .flatMap(ThresholdDrop::asThreshold)
          .ifPresent(threshold -> points.add(0, threshold));
    }
    return points;
  }

  public List<Segment> segments() {
    return fit == null ? List.of() : fit.segments();
  }

  public Map<Law, Score> scores() {
    return fit == null ? Map.of() : fit.scores();
  }
}
