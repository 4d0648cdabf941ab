package org.crackcurve.history;

import static org.crackcurve.publish.CurveRows.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.avro.generic.GenericRecord;
import org.crackcurve.model.Reject;
import org.crackcurve.publish.ParquetFile;
import org.crackcurve.publish.Part;
import org.crackcurve.publish.Table;
import org.crackcurve.storage.Location;
import org.crackcurve.store.Run;
import org.jspecify.annotations.Nullable;

/** Compares the {@code records} and {@code rejects} of two runs. */
final class RecordChanges {
  /** Columns that depend on a record's own points alone. */
  private static final List<String> OF_POINTS = List.of("point_count", "scatter_decades");

  /**
   * The rejects of one record or file that have one code. Lines are left out, since an edit moves
   * them.
   */
  private record Subject(String source, String sheet, String record, String code) {}

  private record Loss(long rejects, long rows, GenericRecord first) {
    Loss plus(Loss other) {
      return new Loss(rejects + other.rejects, rows + other.rows, first);
    }
  }

  private final List<Change> changes = new ArrayList<>();

  /** The messages of the later run's rejects that are of whole records, by their place. */
  private final Map<List<String>, String> reasons = new HashMap<>();

  private RecordChanges() {}

  static List<Change> between(Run before, Run after) throws IOException {
    return new RecordChanges().compare(before, after);
  }

  private List<Change> compare(Run before, Run after) throws IOException {
    Map<String, GenericRecord> old = records(before, after);
    Map<String, GenericRecord> now = records(after, before);
    now.values().stream()
        .filter(row -> !isAccepted(row))
        .forEach(row -> reasons.put(place(row), ""));
    Map<Subject, Loss> oldLosses = losses(before, row -> false);
    losses(after, row -> reasons.replace(place(row), reason(row)) != null)
        .forEach(
            (subject, loss) -> {
              Loss was = oldLosses.get(subject);
              if (was == null || loss.rows() > was.rows() || loss.rejects() > was.rejects()) {
                changes.add(
                    new Change(
                        Change.Kind.INPUT_REJECTED,
                        "",
                        subject.record(),
                        was == null ? 0 : (double) was.rows(),
                        (double) loss.rows(),
                        null,
                        where(loss.first()) + ": " + reason(loss.first())));
              }
            });
    now.forEach((id, row) -> compare(old.remove(id), row));
    old.values().forEach(row -> add(Change.Kind.RECORD_DROPPED, row, ""));
    return changes;
  }

  private void compare(@Nullable GenericRecord was, GenericRecord now) {
    if (!isAccepted(now)) {
      if (was == null || isAccepted(was)) {
        add(Change.Kind.RECORD_REJECTED, now, ": " + reasons.get(place(now)));
      }
    } else if (was == null) {
      add(Change.Kind.RECORD_ADDED, now, "");
    } else if (!isAccepted(was)) {
      add(Change.Kind.RECORD_ACCEPTED, now, "");
    } else if (OF_POINTS.stream()
        .anyMatch(column -> !text(was, column).equals(text(now, column)))) {
      add(Change.Kind.RECORD_CHANGED, now, "");
    }
  }

  private void add(Change.Kind kind, GenericRecord record, String more) {
    changes.add(
        Change.of(kind, text(record, "material"), text(record, "record"), where(record) + more));
  }

  /** Reads a run's records by id, but for the files that the other run has taken over or given. */
  private static Map<String, GenericRecord> records(Run run, Run other) throws IOException {
    Set<String> shared =
        other.files(Table.RECORDS).stream()
            .flatMap(file -> Part.content(file.name()).stream())
            .collect(Collectors.toSet());
    Map<String, GenericRecord> records = new LinkedHashMap<>();
    for (Location file : run.files(Table.RECORDS)) {
      if (Part.content(file.name()).filter(shared::contains).isEmpty()) {
        ParquetFile.read(file, row -> records.put(text(row, "record_id"), row));
      }
    }
    return records;
  }

  private static Map<Subject, Loss> losses(Run run, Predicate<GenericRecord> ofRecord)
      throws IOException {
    Map<Subject, Loss> losses = new LinkedHashMap<>();
    for (Location file : run.files(Table.REJECTS)) {
      ParquetFile.read(
          file,
          row -> {
            if (!ofRecord.test(row)) {
              losses.merge(
                  new Subject(
                      text(row, "source"),
                      text(row, "sheet"),
                      text(row, "record"),
                      text(row, "code")),
                  new Loss(1, (Integer) row.get("row_count"), row),
                  Loss::plus);
            }
          });
    }
    return losses;
  }

  private static boolean isAccepted(GenericRecord record) {
    return text(record, "status").equals("accepted");
  }

  private static List<String> place(GenericRecord row) {
    return List.of(where(row), text(row, "record"));
  }

  private static String where(GenericRecord row) {
    return Reject.place(text(row, "source"), text(row, "sheet"), (Integer) row.get("line"));
  }

  private static String reason(GenericRecord reject) {
    return text(reject, "message") + " [" + text(reject, "code") + "]";
  }
}
