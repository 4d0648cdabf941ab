package org.crackcurve.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Unknown columns are ignored, but one that probably holds a condition must not go without a word.
 */
final class LostColumns {
  /** The conditions that a table can go without, and that keep records apart. */
  private static final List<Field> OPTIONAL =
      List.of(Field.THICKNESS, Field.TEMPERATURE, Field.ORIENTATION, Field.ENVIRONMENT);

  private LostColumns() {}

  static List<String> notes(
      Header header, Layout layout, Vocabulary vocabulary, @Nullable Join join) {
    List<String> notes = new ArrayList<>();
    vocabulary
        .columns()
        .forEach(
            (field, names) -> {
              int found =
                  layout.columns(field).size() + (join == null ? 0 : join.columnCount(field));
              if (header.purpose().uses(field) && !field.isMeasurement() && found < names.size()) {
                notes.add("a column that the dataset names for " + field.id() + " is not there");
              }
            });
    for (Field field : OPTIONAL) {
      IntStream.range(0, header.cells().size())
          .filter(i -> !header.headings().containsKey(i) && !layout.has(field))
          .mapToObj(header.cells()::get)
          .filter(title -> title.toLowerCase(Locale.ROOT).contains(field.id()))
          .findFirst()
          .ifPresent(
              title ->
                  notes.add(
                      "the column "
                          + Stated.quote(title)
                          + " is not read as "
                          + field.id()
                          + ". If it should be, name it under columns in dataset.yaml"));
    }
    return notes;
  }
}
