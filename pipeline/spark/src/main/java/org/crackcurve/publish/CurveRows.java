package org.crackcurve.publish;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.avro.generic.GenericRecord;
import org.crackcurve.curve.Coefficient;
import org.crackcurve.curve.Coefficients;
import org.crackcurve.curve.Correlation;
import org.crackcurve.curve.Coverage;
import org.crackcurve.curve.DataRange;
import org.crackcurve.curve.Estimate;
import org.crackcurve.curve.Identified;
import org.crackcurve.curve.Interval;
import org.crackcurve.curve.Law;
import org.crackcurve.curve.MaterialCurve;
import org.jspecify.annotations.Nullable;

/** The way back from the rows of a run to the curves that were fitted. */
public final class CurveRows {
  /** Reads a whole table of a run. */
  public interface Tables {
    List<GenericRecord> rows(Table table) throws IOException;
  }

  private CurveRows() {}

  /** Rebuilds the curves of one law. Materials that have no coefficients for it are left out. */
  public static List<MaterialCurve> read(Tables run, Law law) throws IOException {
    Map<String, List<GenericRecord>> coefficients = byMaterial(run, Table.COEFFICIENTS, law);
    Map<String, List<GenericRecord>> correlations = byMaterial(run, Table.CORRELATIONS, law);
    Map<String, List<GenericRecord>> coverage = byMaterial(run, Table.COVERAGE, law);
    Map<String, List<GenericRecord>> quality =
        law == Law.SINGULAR_POINT ? Map.of() : byMaterial(run, Table.FIT_QUALITY, law);
    List<MaterialCurve> curves = new ArrayList<>();
    for (GenericRecord row : run.rows(Table.MATERIALS)) {
      String name = text(row, "material");
      if (!coefficients.containsKey(name)) {
        continue;
      }
      curves.add(
          new MaterialCurve(
              name,
              law,
              coefficients(coefficients.get(name)),
              correlations.getOrDefault(name, List.of()).stream()
                  .map(CurveRows::correlation)
                  .toList(),
              new DataRange(
                  interval(row, Columns.R).orElseThrow(),
                  interval(row, Columns.THICKNESS).orElse(null),
                  interval(row, Columns.KMAX).orElseThrow(),
                  interval(row, Columns.RATE).orElseThrow(),
                  (Double) row.get("thickness_default_mm"),
                  coverage.getOrDefault(name, List.of()).stream()
                      .map(CurveRows::coverage)
                      .toList()),
              (Boolean) row.get("synthetic"),
              notes(
                  law == Law.SINGULAR_POINT
                      ? row
                      : Objects.requireNonNull(quality.get(name)).get(0))));
    }
    return curves;
  }

  private static Map<String, List<GenericRecord>> byMaterial(Tables run, Table table, Law law)
      throws IOException {
    return run.rows(table).stream()
        .filter(row -> !row.hasField("law") || text(row, "law").equals(law.id()))
        .collect(Collectors.groupingBy(row -> text(row, "material")));
  }

  private static Coefficients coefficients(List<GenericRecord> rows) {
    Map<Coefficient, Estimate> estimates = new EnumMap<>(Coefficient.class);
    for (GenericRecord row : rows) {
      estimates.put(
          coefficient(row, "name"),
          new Estimate(
              (Double) row.get("value"),
              (Double) row.get("standard_error"),
              Identified.find(Estimate.Origin.class, text(row, "origin")).orElseThrow(),
              (Integer) row.get("record_count"),
              text(row, "note")));
    }
    return new Coefficients(estimates);
  }

  private static Correlation correlation(GenericRecord row) {
    return new Correlation(
        coefficient(row, "name"), coefficient(row, "other_name"), (Double) row.get("correlation"));
  }

  private static Coverage coverage(GenericRecord row) {
    return new Coverage(
        interval(row, Columns.R).orElseThrow(),
        interval(row, Columns.THICKNESS).orElse(null),
        interval(row, Columns.KMAX).orElseThrow(),
        interval(row, Columns.RATE).orElse(null));
  }

  private static List<String> notes(GenericRecord row) {
    return Stream.ofNullable(row.get("notes"))
        .map(Object::toString)
        .flatMap(Pattern.compile(MaterialRows.BETWEEN_NOTES)::splitAsStream)
        .toList();
  }

  private static Coefficient coefficient(GenericRecord row, String column) {
    return Identified.find(Coefficient.class, text(row, column)).orElseThrow();
  }

  private static Optional<Interval> interval(GenericRecord row, Columns columns) {
    return Optional.ofNullable(number(row, columns.min()))
        .map(min -> new Interval(min, (Double) row.get(columns.max())));
  }

  /** Returns a cell as text: empty if it is null, or newer than the run. */
  public static String text(GenericRecord row, String column) {
    return row.hasField(column) ? Objects.toString(row.get(column), "") : "";
  }

  /** Returns a cell as a number: null if it is empty, or newer than the run. */
  public static @Nullable Double number(GenericRecord row, String column) {
    return row.hasField(column) && row.get(column) instanceof Number number
        ? number.doubleValue()
        : null;
  }
}
