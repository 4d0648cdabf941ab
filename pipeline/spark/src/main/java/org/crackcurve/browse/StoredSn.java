package org.crackcurve.browse;

import static org.crackcurve.publish.CurveRows.number;
import static org.crackcurve.publish.CurveRows.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.avro.generic.GenericRecord;
import org.crackcurve.curve.Identified;
import org.crackcurve.curve.Interval;
import org.crackcurve.model.Reject;
import org.crackcurve.publish.ParquetFile;
import org.crackcurve.publish.Table;
import org.crackcurve.storage.Location;
import org.crackcurve.store.Run;
import org.crackcurve.stresslife.Basis;
import org.crackcurve.stresslife.Basquin;
import org.crackcurve.stresslife.Notch;
import org.crackcurve.stresslife.SnTest;
import org.jspecify.annotations.Nullable;

/**
 * A row of {@code sn_curves}.
 *
 * @param amplitudes those of the failures behind the curve, if there is one
 * @param limit the staircase's, as an amplitude in MPa
 * @param conditions the orientation, environment and temperature, as words
 */
public record StoredSn(
    String id,
    String name,
    String material,
    double r,
    Notch notch,
    String conditions,
    boolean synthetic,
    @Nullable Basquin curve,
    @Nullable Interval amplitudes,
    @Nullable Double limit,
    @Nullable Double runout,
    String reason,
    String notes,
    String place) {
  /** A row of {@code sn_points} that was tested. */
  public record Point(double amplitude, double cycles, boolean failed, boolean outlier) {}

  /** Reads them all. A run of an older format has none. */
  public static List<StoredSn> of(Run run) throws IOException {
    return run.rows(Table.SN_CURVES).stream().map(StoredSn::of).toList();
  }

  /** Reads the points of every record, by its id. */
  public static Map<String, List<Point>> points(Run run) throws IOException {
    Map<String, List<Point>> points = new HashMap<>();
    for (Location file : run.files(Table.SN_POINTS)) {
      ParquetFile.read(
          file,
          row -> {
            if (row.get("cycles") instanceof Double cycles) {
              points
                  .computeIfAbsent(text(row, "record_id"), id -> new ArrayList<>())
                  .add(
                      new Point(
                          (Double) row.get("stress_amplitude_mpa"),
                          cycles,
                          text(row, "outcome").equals(SnTest.Outcome.FAILURE.id()),
                          (Boolean) row.get("outlier")));
            }
          });
    }
    return points;
  }

  private static StoredSn of(GenericRecord row) {
    boolean fitted = row.get("basquin_b") != null;
    return new StoredSn(
        text(row, "record_id"),
        text(row, "record"),
        text(row, "material"),
        (Double) row.get("r"),
        new Notch(
            text(row, "notch"),
            number(row, "notch_radius_mm"),
            number(row, "kt"),
            Identified.find(Basis.class, text(row, "stress_basis")).orElseThrow()),
        Stream.of("orientation", "environment", "temperature")
            .map(column -> text(row, column))
            .filter(one -> !one.isEmpty())
            .collect(Collectors.joining(", ")),
        (Boolean) row.get("synthetic"),
        fitted
            ? new Basquin(
                (Double) row.get("basquin_a_mpa"),
                (Double) row.get("basquin_b"),
                (Double) row.get("basquin_b_standard_error"),
                (Double) row.get("scatter_decades"))
            : null,
        fitted
            ? new Interval(
                (Double) row.get("stress_amplitude_min_mpa"),
                (Double) row.get("stress_amplitude_max_mpa"))
            : null,
        number(row, "fatigue_limit_amplitude_mpa"),
        number(row, "runout_cycles"),
        text(row, "reason"),
        text(row, "notes"),
        Reject.place(text(row, "source"), text(row, "sheet"), (Integer) row.get("line")));
  }
}
