package org.crackcurve.read;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crackcurve.model.BadInput;
import org.crackcurve.model.Fault;
import org.crackcurve.model.Spelling;

/**
 * The columns of one test. Most tables are one series. A wide one has a series for each R or
 * specimen, which share the other columns.
 *
 * @param part what tells it from the others
 */
record Series(Heading.Part part, Map<Field, List<Column>> columns) {
  /** Up to this many numbered crack lengths may be the faces and tips of one crack. */
  private static final int MOST_FACES = 4;

  /** Throws if a field is given twice, or one that needs a unit without it. */
  static List<Series> of(List<Column> all, Purpose purpose) throws BadInput {
    Map<Field, List<Column>> shared = new EnumMap<>(Field.class);
    Map<String, List<Column>> tests = new LinkedHashMap<>();
    Map<Field, List<Column>> byField =
        all.stream()
            .collect(
                Collectors.groupingBy(
                    Column::field, () -> new EnumMap<>(Field.class), Collectors.toList()));
    for (List<Column> rivals : byField.values()) {
      for (Column column : chosen(rivals)) {
        column.requireUnit();
        Heading.Part part = column.heading().part();
        (part.isOfOneTest()
                ? tests.computeIfAbsent(part.text(), key -> new ArrayList<>())
                : shared.computeIfAbsent(column.field(), key -> new ArrayList<>()))
            .add(column);
      }
    }
    tests
        .values()
        .removeIf(own -> own.stream().noneMatch(column -> column.field().isMeasurement()));
    if (tests.isEmpty()) {
      return List.of(new Series(Heading.Part.WHOLE, shared));
    }
    requireClearNumbers(tests.values());
    List<Series> list = new ArrayList<>();
    for (List<Column> own : tests.values()) {
      list.add(series(shared, own, purpose));
    }
    // Sorted so that 2 comes before 10, whatever the order of the columns.
    list.sort(
        Comparator.comparing(
            series -> series.part().text(),
            Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder())));
    return list;
  }

  /** Returns the name of its record, or an empty string. A bare number makes a poor one. */
  String name() {
    if (part.kind() == Heading.Part.Kind.RATIO) {
      return "";
    }
    if (!part.text().matches("\\d++")) {
      return part.text();
    }
    Column first = own().findFirst().orElseThrow();
    return Headings.withoutUnit(first.title(), first.field()).name();
  }

  /** Returns the columns that no other series has. */
  Stream<Column> own() {
    return columns.values().stream()
        .flatMap(List::stream)
        .filter(column -> column.heading().part().isOfOneTest());
  }

  private static Series series(Map<Field, List<Column>> shared, List<Column> own, Purpose purpose)
      throws BadInput {
    Map<Field, List<Column>> columns = new EnumMap<>(Field.class);
    columns.putAll(shared);
    for (Column column : own) {
      List<Column> earlier = columns.put(column.field(), List.of(column));
      if (earlier != null) {
        throw twice(earlier.get(0), column);
      }
    }
    Column first = own.get(0);
    if (!purpose.isMetBy(columns.keySet())) {
      throw new BadInput(
          Fault.Code.BAD_HEADER,
          Stated.quote(first.title())
              + " has no column to go with it. Give the columns of one test the same label");
    }
    List<Column> ratio = shared.get(Field.R);
    if (ratio != null && Headings.ratio(first.title()).isPresent()) {
      throw new BadInput(
          Fault.Code.BAD_HEADER,
          "both "
              + Stated.quote(first.title())
              + " and "
              + Stated.quote(ratio.get(0).title())
              + " give r. Keep one");
    }
    return new Series(first.heading().part(), columns);
  }

  /** Of a field's columns, returns those that count. */
  private static List<Column> chosen(List<Column> rivals) throws BadInput {
    Field field = rivals.get(0).field();
    List<Column> whole = ofKind(rivals, Heading.Part.Kind.WHOLE);
    if (whole.size() > 1 && !field.isMeasurement()) {
      // The field's own name goes before a synonym.
      whole =
          whole.stream()
              .filter(
                  column ->
                      Spelling.key(Headings.withoutUnit(column.title(), field).name())
                          .equals(Spelling.key(field.id())))
              .toList();
      if (whole.size() != 1) {
        throw twice(rivals.get(0), rivals.get(1));
      }
      return whole;
    }
    if (whole.size() > 1) {
      throw twice(whole.get(0), whole.get(1));
    }
    // A mean that the laboratory has worked out stands for the faces beside it.
    return field == Field.A
            && !whole.isEmpty()
            && rivals.size() <= MOST_FACES + 1
            && ofKind(rivals, Heading.Part.Kind.NAME).isEmpty()
            && ofKind(rivals, Heading.Part.Kind.RATIO).isEmpty()
        ? whole
        : rivals;
  }

  private static void requireClearNumbers(Collection<List<Column>> tests) throws BadInput {
    List<Column> columns = tests.stream().flatMap(List::stream).toList();
    if (tests.size() == 1
        && columns.get(0).heading().part().text().matches("(?i)x?10++|e-?\\d++")
        && columns.get(0).heading().part().kind() != Heading.Part.Kind.RATIO) {
      throw new BadInput(
          Fault.Code.UNKNOWN_UNIT,
          Stated.quote(columns.get(0).title())
              + " seems to hold a scale, which may multiply or divide. Give the true values, or a"
              + " unit such as kcycles or um/cycle");
    }
    if (columns.size() > 1
        && columns.size() <= MOST_FACES
        && columns.stream()
            .allMatch(
                column ->
                    column.heading().part().kind() == Heading.Part.Kind.NUMBER
                        && column.field().isCrackLength())) {
      String id = columns.get(0).field().id();
      throw new BadInput(
          Fault.Code.BAD_HEADER,
          "the numbered crack lengths may be the faces of one specimen, or several specimens. For"
              + " faces, name them like a_front_mm and a_back_mm, or add \"columns: {"
              + id
              + ": ["
              + columns.stream()
                  .map(column -> "'" + column.title() + "'")
                  .collect(Collectors.joining(", "))
              + "]}\" to dataset.yaml. For specimens, add \"columns: {"
              + id
              + ": '"
              + columns
                  .get(0)
                  .title()
                  .replaceFirst("(?<=\\D)" + columns.get(0).heading().part().text(), "*")
              + "'}\"");
    }
  }

  private static List<Column> ofKind(List<Column> columns, Heading.Part.Kind kind) {
    return columns.stream().filter(column -> column.heading().part().kind() == kind).toList();
  }

  private static BadInput twice(Column one, Column other) {
    return new BadInput(
        Fault.Code.BAD_HEADER,
        "both "
            + Stated.quote(one.title())
            + " and "
            + Stated.quote(other.title())
            + " give "
            + one.field().id()
            + ". Remove or rename one, or choose one under columns in dataset.yaml"
            + (one.field().isMeasurement()
                ? ". If they are of different tests, add the R or the specimen to each, as in"
                    + " \"deltaK R=0.1\""
                : ""));
  }
}
