package org.crackcurve.screen;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.crackcurve.model.TestRecord;

/** The whole screening stage in memory, for callers that do not start Spark. */
public final class LocalScreening {
  private LocalScreening() {}

  /** Names, screens and reviews records, and returns them in the order given. */
  public static List<Screened> screen(List<TestRecord> records) {
    Naming naming =
        Naming.of(
            records.stream()
                .filter(TestRecord::accepted)
                .map(record -> Naming.Declared.of(record.conditions()))
                .collect(Collectors.toSet()));
    List<Screened> alone = records.stream().map(naming::apply).map(Screening::screen).toList();
    Map<String, Verdict> verdicts =
        alone.stream()
            .collect(
                Collectors.groupingBy(
                    Screened::material, Collectors.mapping(Card::of, Collectors.toList())))
            .values()
            .stream()
            .flatMap(cards -> PeerReview.review(cards).stream())
            .collect(Collectors.toMap(Verdict::id, verdict -> verdict));
    return alone.stream().map(screened -> screened.reviewed(verdicts)).toList();
  }
}
