package org.crackcurve.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.crackcurve.model.BadInput;
import org.crackcurve.model.Fault;
import org.crackcurve.units.Figures;
import org.jspecify.annotations.Nullable;

/**
 * How the rows of one series are read. A value comes from the row's own cell, else from the joined
 * table, else from above the table, else from the dataset.
 */
final class Layout {
  /** A row may give both ΔK and Kmax if they agree within this share. */
  private static final double K_AGREEMENT = 0.03;

  private final Series series;
  private final Map<Field, Stated> defaults = new EnumMap<>(Field.class);
  private final List<Column> describing;
  private final List<Column> ownValues;
  private final String name;
  private final Join.@Nullable Link link;

  Layout(
      Series series,
      Map<Field, Stated> dataset,
      Map<Field, Stated> keys,
      Join.@Nullable Link link) {
    this.series = series;
    this.link = link;
    defaults.putAll(dataset);
    defaults.putAll(keys);
    name = series.name();
    if (series.part().isOfOneTest()) {
      (series.part().kind() == Heading.Part.Kind.RATIO
              ? Optional.of(series.part())
              : Headings.ratio(series.part().text()))
          .ifPresent(
              ratio -> defaults.put(Field.R, new Stated(new Heading(Field.R, ""), ratio.text())));
    }
    describing =
        series.columns().values().stream()
            .flatMap(List::stream)
            .filter(
                column ->
                    column.field().kind() == Field.Kind.CONDITION
                        || column.field().kind() == Field.Kind.SETUP)
            .toList();
    ownValues = series.own().filter(column -> column.field().isMeasurement()).toList();
  }

  /** Returns the layout of a table that can hold one series only. */
  static Layout single(TableHead head) throws BadInput {
    List<Column> plain =
        head.columns().stream().filter(column -> !column.heading().part().isOfOneTest()).toList();
    return new Layout(
        Series.of(plain, head.header().purpose()).get(0), Map.of(), head.keys(), null);
  }

  List<Column> columns(Field field) {
    return series.columns().getOrDefault(field, List.of());
  }

  boolean hasColumn(Field field) {
    return series.columns().containsKey(field);
  }

  /** Returns whether anything gives one of these fields. */
  boolean has(Field... fields) {
    return Arrays.stream(fields)
        .anyMatch(
            field ->
                hasColumn(field)
                    || defaults.containsKey(field)
                    || (link != null && link.has(field)));
  }

  /** Returns whether a row of a wide table has nothing for this series. */
  boolean skips(List<String> cells) {
    return !ownValues.isEmpty()
        && ownValues.stream().allMatch(column -> Stated.isNoValue(column.cell(cells)));
  }

  /** Returns the cells of a row that describe its test, as they are written. */
  List<String> description(List<String> cells) {
    List<String> written = new ArrayList<>(describing.size() + 1);
    for (Column column : describing) {
      written.add(column.cell(cells));
    }
    if (link != null) {
      written.add(link.key(cells));
    }
    return written;
  }

  /** Throws if a table is joined and has no one row for this row. */
  void requireJoined(List<String> cells) throws BadInput {
    if (link != null) {
      link.require(cells);
    }
  }

  /** Returns the name of a row's record, or an empty string. */
  String recordName(List<String> cells) {
    String stated = find(cells, Field.RECORD).map(Stated::text).orElse("");
    if (name.isEmpty()) {
      return stated.isEmpty() && link != null ? link.key(cells) : stated;
    }
    return (stated + " " + name).strip();
  }

  Optional<Stated> find(List<String> cells, Field field) {
    List<Column> columns = columns(field);
    if (columns.size() == 1 && !columns.get(0).cell(cells).isEmpty()) {
      return Optional.of(columns.get(0).value(cells));
    }
    String pieces =
        columns.size() < 2
            ? ""
            : columns.stream()
                .map(column -> column.cell(cells))
                .filter(cell -> !cell.isEmpty())
                .collect(Collectors.joining(" "));
    if (!pieces.isEmpty()) {
      return Optional.of(new Stated(columns.get(0).heading(), pieces));
    }
    Optional<Stated> joined = link == null ? Optional.empty() : link.find(cells, field);
    return joined.isPresent() ? joined : Optional.ofNullable(defaults.get(field));
  }

  /** Returns a value, unless there is none or it says that there is none. */
  Optional<Stated> known(List<String> cells, Field field) {
    return find(cells, field).filter(value -> !Stated.isNoValue(value.text()));
  }

  Stated get(List<String> cells, Field field) throws BadInput {
    Stated value = find(cells, field).orElse(null);
    if (value != null) {
      return value;
    }
    throw new BadInput(
        field.isMeasurement() ? Fault.Code.BAD_NUMBER : Fault.Code.MISSING_CONDITION,
        "the "
            + field.id()
            + " cell is empty"
            + (link != null && link.has(field)
                ? " at " + link.place(cells) + ". Fill it in"
                : ". Fill it in, or remove the row"));
  }

  /** Returns a row's text for a field, or an empty string if nothing gives one. */
  String text(List<String> cells, Field field) throws BadInput {
    Optional<Stated> value = find(cells, field);
    return value.isPresent() ? value.get().name() : "";
  }

  /** Returns a dimension or a strength in the internal unit, or null if it is not known. */
  @Nullable Double size(List<String> cells, Field field) throws BadInput {
    Optional<Stated> size = find(cells, field);
    return size.isPresent() ? size.get().size() : null;
  }

  /** Returns a K or a rate in the internal unit. */
  double positive(List<String> cells, Field field) throws BadInput {
    Stated stated = get(cells, field);
    double value = stated.measure();
    if (!(value > 0)) {
      throw new BadInput(
          Fault.Code.NOT_POSITIVE,
          field.id()
              + " is "
              + stated.text()
              + ", and a logarithmic curve holds only positive values. Correct or remove the row");
    }
    return value;
  }

  /** Returns the meanings that a range may have at R < 0: the stated one, or else both. */
  List<Convention> conventions(List<String> cells, double r) throws BadInput {
    if (r >= 0 && !hasColumn(Field.DELTA_K_CONVENTION)) {
      return List.of(Convention.FULL_RANGE);
    }
    Optional<Stated> stated = find(cells, Field.DELTA_K_CONVENTION);
    return stated.isPresent() ? List.of(stated.get().convention()) : List.of(Convention.values());
  }

  /** Returns a row's Kmax, or nothing if that depends on a convention that is not stated. */
  OptionalDouble kmax(List<String> cells, double r) throws BadInput {
    List<Convention> possible = conventions(cells, r);
    if (find(cells, Field.KMAX).isEmpty() && hasColumn(Field.DELTA_K)) {
      double deltaK = positive(cells, Field.DELTA_K);
      return r < 0 && possible.size() > 1
          ? OptionalDouble.empty()
          : OptionalDouble.of(possible.get(0).peak(deltaK, r));
    }
    double kmax = positive(cells, Field.KMAX);
    if (find(cells, Field.DELTA_K).isPresent()) {
      double deltaK = positive(cells, Field.DELTA_K);
      if (possible.stream()
          .noneMatch(
              convention -> Math.abs(convention.peak(deltaK, r) / kmax - 1) <= K_AGREEMENT)) {
        throw new BadInput(
            Fault.Code.INCONSISTENT_K,
            "deltaK and kmax do not agree at R = "
                + Figures.of(r)
                + ". Check R and both units, or remove one column");
      }
    }
    return OptionalDouble.of(kmax);
  }
}
