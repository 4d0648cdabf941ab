package org.crackcurve.read;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.crackcurve.model.Fault;
import org.crackcurve.units.Figures;
import org.jspecify.annotations.Nullable;

/**
 * The rows under a header. Remarks are passed over, but a row that only looks like one is not, and
 * no row is read under a header or a condition that is not its own.
 */
final class TableRows {
  /**
   * One row.
   *
   * @param broken why its cells cannot be used, if so
   */
  record Row(List<String> cells, @Nullable BadInput broken) {
    /** Returns the cells of a row that has the header's shape. */
    List<String> whole() throws BadInput {
      if (broken != null) {
        throw broken;
      }
      return cells;
    }
  }

  private final CsvLines lines;
  private final Layout layout;
  private final Set<Field> numeric;

  /** A number in a column of one of the {@code numeric} fields tells a row from other lines. */
  TableRows(CsvLines lines, Layout layout, Set<Field> numeric) {
    this.lines = lines;
    this.layout = layout;
    this.numeric = numeric;
  }

  /** Returns the next row, or null at the end. Throws at a second header or a late condition. */
  @Nullable Row next() throws IOException, BadInput {
    for (String line = lines.next(); line != null; line = lines.next()) {
      Row row = split(line);
      if (holdsNumber(row.cells())) {
        return row;
      }
      if (KeyLines.parse(line).isPresent()) {
        throw new BadInput(
            Fault.Code.BAD_CONDITION,
            "a condition stands below the header, so the rows that it covers are unclear. Move it"
                + " above the header or into a column, or split the file");
      }
      if (line.startsWith("#")) {
        continue;
      }
      if (row.cells().stream()
          .flatMap(cell -> Heading.parse(cell).stream())
          .anyMatch(heading -> numeric.contains(heading.field()))) {
        throw new BadInput(
            Fault.Code.BAD_HEADER,
            "a second header stands here, and its columns or units may differ. Put each table in"
                + " its own file");
      }
      return row;
    }
    return null;
  }

  private Row split(String line) {
    List<String> cells = List.of();
    try {
      cells = lines.cells(line);
      if (line.startsWith("#")) {
        throw new BadInput(
            Fault.Code.COMMENTED_ROW,
            "the row starts with #. Remove it, or put its first cell in quotes if that is a name");
      }
      CsvLines.requireWidth(cells, layout.width());
      return new Row(cells, null);
    } catch (BadInput e) {
      return new Row(cells, e);
    }
  }

  private boolean holdsNumber(List<String> cells) {
    return numeric.stream().anyMatch(field -> Figures.parse(layout.cell(cells, field)).isPresent());
  }
}
