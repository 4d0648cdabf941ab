package org.crackcurve.publish;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crackcurve.model.Conditions;
import org.crackcurve.stresslife.Basquin;
import org.crackcurve.stresslife.Notch;
import org.crackcurve.stresslife.SnRecord;
import org.crackcurve.stresslife.SnResult;
import org.crackcurve.stresslife.SnTest;
import org.crackcurve.stresslife.Staircase;

/** The rows of {@code sn_curves} and {@code sn_points}. */
final class SnRows {
  private SnRows() {}

  static Stream<Row> curve(SnResult result) {
    SnRecord record = result.record();
    Conditions c = record.conditions();
    Notch notch = record.notch();
    Row row =
        named(Table.SN_CURVES, record)
            .set("notch", Table.orNull(notch.text()))
            .set("notch_radius_mm", notch.radius())
            .set("kt", notch.kt())
            .set("stress_basis", notch.basis().id())
            .set("thickness_mm", c.thickness())
            .set("specimen", Table.orNull(c.specimen()))
            .set("orientation", Table.orNull(c.orientation()))
            .set("environment", Table.orNull(c.environment()))
            .set("temperature", Table.orNull(c.temperature()))
            .set("synthetic", c.synthetic())
            .set("status", result.curve() == null ? "not_fitted" : "fitted")
            .set("reason", Table.orNull(result.reason()))
            .set("failure_count", record.tests().stream().filter(SnTest::failed).count())
            .set("runout_count", record.tests().stream().filter(SnTest::ranOut).count())
            .set("notes", Table.orNull(String.join("; ", result.notes())))
            .set("sheet", Table.orNull(record.sheet()))
            .set("line", record.line());
    Basquin curve = result.curve();
    if (curve != null) {
      row.set("basquin_a_mpa", curve.a())
          .set("basquin_b", curve.b())
          .set("basquin_b_standard_error", curve.error())
          .set("scatter_decades", curve.scatter());
      Columns.AMPLITUDE.put(row, result.amplitudes());
    }
    Staircase staircase = result.staircase();
    if (staircase != null) {
      row.set("fatigue_limit_amplitude_mpa", staircase.limit())
          .set("staircase_step_mpa", staircase.step())
          .set("staircase_level_count", staircase.levels())
          .set("runout_cycles", staircase.runout());
    }
    return Stream.of(row);
  }

  static Stream<Row> points(SnResult result) {
    List<SnTest> tests = result.record().tests();
    Set<SnTest> stairs =
        result.staircase() == null ? Set.of() : Set.copyOf(result.staircase().tests());
    return IntStream.range(0, tests.size())
        .mapToObj(
            i -> {
              SnTest test = tests.get(i);
              return named(Table.SN_POINTS, result.record())
                  .set("test_order", i + 1)
                  .set("stress_amplitude_mpa", test.amplitude())
                  .set("cycles", test.cycles() == 0 ? null : test.cycles())
                  .set("outcome", test.outcome().id())
                  .set("outcome_origin", test.origin().id())
                  .set("outlier", result.strays().contains(test))
                  .set("in_staircase", stairs.contains(test))
                  .set("line", test.line());
            });
  }

  private static Row named(Table table, SnRecord record) {
    return table
        .row()
        .set("record_id", record.id())
        .set("record", record.name())
        .set("material", record.conditions().material())
        .set("r", record.conditions().r())
        .set("source", record.source());
  }
}
