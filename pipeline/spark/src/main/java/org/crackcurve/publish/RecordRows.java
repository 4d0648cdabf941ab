package org.crackcurve.publish;

import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crackcurve.curve.Line;
import org.crackcurve.curve.PointError;
import org.crackcurve.fit.RecordResult;
import org.crackcurve.homogenise.Homogeniser;
import org.crackcurve.locate.RecordPoint;
import org.crackcurve.locate.Segment;
import org.crackcurve.model.AlloyClass;
import org.crackcurve.model.Conditions;
import org.crackcurve.model.Points;
import org.crackcurve.model.TestRecord;
import org.crackcurve.reduce.OperationalThreshold;
import org.crackcurve.screen.Screened;

/** The rows that one record adds to the tables. */
final class RecordRows {
  private RecordRows() {}

  static Stream<Row> record(RecordResult result) {
    TestRecord record = result.record();
    Screened screened = result.screened();
    Conditions c = record.conditions();
    RecordResult.Fit fit = result.fit();
    OperationalThreshold threshold = screened.threshold().orElse(null);
    return Stream.of(
        row(Table.RECORDS, record)
            .set("label", screened.label())
            .set("family", c.family())
            .set("alloy_class", AlloyClass.idOf(c.alloyClass()))
            .set("r", c.r())
            .set("thickness_mm", c.thickness())
            .set("specimen", Table.orNull(c.specimen()))
            .set("orientation", Table.orNull(c.orientation()))
            .set("environment", Table.orNull(c.environment()))
            .set("temperature", Table.orNull(c.temperature()))
            .set("synthetic", c.synthetic())
            .set("status", record.status())
            .set("weight", result.weight())
            .set("point_count", record.pointCount())
            .set(
                "scatter_decades",
                fit == null || screened.bins().size() < 3 ? null : screened.bins().scatter())
            .set("fit_error_decades", fit == null ? null : fit.error().rms())
            .set("flags", record.flagIds())
            .set("source", record.source())
            .set("line", record.line())
            .set("sheet", Table.orNull(record.sheet()))
            .set("row_count", record.rows())
            .set("threshold_delta_k_mpa_sqrt_m", threshold == null ? null : threshold.deltaK())
            .set("threshold_point_count", threshold == null ? null : threshold.points())
            .set(
                "threshold_lowest_dadn_m_per_cycle",
                threshold == null ? null : threshold.lowestRate()));
  }

  static Stream<Row> points(RecordResult result) {
    TestRecord record = result.record();
    Points points = record.points();
    double[] residuals = result.residuals();
    Conditions c = record.conditions();
    return IntStream.range(0, residuals.length)
        .mapToObj(
            i -> {
              Points.Crack crack = points.crack(i);
              return at(Table.POINTS, record, points.kmax(i), points.rate(i))
                  .set("source", record.source())
                  .set("line", points.line(i))
                  .set("residual_decades", Double.isFinite(residuals[i]) ? residuals[i] : null)
                  .set("outlier", result.screened().wild().get(i))
                  .set("family", c.family())
                  .set("alloy_class", AlloyClass.idOf(c.alloyClass()))
                  .set("r", c.r())
                  .set("thickness_mm", c.thickness())
                  .set("specimen", Table.orNull(c.specimen()))
                  .set("synthetic", c.synthetic())
                  .set(
                      "stated_weight",
                      Objects.requireNonNullElse(record.manual().weight(), c.weight()))
                  .set("cycles", crack == null ? null : crack.cycles())
                  .set("a_mm", crack == null ? null : crack.length())
                  .set("size_validity", points.validity(i).id());
            });
  }

  static Stream<Row> homogenized(RecordResult result) {
    TestRecord record = result.record();
    if (!record.accepted()) {
      return Stream.empty();
    }
    return Homogeniser.nodes(record.points()).stream()
        .map(
            node ->
                at(Table.HOMOGENIZED, record, node.kmax(), node.rate())
                    .set("node", node.index())
                    .set("point_count", node.points())
                    .set("in_gap", node.inGap()));
  }

  static Stream<Row> singularPoints(RecordResult result) {
    return result.singularPoints().stream().map(found -> singularPoint(result.record(), found));
  }

  static Stream<Row> residuals(RecordResult result) {
    TestRecord record = result.record();
    return result.scores().entrySet().stream()
        .map(
            law ->
                MaterialRows.scored(row(Table.RESIDUALS, record), law.getKey(), law.getValue())
                    .set("law", law.getKey().id())
                    .set("r", record.conditions().r())
                    .set("thickness_mm", record.conditions().thickness()));
  }

  static Stream<Row> segments(RecordResult result) {
    return result.segments().stream().map(segment -> segment(result.record(), segment));
  }

  private static Row singularPoint(TestRecord record, RecordPoint found) {
    PointError error = found.error();
    return at(Table.SINGULAR_POINTS, record, found.point().kmax(), found.point().rate())
        .set("r", record.conditions().r())
        .set("thickness_mm", record.conditions().thickness())
        .set("point", found.point().kind().id())
        .set("origin", found.origin().id())
        .set("basis", Table.orNull(found.basis()))
        .set("kmax_standard_error_mpa_sqrt_m", error == null ? null : error.kmax())
        .set("dadn_standard_error_m_per_cycle", error == null ? null : error.rate());
  }

  private static Row segment(TestRecord record, Segment segment) {
    Line line = segment.line();
    return row(Table.SEGMENTS, record)
        .set("zone", segment.zone().id())
        .set("slope", line == null ? null : line.slope())
        .set("c_nominal", line == null ? null : Math.pow(10, line.intercept()))
        .set("c_effective", segment.effectiveC())
        .set("kmax_from_mpa_sqrt_m", segment.kmax().min())
        .set("kmax_to_mpa_sqrt_m", segment.kmax().max())
        .set("point_count", segment.points());
  }

  private static Row at(Table table, TestRecord record, double kmax, double rate) {
    return row(table, record).set("kmax_mpa_sqrt_m", kmax).set("dadn_m_per_cycle", rate);
  }

  private static Row row(Table table, TestRecord record) {
    return table
        .row()
        .set("record_id", record.id())
        .set("record", record.name())
        .set("material", record.conditions().material());
  }
}
