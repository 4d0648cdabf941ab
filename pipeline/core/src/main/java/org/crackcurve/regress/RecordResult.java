package org.crackcurve.regress;

import java.io.Serializable;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.crackcurve.curve.MaterialCurve;
import org.crackcurve.locate.Located;
import org.crackcurve.locate.RecordPoint;
import org.crackcurve.locate.Segment;
import org.crackcurve.model.Fault;
import org.crackcurve.model.Flag;
import org.crackcurve.model.TestRecord;
import org.crackcurve.screen.Screened;
import org.jspecify.annotations.Nullable;

/**
 * A record at the end of the pipeline.
 *
 * @param fit null when the record is rejected
 */
public record RecordResult(Screened screened, @Nullable Fit fit) implements Serializable {
  /** What an accepted record shows, and how far its material's curve is from it. */
  public record Fit(Located located, List<Segment> segments, FitError error)
      implements Serializable {}

  private static final Fault NO_CURVE =
      new Fault(
          Fault.Code.NO_CURVE,
          "its material's records of weight above 0 are too few, or cover too little K, to give a"
              + " rising curve. Add points over a wider range of K, or name a family to share a"
              + " slope with");

  /** Scores an accepted record, or rejects it after all if its material got no curve. */
  public static RecordResult of(
      Screened screened, Located located, @Nullable MaterialCurve material) {
    TestRecord record = screened.record();
    if (material == null) {
      return new RecordResult(screened.with(record.rejected(NO_CURVE)), null);
    }
    FitError error =
        FitError.of(
            record.points(), material.at(record.conditions().thickness(), record.conditions().r()));
    Set<Flag> flags = new HashSet<>(located.flags());
    if (error.poor()) {
      flags.add(Flag.POOR_FIT);
    }
    List<Segment> segments = Segment.of(screened.bins(), located, record.conditions(), material);
    if (segments.stream().anyMatch(segment -> !material.coefficients().has(segment.zone()))) {
      flags.add(Flag.ZONE_NOT_IN_CURVE);
    }
    return new RecordResult(
        screened.with(record.flagged(flags)), new Fit(located, segments, error));
  }

  public TestRecord record() {
    return screened.record();
  }

  public List<RecordPoint> singularPoints() {
    return fit == null ? List.of() : RecordPoint.of(screened.bins(), fit.located());
  }

  public List<Segment> segments() {
    return fit == null ? List.of() : fit.segments();
  }
}
