package org.crackcurve.read;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * The headings of a table: the usual ones, and the names and units that a dataset adds.
 *
 * @param columns what the files call each field. Several names are joined or averaged.
 * @param units for headings that have none
 * @param reader of the usual headings
 */
record Vocabulary(
    Map<Field, List<Glob>> columns,
    Map<Field, String> units,
    Function<String, Optional<Heading>> reader) {
  static final Vocabulary ASSESSMENT = new Vocabulary(Map.of(), Map.of(), Headings::ofCase);
  static final Vocabulary USUAL = new Vocabulary(Map.of(), Map.of());

  Vocabulary(Map<Field, List<Glob>> columns, Map<Field, String> units) {
    this(columns, units, Headings::ofColumn);
  }

  /** Returns the heading of each cell that has one, by its index. */
  SortedMap<Integer, Heading> read(List<String> cells) {
    SortedMap<Integer, Heading> usual = new TreeMap<>();
    SortedMap<Integer, Heading> all = new TreeMap<>();
    for (int i = 0; i < cells.size(); i++) {
      Optional<Heading> known = reader.apply(cells.get(i));
      int index = i;
      mapped(cells.get(i), known)
          .ifPresentOrElse(
              heading -> all.put(index, heading),
              () -> known.ifPresent(heading -> usual.put(index, heading)));
    }
    // A dataset that names a field's column thereby chooses it over any other.
    Set<Field> chosen = all.values().stream().map(Heading::field).collect(Collectors.toSet());
    usual.values().removeIf(heading -> chosen.contains(heading.field()));
    all.putAll(usual);
    return all;
  }

  /** Gives a heading that has no unit the dataset's. */
  Heading withUnit(Heading heading) {
    return heading.unit().isEmpty()
        ? heading.withUnit(units.getOrDefault(heading.field(), ""))
        : heading;
  }

  private Optional<Heading> mapped(String text, Optional<Heading> known) {
    for (Map.Entry<Field, List<Glob>> entry : columns.entrySet()) {
      Field field = entry.getKey();
      Headings.Cut cut = Headings.withoutUnit(text, field);
      for (Glob name : entry.getValue()) {
        Optional<String> star = name.match(cut.name()).or(() -> name.match(text));
        // A star does not take a column that is known as something else.
        if (text.isEmpty()
            || star.isEmpty()
            || (name.hasStar() && known.filter(other -> other.field() != field).isPresent())) {
          continue;
        }
        Heading.Part part =
            name.hasStar() && field.isMeasurement()
                ? Headings.ratio(text)
                    .orElse(new Heading.Part(Heading.Part.Kind.NAME, star.get().strip()))
                : entry.getValue().size() > 1
                    ? new Heading.Part(Heading.Part.Kind.PIECE, text)
                    : Heading.Part.WHOLE;
        // Brackets that the dataset's own name holds may be a remark, and no unit.
        boolean remark =
            name.match(cut.name()).isEmpty()
                && !Headings.isUnit(field, cut.unit())
                && units.containsKey(field);
        return Optional.of(new Heading(field, remark ? "" : cut.unit(), part));
      }
    }
    return Optional.empty();
  }
}
