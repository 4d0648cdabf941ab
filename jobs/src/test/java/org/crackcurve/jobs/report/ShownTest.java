package org.crackcurve.jobs.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.crackcurve.browse.Cloud;
import org.crackcurve.browse.Findings;
import org.crackcurve.browse.StoredRecord;
import org.junit.jupiter.api.Test;

class ShownTest {
  private static Findings record(int number, double r, double error) {
    Cloud points =
        new Cloud(IntStream.rangeClosed(1, 300).asDoubleStream().toArray(), new double[300]);
    Cloud none = new Cloud(new double[0], new double[0]);
    StoredRecord record =
        new StoredRecord(
            "id" + number,
            "",
            "",
            "M",
            r,
            5.0,
            Map.of(),
            true,
            true,
            1,
            300,
            null,
            error,
            null,
            List.of(),
            "",
            "",
            1,
            "");
    return new Findings(record, points, none, none, none, List.of(), List.of(), null);
  }

  @Test
  void aSampleOfManyKeepsARareConditionTheWorstRecordAndTheEndsOfEach() {
    List<Findings> all =
        IntStream.range(0, 3000)
            .mapToObj(i -> record(i, i == 77 ? 0.8 : 0.1, i == 1234 ? 0.9 : 0.1))
            .toList();
    Shown shown = Shown.of(all);
    assertEquals(200, shown.records().size());
    assertTrue(shown.records().contains(all.get(77)) && shown.records().contains(all.get(1234)));
    Cloud points = shown.points(all.get(77));
    assertEquals(List.of(1.0, 300.0), List.of(points.kmax()[0], points.kmax()[39]));
    assertTrue(
        shown
            .omission(all)
            .orElseThrow()
            .contains("8000 of 900000 points, from 200 of 3000 records"));
    assertEquals(Optional.empty(), Shown.of(all.subList(0, 20)).omission(all.subList(0, 20)));
  }
}
