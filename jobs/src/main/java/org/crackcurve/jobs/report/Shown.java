package org.crackcurve.jobs.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.crackcurve.advise.Classes;
import org.crackcurve.browse.Cloud;
import org.crackcurve.browse.Findings;
import org.crackcurve.browse.StoredRecord;
import org.crackcurve.jobs.plot.Series;
import org.crackcurve.jobs.plot.Style;
import org.crackcurve.units.Figures;

/**
 * The records of a material that its plots show. Of many, they are a sample that keeps every
 * condition, and in each the worst and the best fitted.
 *
 * @param pointsEach the most points that are drawn of one
 */
record Shown(List<Findings> records, int pointsEach) {
  static final Comparator<Findings> WORST_FIRST =
      Comparator.comparingDouble(
              (Findings found) -> -Objects.requireNonNullElse(found.record().fitError(), 0.0))
          .thenComparing(found -> found.record().id());

  private static final int MOST_RECORDS = 200;
  private static final int MOST_POINTS = 8000;

  /** Records of nearly equal conditions. The typical one has the middle value. */
  record Group(String name, StoredRecord typical, List<Findings> records) {}

  static Shown of(List<Findings> all) {
    List<List<Findings>> cells =
        byThickness(all, Classes.MOST_THICKNESSES).stream()
            .flatMap(group -> byRatio(group.records(), Classes.MOST_RATIOS).stream())
            .map(group -> group.records().stream().sorted(WORST_FIRST).toList())
            .toList();
    int each = share(cells.stream().mapToInt(List::size).toArray(), MOST_RECORDS);
    List<Findings> records =
        cells.stream()
            .flatMap(cell -> Cloud.spread(cell.size(), each).mapToObj(cell::get))
            .toList();
    return new Shown(
        records,
        share(records.stream().mapToInt(found -> found.measured().size()).toArray(), MOST_POINTS));
  }

  static List<Group> byRatio(List<Findings> records, int most) {
    Classes classes = Classes.ofRatios(records.stream().map(found -> found.record().r()), most);
    return groups(
        records,
        record -> classes.indexOf(record.r()),
        i -> "R = " + classes.text(i),
        Comparator.comparingDouble(StoredRecord::r));
  }

  /** Those of unknown thickness are one more group. */
  static List<Group> byThickness(List<Findings> records, int most) {
    Classes classes =
        Classes.ofThicknesses(records.stream().map(found -> found.record().thickness()), most);
    return groups(
        records,
        record -> classes.indexOf(record.thickness()),
        i -> i < classes.size() ? classes.text(i) + " mm" : "thickness unknown",
        Comparator.comparingDouble(record -> Objects.requireNonNullElse(record.thickness(), 0.0)));
  }

  /** Makes a series of one record, which leads to its card. */
  static Series series(String name, Style style, StoredRecord record, double[] x, double[] y) {
    return Series.of(name, style, x, y)
        .atRatio(record.r())
        .leadingTo(
            record.name() + ": " + Figures.conditions(record.r(), record.thickness()),
            Paths.card(record));
  }

  Cloud points(Findings found) {
    return found.measured().thinned(pointsEach);
  }

  /** Says what the plots leave out, if anything. */
  Optional<String> omission(List<Findings> all) {
    long drawn =
        records.stream()
            .mapToLong(found -> Math.min(pointsEach, found.measured().size()) + found.wild().size())
            .sum();
    long points =
        all.stream().mapToLong(found -> found.measured().size() + found.wild().size()).sum();
    return drawn == points
        ? Optional.empty()
        : Optional.of(
            "The plots show "
                + drawn
                + " of "
                + points
                + " points"
                + (records.size() == all.size()
                    ? ""
                    : ", from "
                        + records.size()
                        + " of "
                        + all.size()
                        + " records, among them the worst fitted at each condition")
                + ". The fit and the tables use all.");
  }

  /** Returns the most that each may have for the sum to stay within a budget, and at least 1. */
  private static int share(int[] sizes, int budget) {
    int each = Math.min(budget, Arrays.stream(sizes).max().orElse(1));
    while (each > 1 && sumUpTo(sizes, each) > budget) {
      each--;
    }
    return Math.max(1, each);
  }

  private static int sumUpTo(int[] sizes, int each) {
    return Arrays.stream(sizes).map(size -> Math.min(size, each)).sum();
  }

  private static List<Group> groups(
      List<Findings> records,
      ToIntFunction<StoredRecord> place,
      IntFunction<String> name,
      Comparator<StoredRecord> order) {
    Map<Integer, List<Findings>> groups =
        records.stream()
            .collect(
                Collectors.groupingBy(
                    found -> place.applyAsInt(found.record()), TreeMap::new, Collectors.toList()));
    return groups.entrySet().stream()
        .map(
            group ->
                new Group(
                    name.apply(group.getKey()),
                    group.getValue().stream()
                        .map(Findings::record)
                        .sorted(order)
                        .toList()
                        .get(group.getValue().size() / 2),
                    group.getValue()))
        .toList();
  }
}
