package org.crackcurve.jobs.report;

import java.util.Comparator;
import java.util.List;
import org.crackcurve.browse.Findings;
import org.crackcurve.browse.StoredRecord;
import org.crackcurve.curve.Identified;
import org.crackcurve.jobs.export.Rows;
import org.crackcurve.jobs.html.Decimals;
import org.crackcurve.jobs.html.Link;
import org.crackcurve.model.Reject;

/** Tables of records that lead to their cards. */
final class RecordList {
  private RecordList() {}

  static Link link(StoredRecord record) {
    return new Link(record.name(), Paths.card(record));
  }

  static Rows ofAll(List<StoredRecord> records) {
    Rows rows =
        new Rows(
            "Record",
            "Material",
            "R",
            "Thickness (mm)",
            "Points",
            "Error (decades)",
            "Flags",
            "File and line");
    records.stream()
        .sorted(
            Comparator.comparing(StoredRecord::material)
                .thenComparingDouble(StoredRecord::r)
                .thenComparing(StoredRecord::name))
        .forEach(
            one ->
                rows.add(
                    link(one),
                    one.material(),
                    one.r(),
                    one.thickness(),
                    one.pointCount(),
                    Decimals.decades(one.fitError()),
                    one.accepted() ? Identified.listed(one.flags()) : "rejected",
                    place(one)));
    return rows;
  }

  /** Lists those that the curve misses most. */
  static Rows worst(List<Findings> records, int most) {
    Rows rows =
        new Rows(
            "Record",
            "R",
            "Thickness (mm)",
            "Points",
            "Weight",
            "Error (decades)",
            "Bias (decades)",
            "Flags");
    records.stream()
        .sorted(Shown.WORST_FIRST)
        .limit(most)
        .forEach(
            found -> {
              StoredRecord one = found.record();
              rows.add(
                  link(one),
                  one.r(),
                  one.thickness(),
                  one.pointCount(),
                  new Decimals(one.weight(), 2, ""),
                  Decimals.decades(one.fitError()),
                  Decimals.decades(found.bias()),
                  Identified.listed(one.flags()));
            });
    return rows;
  }

  static String place(StoredRecord record) {
    return Reject.place(record.source(), record.sheet(), record.line());
  }
}
