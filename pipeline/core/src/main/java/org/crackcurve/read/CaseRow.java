package org.crackcurve.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.crackcurve.curve.Identified;
import org.crackcurve.model.BadInput;
import org.crackcurve.model.Fault;
import org.crackcurve.model.Spelling;
import org.crackcurve.units.Figures;
import org.crackcurve.units.Unit;

/**
 * One row of a {@link CaseFile}. A value comes from the row's own cell, else from a line above the
 * table, else from the command. Accessors throw for a value that is missing or cannot be read.
 */
public final class CaseRow {
  /** NaN and #N/A are not among these: they are what a failed calculation leaves. */
  private static final Set<String> NOT_APPLICABLE = Set.of("-", "na", "n/a", "null", "none");

  private final List<Column> columns;
  private final TableRows.Row row;

  /** The values, from the source that counts most to the one that counts least. */
  private final List<Map<Field, Stated>> sources;

  CaseRow(List<Column> columns, TableRows.Row row, List<Map<Field, Stated>> defaults) {
    this.columns = columns;
    this.row = row;

    Map<Field, Stated> own = new EnumMap<>(Field.class);
    for (Column column : columns) {
      if (!column.cell(row.cells()).isEmpty()) {
        own.put(column.field(), column.value(row.cells()));
      }
    }
    sources = Stream.concat(Stream.of(own), defaults.stream()).toList();
  }

  /** Returns a cell as it is written, or an empty string if the row is short. */
  public String cell(int index) {
    return index < row.cells().size() ? row.cells().get(index) : "";
  }

  /** Throws if the row does not have its header's shape. */
  public void requireWhole() throws BadInput {
    row.whole();
  }

  public boolean has(Field field) {
    return find(field).isPresent();
  }

  /** Returns which of some rival fields the row gives. Throws if one source gives two. */
  public Optional<Field> oneOf(Field... rivals) throws BadInput {
    for (Map<Field, Stated> source : sources) {
      List<Field> given =
          Arrays.stream(rivals).filter(one -> source.containsKey(one) && has(one)).toList();
      if (given.size() > 1) {
        throw new BadInput(
            Fault.Code.BAD_CONDITION,
            "both " + given.get(0).id() + " and " + given.get(1).id() + " are given. Keep one");
      }
      if (!given.isEmpty()) {
        return Optional.of(given.get(0));
      }
    }
    return Optional.empty();
  }

  /** Returns a number, in the internal unit if its field has one. */
  public double number(Field field) throws BadInput {
    Stated value = get(field);
    return field.quantity().isPresent() ? value.measure() : value.number();
  }

  public double number(Field field, double absent) throws BadInput {
    return has(field) ? number(field) : absent;
  }

  public double positive(Field field) throws BadInput {
    double value = number(field);
    if (!(value > 0 && Double.isFinite(value))) {
      throw new BadInput(
          Fault.Code.NOT_POSITIVE,
          field.id() + " is " + Stated.quote(get(field).text()) + ". Give a positive value");
    }
    return value;
  }

  public double positive(Field field, double absent) throws BadInput {
    return has(field) ? positive(field) : absent;
  }

  /** Returns the quantities that one cell lists, between spaces or semicolons. */
  public double[] numbers(Field field) throws BadInput {
    Stated all = get(field);
    List<String> each = List.of(all.text().split("[\\h;]++", -1));
    double[] values = new double[each.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = new Stated(all.heading(), each.get(i)).measure();
    }
    return values;
  }

  /** Returns a value as it is written, or an empty string. */
  public String written(Field field) {
    return find(field).map(Stated::text).orElse("");
  }

  public String text(Field field) throws BadInput {
    return get(field).label();
  }

  /** Finds the constant that a value names, in any case and with or without hyphens. */
  public <E extends Enum<E> & Identified> E choice(Field field, Class<E> type) throws BadInput {
    Stated value = get(field);
    String key = Spelling.key(value.text().replaceAll("[()]", ""));
    List<E> all = List.copyOf(EnumSet.allOf(type));
    return all.stream()
        .filter(one -> Spelling.key(one.id()).equals(key))
        .findFirst()
        .orElseThrow(() -> value.notKnown("one of " + Identified.listed(all).replace('_', '-')));
  }

  public <E extends Enum<E> & Identified> E choiceOr(Field field, E absent) throws BadInput {
    return has(field) ? choice(field, absent.getDeclaringClass()) : absent;
  }

  /** Returns the bare number in a cell, in its column's own unit, if the cell holds one. */
  public OptionalDouble bareNumber(int index) {
    return columns.stream()
        .filter(column -> column.index() == index)
        .findFirst()
        .map(column -> column.numerals().parse(cell(index)))
        .orElseGet(OptionalDouble::empty);
  }

  /** Returns the row with one cell replaced by a number in the internal unit. */
  public CaseRow with(Field field, double value) {
    Column column = columns.stream().filter(one -> one.field() == field).findFirst().orElseThrow();
    Unit unit = Optional.ofNullable(column.heading().known()).or(field::usualUnit).orElse(null);
    String number = Figures.of(unit == null ? value : unit.fromInternal(value), 12);
    List<String> cells = new ArrayList<>(row.cells());
    while (cells.size() <= column.index()) {
      cells.add("");
    }
    cells.set(
        column.index(),
        column.unitInCells() && unit != null ? number + " " + unit.suffix() : number);
    // The number is written with a point, whatever mark the rest of its column has.
    List<Column> plain =
        columns.stream()
            .map(
                one ->
                    one.field() == field
                        ? new Column(
                            one.index(),
                            one.title(),
                            one.heading(),
                            Numerals.POINT,
                            one.unitInCells())
                        : one)
            .toList();
    return new CaseRow(
        plain, new TableRows.Row(cells, row.broken()), sources.subList(1, sources.size()));
  }

  private Optional<Stated> find(Field field) {
    for (Map<Field, Stated> source : sources) {
      Stated value = source.get(field);
      if (value != null) {
        return NOT_APPLICABLE.contains(value.text().toLowerCase(Locale.ROOT))
            ? Optional.empty()
            : Optional.of(value);
      }
    }
    return Optional.empty();
  }

  private Stated get(Field field) throws BadInput {
    return find(field)
        .orElseThrow(
            () ->
                new BadInput(
                    Fault.Code.MISSING_CONDITION,
                    field.id() + " is missing. Give " + field.column()));
  }
}
