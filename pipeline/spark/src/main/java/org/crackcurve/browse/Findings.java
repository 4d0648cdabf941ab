package org.crackcurve.browse;

import static org.crackcurve.publish.CurveRows.number;
import static org.crackcurve.publish.CurveRows.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.avro.generic.GenericRecord;
import org.crackcurve.curve.Identified;
import org.crackcurve.curve.Interval;
import org.crackcurve.curve.Law;
import org.crackcurve.curve.Line;
import org.crackcurve.curve.SingularPoint;
import org.crackcurve.curve.Zone;
import org.crackcurve.locate.RecordPoint.Origin;
import org.crackcurve.locate.Segment;
import org.crackcurve.publish.Table;
import org.jspecify.annotations.Nullable;

/**
 * What a run holds of one record beyond its row. For a rejected one, all is empty.
 *
 * @param measured its points but for the wild ones
 * @param homogenised its grid nodes but for those in a gap
 * @param bias its mean residual against the published curve, in decades
 */
public record Findings(
    StoredRecord record,
    Cloud measured,
    Cloud wild,
    Cloud homogenised,
    Cloud bridged,
    List<Point> singularPoints,
    List<Segment> segments,
    @Nullable Double bias) {

  /** A row of {@code singular_points}. The error is that of its Kmax. */
  public record Point(SingularPoint at, Origin origin, String basis, @Nullable Double error) {}

  /** Collects the rows of one record from each table. */
  static final class Builder {
    private final StoredRecord record;
    private final Cloud.Builder measured = new Cloud.Builder();
    private final Cloud.Builder wild = new Cloud.Builder();
    private final Cloud.Builder homogenised = new Cloud.Builder();
    private final Cloud.Builder bridged = new Cloud.Builder();
    private final List<Point> singularPoints = new ArrayList<>();
    private final List<Segment> segments = new ArrayList<>();
    private @Nullable Double bias;

    Builder(StoredRecord record) {
      this.record = record;
    }

    /** Of the two large tables, only a few columns are needed. */
    static boolean needs(Table table, String column) {
      return (table != Table.POINTS && table != Table.HOMOGENIZED)
          || Set.of("record_id", "kmax_mpa_sqrt_m", "dadn_m_per_cycle", "outlier", "in_gap")
              .contains(column);
    }

    void add(Table table, GenericRecord row) {
      switch (table) {
        case POINTS -> (isSet(row, "outlier") ? wild : measured).add(row);
        case HOMOGENIZED -> (isSet(row, "in_gap") ? bridged : homogenised).add(row);
        case SINGULAR_POINTS -> singularPoints.add(point(row));
        case SEGMENTS -> segments.add(segment(row));
        case RESIDUALS ->
            bias =
                text(row, "law").equals(Law.SINGULAR_POINT.id())
                    ? number(row, "bias_decades")
                    : bias;
        default -> throw new IllegalArgumentException(table.id() + " is no table of records");
      }
    }

    Findings build() {
      return new Findings(
          record,
          measured.build(),
          wild.build(),
          homogenised.build(),
          bridged.build(),
          singularPoints,
          segments,
          bias);
    }

    private static boolean isSet(GenericRecord row, String column) {
      return row.hasField(column) && (Boolean) row.get(column);
    }

    private static Point point(GenericRecord row) {
      return new Point(
          new SingularPoint(
              Identified.find(SingularPoint.Kind.class, text(row, "point")).orElseThrow(),
              (Double) row.get("kmax_mpa_sqrt_m"),
              (Double) row.get("dadn_m_per_cycle")),
          Identified.find(Origin.class, text(row, "origin")).orElseThrow(),
          text(row, "basis"),
          number(row, "kmax_standard_error_mpa_sqrt_m"));
    }

    private static Segment segment(GenericRecord row) {
      Double slope = number(row, "slope");
      return new Segment(
          Identified.find(Zone.class, text(row, "zone")).orElseThrow(),
          new Interval(
              (Double) row.get("kmax_from_mpa_sqrt_m"), (Double) row.get("kmax_to_mpa_sqrt_m")),
          (Integer) row.get("point_count"),
          slope == null ? null : new Line(Math.log10((Double) row.get("c_nominal")), slope),
          number(row, "c_effective"));
    }
  }
}
