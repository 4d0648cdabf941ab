package org.crackcurve.read;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crackcurve.form.Sheet;
import org.crackcurve.form.Splitter;
import org.crackcurve.form.TextLine;
import org.crackcurve.model.BadInput;
import org.crackcurve.model.Spelling;

/**
 * The header of a table.
 *
 * @param above how many lines stand before it
 * @param height how many lines it takes
 * @param headings of the cells that are understood, by index
 */
record Header(
    int above,
    int height,
    Splitter splitter,
    List<String> cells,
    SortedMap<Integer, Heading> headings,
    Purpose purpose) {

  /** Returns the first line that has a column of one of these names, if one does. */
  static Optional<Header> withColumn(
      Sheet sheet, List<String> names, Vocabulary vocabulary, Purpose purpose)
      throws IOException, BadInput {
    int above = 0;
    for (TextLine line = sheet.peek(0); line != null; line = sheet.peek(++above)) {
      for (Splitter.Separator separator : Splitter.Separator.values()) {
        Splitter splitter = new Splitter(separator, line);
        List<String> cells = splitter.cells(line);
        if (!line.isComment() && cells.size() > 1 && indexOf(cells, names) >= 0) {
          return Optional.of(
              new Header(above, 1, splitter, cells, vocabulary.read(cells), purpose));
        }
      }
    }
    return Optional.empty();
  }

  /** Returns the index of the first column with one of these names, or -1. */
  int column(List<String> names) {
    return indexOf(cells, names);
  }

  Set<Field> fields() {
    return headings.values().stream().map(Heading::field).collect(Collectors.toSet());
  }

  boolean isComplete() {
    return purpose.isMetBy(fields());
  }

  /** Returns how many columns it has, up to the last that is named. */
  int width() {
    int named = cells.size();
    while (named > 0 && cells.get(named - 1).isEmpty()) {
      named--;
    }
    return named;
  }

  /** Counts the numbers that a row has in the columns that tell rows from other lines. */
  int numbersIn(List<String> row) {
    int count = 0;
    for (Map.Entry<Integer, Heading> column : headings.headMap(row.size()).entrySet()) {
      String cell = row.get(column.getKey());
      if (purpose.marksRows(column.getValue().field())
          && (Numerals.isNumber(cell)
              || new Stated(column.getValue().withUnit(""), cell).carriesUnit())) {
        count++;
      }
    }
    return count;
  }

  private static int indexOf(List<String> cells, List<String> names) {
    return IntStream.range(0, cells.size())
        .filter(
            i ->
                names.stream()
                    .anyMatch(name -> Spelling.key(name).equals(Spelling.key(cells.get(i)))))
        .findFirst()
        .orElse(-1);
  }
}
