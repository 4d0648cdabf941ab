package org.crackcurve.publish;

import java.util.stream.Stream;
import org.crackcurve.batch.Tested;
import org.crackcurve.curve.Coefficient;
import org.crackcurve.curve.CurveNode;
import org.crackcurve.curve.DataRange;
import org.crackcurve.curve.Estimate;
import org.crackcurve.curve.Identified;
import org.crackcurve.curve.Law;
import org.crackcurve.curve.MaterialCurve;
import org.crackcurve.fit.MaterialResult;
import org.crackcurve.fit.Score;
import org.crackcurve.model.AlloyClass;
import org.jspecify.annotations.Nullable;

/** The rows that one material adds to the tables. */
final class MaterialRows {
  static final String BETWEEN_NOTES = "; ";

  private MaterialRows() {}

  static Stream<Row> material(MaterialResult result) {
    MaterialCurve curve = result.curve();
    DataRange range = curve.range();
    Row row =
        Table.MATERIALS
            .row()
            .set("material", curve.name())
            .set("family", result.family())
            .set("zones", Identified.ids(curve.coefficients().zones()))
            .set("synthetic", curve.synthetic())
            .set("thickness_default_mm", range.defaultThickness())
            .set("notes", notes(curve))
            .set("alloy_class", AlloyClass.idOf(result.alloyClass()));
    Columns.R.put(row, range.r());
    Columns.THICKNESS.put(row, range.thickness());
    Columns.KMAX.put(row, range.kmax());
    Columns.RATE.put(row, range.rate());
    return Stream.of(row);
  }

  static Stream<Row> coverage(MaterialResult result) {
    return result.curve().range().coverage().stream()
        .map(
            tested -> {
              Row row = Table.COVERAGE.row().set("material", result.curve().name());
              Columns.R.put(row, tested.r());
              Columns.THICKNESS.put(row, tested.thickness());
              Columns.KMAX.put(row, tested.kmax());
              Columns.RATE.put(row, tested.rate());
              return row;
            });
  }

  static Stream<Row> coefficients(MaterialResult result) {
    return result.curves().values().stream()
        .flatMap(
            curve ->
                curve.coefficients().estimates().entrySet().stream()
                    .map(entry -> coefficient(curve, entry.getKey(), entry.getValue())));
  }

  static Stream<Row> correlations(MaterialResult result) {
    return result.curves().values().stream()
        .flatMap(
            curve ->
                curve.correlations().stream()
                    .map(
                        pair ->
                            row(Table.CORRELATIONS, curve)
                                .set("name", pair.one().id())
                                .set("other_name", pair.other().id())
                                .set("correlation", pair.value())));
  }

  static Stream<Row> fitQuality(MaterialResult result) {
    return result.curves().values().stream()
        .map(
            curve ->
                scored(row(Table.FIT_QUALITY, curve), curve.law(), result.score(curve.law()))
                    .set("record_count", result.records())
                    .set("notes", notes(curve)));
  }

  /** Sets the columns that {@code fit_quality} and {@code residuals} share. */
  static Row scored(Row row, Law law, Score score) {
    return row.set("point_count", score.fit().points())
        .set("fit_error_decades", score.fit().rms())
        .set("bias_decades", score.bias())
        .set("unseen_r_point_count", score.unseen().points())
        .set("unseen_r_error_decades", score.unseenError())
        .set("unseen_r_band_coverage", score.bandCoverage(law));
  }

  static Stream<Row> curve(MaterialCurve material, Tested at) {
    return CurveNode.tabulate(material, at.thickness(), at.r()).stream()
        .map(
            node ->
                Table.CURVES
                    .row()
                    .set("material", material.name())
                    .set("thickness_mm", at.thickness())
                    .set("r", at.r())
                    .set("kmax_mpa_sqrt_m", node.kmax())
                    .set("dadn_m_per_cycle", node.rate())
                    .set("dadn_low_m_per_cycle", node.bounds().low())
                    .set("dadn_high_m_per_cycle", node.bounds().high())
                    .set("dadn_design_m_per_cycle", node.bounds().design())
                    .set("zone", node.zone().id())
                    .set("extrapolated", node.extrapolated()));
  }

  private static Row coefficient(MaterialCurve curve, Coefficient name, Estimate estimate) {
    return row(Table.COEFFICIENTS, curve)
        .set("name", name.id())
        .set("value", estimate.value())
        .set("unit", name.unit())
        .set("standard_error", estimate.standardError())
        .set("record_count", estimate.records())
        .set("origin", estimate.origin().id())
        .set("note", Table.orNull(estimate.note()));
  }

  private static Row row(Table table, MaterialCurve curve) {
    return table.row().set("material", curve.name()).set("law", curve.law().id());
  }

  private static @Nullable String notes(MaterialCurve curve) {
    return Table.orNull(String.join(BETWEEN_NOTES, curve.notes()));
  }
}
