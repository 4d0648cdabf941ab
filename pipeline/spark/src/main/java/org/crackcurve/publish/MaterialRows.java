package org.crackcurve.publish;

import java.io.Serializable;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.generic.GenericRecordBuilder;
import org.crackcurve.curve.Coefficient;
import org.crackcurve.curve.Coefficients;
import org.crackcurve.curve.CurveNode;
import org.crackcurve.curve.DataRange;
import org.crackcurve.curve.Estimate;
import org.crackcurve.curve.Identified;
import org.crackcurve.curve.Interval;
import org.crackcurve.curve.MaterialCurve;
import org.crackcurve.model.Conditions;
import org.crackcurve.regress.MaterialResult;
import org.crackcurve.regress.RecordResult;
import org.jspecify.annotations.Nullable;

/** The rows that one material adds to the tables, and the way back from them to its curve. */
final class MaterialRows {
  private static final String LAW = "singular-point";

  private static final String BETWEEN_NOTES = "; ";

  /** A thickness and R at which a material was tested. */
  record Tested(String material, @Nullable Double thickness, double r) implements Serializable {
    static final Comparator<Tested> ORDER =
        Comparator.comparing(Tested::material)
            .thenComparingDouble(tested -> Objects.requireNonNullElse(tested.thickness(), 0.0))
            .thenComparingDouble(Tested::r);

    static Tested of(RecordResult result) {
      Conditions c = result.record().conditions();
      return new Tested(c.material(), c.thickness(), c.r());
    }
  }

  private MaterialRows() {}

  static Stream<GenericRecord> material(MaterialResult result) {
    MaterialCurve curve = result.curve();
    DataRange range = curve.range();
    GenericRecordBuilder row =
        Table.MATERIALS
            .row()
            .set("material", curve.name())
            .set("family", result.family())
            .set("zones", Identified.ids(curve.coefficients().zones()))
            .set("synthetic", curve.synthetic())
            .set("thickness_default_mm", range.defaultThickness())
            .set("notes", Table.orNull(String.join(BETWEEN_NOTES, curve.notes())));
    put(row, "r_%s", range.r());
    put(row, "thickness_%s_mm", range.thickness());
    put(row, "kmax_%s_mpa_sqrt_m", range.kmax());
    put(row, "dadn_%s_m_per_cycle", range.rate());
    return Stream.of(row.build());
  }

  static Stream<GenericRecord> coefficients(MaterialResult result) {
    return result.curve().coefficients().estimates().entrySet().stream()
        .map(
            entry ->
                Table.COEFFICIENTS
                    .row()
                    .set("material", result.curve().name())
                    .set("law", LAW)
                    .set("name", entry.getKey().id())
                    .set("value", entry.getValue().value())
                    .set("unit", entry.getKey().unit())
                    .set("record_count", entry.getValue().records())
                    .set("origin", entry.getValue().origin().id())
                    .set("note", Table.orNull(entry.getValue().note()))
                    .build());
  }

  static Stream<GenericRecord> fitQuality(MaterialResult result) {
    return Stream.of(
        Table.FIT_QUALITY
            .row()
            .set("material", result.curve().name())
            .set("law", LAW)
            .set("record_count", result.records())
            .set("point_count", result.error().points())
            .set("fit_error_decades", result.error().rms())
            .build());
  }

  static Stream<GenericRecord> curve(MaterialCurve material, Tested at) {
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
                    .set("zone", node.zone().id())
                    .set("extrapolated", node.extrapolated())
                    .build());
  }

  /** Rebuilds the curves from the rows of {@code materials} and {@code coefficients}. */
  static List<MaterialCurve> read(List<GenericRecord> materials, List<GenericRecord> coefficients) {
    Map<String, Map<Coefficient, Estimate>> estimates = new HashMap<>();
    for (GenericRecord row : coefficients) {
      estimates
          .computeIfAbsent(text(row, "material"), name -> new EnumMap<>(Coefficient.class))
          .put(
              Identified.find(Coefficient.class, text(row, "name")).orElseThrow(),
              new Estimate(
                  (Double) row.get("value"),
                  Identified.find(Estimate.Origin.class, text(row, "origin")).orElseThrow(),
                  (Integer) row.get("record_count"),
                  text(row, "note")));
    }
    return materials.stream()
        .map(
            row ->
                new MaterialCurve(
                    text(row, "material"),
                    new Coefficients(estimates.getOrDefault(text(row, "material"), Map.of())),
                    new DataRange(
                        interval(row, "r_%s").orElseThrow(),
                        interval(row, "thickness_%s_mm").orElse(null),
                        interval(row, "kmax_%s_mpa_sqrt_m").orElseThrow(),
                        interval(row, "dadn_%s_m_per_cycle").orElseThrow(),
                        (Double) row.get("thickness_default_mm")),
                    (Boolean) row.get("synthetic"),
                    Stream.ofNullable(row.get("notes"))
                        .map(Object::toString)
                        .flatMap(Pattern.compile(BETWEEN_NOTES)::splitAsStream)
                        .toList()))
        .toList();
  }

  private static void put(GenericRecordBuilder row, String columns, @Nullable Interval range) {
    if (range != null) {
      row.set(columns.replace("%s", "min"), range.min())
          .set(columns.replace("%s", "max"), range.max());
    }
  }

  private static Optional<Interval> interval(GenericRecord row, String columns) {
    return Optional.ofNullable((Double) row.get(columns.replace("%s", "min")))
        .map(min -> new Interval(min, (Double) row.get(columns.replace("%s", "max"))));
  }

  private static String text(GenericRecord row, String column) {
    return Objects.toString(row.get(column), "");
  }
}
