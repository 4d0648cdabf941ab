package org.crackcurve.read;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.crackcurve.model.Fault;
import org.crackcurve.units.Figures;
import org.crackcurve.units.Unit;
import org.jspecify.annotations.Nullable;

/** How one table is read: which column holds which field, and what holds for all its rows. */
final class Layout {
  /** A row may give both ΔK and Kmax if they agree within this share. */
  private static final double K_AGREEMENT = 0.03;

  private record Column(int index, Heading heading) {}

  private final Map<Field, Column> columns = new EnumMap<>(Field.class);
  private final Map<Field, Unit> units = new EnumMap<>(Field.class);
  private final Map<Field, Stated> defaults;
  private final int width;

  /** Reads a header. Throws if it names a field twice, or one that needs a unit without it. */
  Layout(
      List<String> header,
      Function<String, Optional<Heading>> headings,
      Map<Field, Stated> defaults)
      throws BadInput {
    this.defaults = defaults;
    int named = header.size();
    while (named > 0 && header.get(named - 1).isEmpty()) {
      named--;
    }
    width = named;
    for (int i = 0; i < width; i++) {
      Heading heading = headings.apply(header.get(i)).orElse(null);
      if (heading == null) {
        continue;
      }
      Column earlier = columns.put(heading.field(), new Column(i, heading));
      if (earlier != null) {
        throw new BadInput(
            Fault.Code.BAD_HEADER,
            "both "
                + Stated.quote(header.get(earlier.index()))
                + " and "
                + Stated.quote(header.get(i))
                + " give "
                + heading.field().id()
                + ". Remove or rename one");
      }
      if (heading.field().quantity().isPresent()) {
        units.put(heading.field(), heading.requiredUnit());
      }
    }
  }

  int width() {
    return width;
  }

  boolean hasColumn(Field field) {
    return columns.containsKey(field);
  }

  /** Throws unless a column or a line above the table gives the field. */
  void require(Field field, String example) throws BadInput {
    if (!hasColumn(field) && !defaults.containsKey(field)) {
      throw new BadInput(
          Fault.Code.MISSING_CONDITION,
          "nothing gives "
              + field.id()
              + ". Add a column \""
              + field.id()
              + "\", or a line above the table such as \"# "
              + field.id()
              + ": "
              + example
              + "\"");
    }
  }

  /** Returns the cells of a whole row that state conditions, as they are written. */
  List<String> conditionCells(List<String> cells) {
    return columns.values().stream()
        .filter(column -> !column.heading().field().isMeasurement())
        .map(column -> cells.get(column.index()))
        .toList();
  }

  /** Returns a row's value: from its cell, else from above the table, else from the dataset. */
  Optional<Stated> find(List<String> cells, Field field) {
    Column column = columns.get(field);
    String cell = cell(cells, field);
    return column == null || cell.isEmpty()
        ? Optional.ofNullable(defaults.get(field))
        : Optional.of(new Stated(column.heading(), cell));
  }

  /** Returns a row's own cell for a field, or an empty string if it has none. */
  String cell(List<String> cells, Field field) {
    Column column = columns.get(field);
    return column != null && column.index() < cells.size() ? cells.get(column.index()) : "";
  }

  Stated get(List<String> cells, Field field) throws BadInput {
    return find(cells, field)
        .orElseThrow(
            () ->
                new BadInput(
                    field.isMeasurement() ? Fault.Code.BAD_NUMBER : Fault.Code.MISSING_CONDITION,
                    "the " + field.id() + " cell is empty. Fill it in, or remove the row"));
  }

  String text(List<String> cells, Field field) {
    return find(cells, field).map(Stated::text).orElse("");
  }

  @Nullable Double thickness(List<String> cells) throws BadInput {
    Optional<Stated> thickness = find(cells, Field.THICKNESS);
    return thickness.isPresent() ? thickness.get().length() : null;
  }

  /** Returns a K or a rate in the internal unit. */
  double measurement(List<String> cells, Field field) throws BadInput {
    Stated stated = get(cells, field);
    double value = Objects.requireNonNull(units.get(field)).toInternal(stated.number());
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

  /** Returns a row's Kmax, or nothing if that depends on a convention that is not stated. */
  OptionalDouble kmax(List<String> cells, double r) throws BadInput {
    Optional<Stated> stated = find(cells, Field.DELTA_K_CONVENTION);
    List<Convention> possible =
        stated.isPresent() ? List.of(stated.get().convention()) : List.of(Convention.values());
    boolean hasDeltaK = find(cells, Field.DELTA_K).isPresent();
    if (find(cells, Field.KMAX).isEmpty() && hasColumn(Field.DELTA_K)) {
      double deltaK = measurement(cells, Field.DELTA_K);
      return r < 0 && possible.size() > 1
          ? OptionalDouble.empty()
          : OptionalDouble.of(possible.get(0).kmax(deltaK, r));
    }
    double kmax = measurement(cells, Field.KMAX);
    if (hasDeltaK) {
      double deltaK = measurement(cells, Field.DELTA_K);
      if (possible.stream()
          .noneMatch(
              convention -> Math.abs(convention.kmax(deltaK, r) / kmax - 1) <= K_AGREEMENT)) {
        throw new BadInput(
            Fault.Code.INCONSISTENT_K,
            "deltaK and kmax do not agree at R = "
                + Figures.of(r)
                + ". Check R and both units, or remove one column");
      }
    }
    return OptionalDouble.of(kmax);
  }

  boolean hasK() {
    return hasColumn(Field.DELTA_K) || hasColumn(Field.KMAX);
  }
}
