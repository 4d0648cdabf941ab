package org.crackcurve.read;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crackcurve.model.BadInput;
import org.crackcurve.model.Fault;
import org.crackcurve.units.Unit;

/** The columns of a {@link CaseFile}, and the values that stand for empty cells. */
public final class CaseHead {
  /** The end of a heading that is meant as a unit, though not as one of its field's. */
  private static final Pattern FOREIGN_UNIT =
      Pattern.compile(
          "(?i)(.*?\\p{L}{2})[ _]([kmg]?pa|ksi|psi|mils?|thou|ft|tonnes?|tf)(?:[ _*].*)?");

  private final List<String> titles;
  private final List<Column> columns;
  private final List<Map<Field, Stated>> defaults;

  private CaseHead(List<String> titles, List<Column> columns, List<Map<Field, Stated>> defaults) {
    this.titles = titles;
    this.columns = columns;
    this.defaults = defaults;
  }

  /** Takes a table's own head. Throws if a wanted column is given twice, or lacks its unit. */
  static CaseHead of(TableHead head, Collection<Field> wanted, Map<Field, String> flags)
      throws BadInput {
    Map<Field, Column> columns = new EnumMap<>(Field.class);
    for (Column column : head.columns()) {
      if (wanted.contains(column.field())) {
        requireUnit(column.title(), column.heading(), column.unitInCells());
        Column earlier = columns.put(column.field(), column);
        if (earlier != null) {
          throw new BadInput(
              Fault.Code.BAD_HEADER,
              "both "
                  + Stated.quote(earlier.title())
                  + " and "
                  + Stated.quote(column.title())
                  + " give "
                  + column.field().id()
                  + ". Remove or rename one");
        }
      }
    }
    Map<Field, Stated> keys = new EnumMap<>(Field.class);
    for (Map.Entry<Field, Stated> key : head.keys().entrySet()) {
      if (wanted.contains(key.getKey())) {
        requireUnit(key.getKey().id(), key.getValue().heading(), key.getValue().carriesUnit());
        keys.put(key.getKey(), key.getValue());
      }
    }
    CaseHead found =
        new CaseHead(
            head.header().cells().subList(0, head.header().width()),
            List.copyOf(columns.values()),
            List.of(keys, stated(flags)));
    for (String title : found.unread()) {
      requireNoForeignUnit(title, wanted);
    }
    return found;
  }

  /** Makes the head of a table that has a column for each flag. */
  static CaseHead ofFlags(Map<Field, String> flags) {
    List<Column> columns = new ArrayList<>();
    stated(flags)
        .forEach(
            (field, value) ->
                columns.add(
                    new Column(
                        columns.size(),
                        value.carriesUnit() ? field.id() : field.column(),
                        value.heading(),
                        value.numerals(),
                        value.carriesUnit())));
    return new CaseHead(columns.stream().map(Column::title).toList(), columns, List.of());
  }

  /** Returns the header's cells, as they are written. */
  public List<String> titles() {
    return titles;
  }

  /** Returns the titles of the columns that only pass through. */
  public List<String> unread() {
    return IntStream.range(0, titles.size())
        .filter(i -> columns.stream().noneMatch(column -> column.index() == i))
        .mapToObj(titles::get)
        .filter(title -> !title.isEmpty())
        .toList();
  }

  /** Returns the title of a field's column, or an empty string. */
  public String title(Field field) {
    return columns.stream()
        .filter(column -> column.field() == field)
        .map(Column::title)
        .findFirst()
        .orElse("");
  }

  /** Returns whether a column or a line above the table gives a field. */
  public boolean gives(Field field) {
    return hasColumn(field) || (!defaults.isEmpty() && defaults.get(0).containsKey(field));
  }

  /** Returns whether the column at an index holds numbers and no units. */
  public boolean isNumeric(int index) {
    return columns.stream()
        .anyMatch(
            column ->
                column.index() == index && column.field().isNumeric() && !column.unitInCells());
  }

  /** Returns the head with a column for a field, at the end if it had none. */
  CaseHead with(Field field) {
    if (hasColumn(field)) {
      return this;
    }
    Column added = new Column(titles.size(), field.column(), usual(field), Numerals.POINT, false);
    return new CaseHead(
        Stream.concat(titles.stream(), Stream.of(added.title())).toList(),
        Stream.concat(columns.stream(), Stream.of(added)).toList(),
        defaults);
  }

  CaseRow row(TableRows.Row row) {
    return new CaseRow(columns, row, defaults);
  }

  private boolean hasColumn(Field field) {
    return columns.stream().anyMatch(column -> column.field() == field);
  }

  /** A flag's value is in its field's usual unit, unless it carries another. */
  private static Map<Field, Stated> stated(Map<Field, String> flags) {
    Map<Field, Stated> all = new LinkedHashMap<>();
    flags.forEach(
        (field, text) -> {
          Stated bare = new Stated(new Heading(field, ""), text);
          all.put(field, bare.carriesUnit() ? bare : new Stated(usual(field), text));
        });
    return all;
  }

  private static Heading usual(Field field) {
    return new Heading(field, field.usualUnit().map(Unit::suffix).orElse(""));
  }

  private static void requireUnit(String title, Heading heading, boolean inCells) throws BadInput {
    Field field = heading.field();
    if (field == Field.PARIS_C && !heading.unit().isEmpty()) {
      throw new BadInput(
          Fault.Code.UNKNOWN_UNIT,
          Stated.quote(title)
              + " does not say the units of both K and the rate. Write paris_c, and give"
              + " paris_units as si, mm or us");
    }
    if (field.usualUnit().isEmpty() || inCells) {
      return;
    }
    if (heading.unit().isEmpty()) {
      throw new BadInput(
          Fault.Code.MISSING_UNIT,
          Stated.quote(title)
              + " has no unit, and units are never guessed. Write it as "
              + title
              + "_"
              + field.usualUnit().orElseThrow().suffix()
              + ", or with "
              + field.quantity().orElseThrow().choices()
              + " in brackets");
    }
    heading.requiredUnit();
  }

  /** A load or a limit must not pass as an unknown column for the sake of its unit. */
  private static void requireNoForeignUnit(String title, Collection<Field> wanted) throws BadInput {
    Matcher parts = FOREIGN_UNIT.matcher(title);
    Optional<Field> field = parts.matches() ? Field.namedInCase(parts.group(1)) : Optional.empty();
    if (field.isPresent() && wanted.contains(field.get())) {
      throw new BadInput(
          Fault.Code.UNKNOWN_UNIT,
          Stated.quote(title)
              + " does not end in a known unit of "
              + field.get().id()
              + ". Write it as "
              + field.get().column());
    }
  }
}
