package org.crackcurve.read;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.crackcurve.form.Sheet;
import org.crackcurve.form.Splitter;
import org.crackcurve.form.TextLine;
import org.crackcurve.model.BadInput;
import org.crackcurve.model.Fault;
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

  private final Sheet sheet;
  private final Header header;
  private final int width;
  private final int fewest;
  private final int[] numeric;

  /** Takes whether a row may stop at its last value, as those of a wide table do. */
  TableRows(Sheet sheet, Header header, boolean ragged) {
    this.sheet = sheet;
    this.header = header;
    // Under commas, a cell too many is most often half of a number with a decimal comma.
    boolean commas = header.splitter().separator() == Splitter.Separator.COMMA;
    boolean stored = sheet.isGrid() && header.splitter().separator() == Splitter.Separator.TAB;
    width = stored ? Integer.MAX_VALUE : commas ? header.width() : header.cells().size();
    fewest = stored || (ragged && !header.splitter().separator().isSpace()) ? 0 : header.width();
    numeric =
        header.headings().entrySet().stream()
            .filter(column -> header.purpose().marksRows(column.getValue().field()))
            .mapToInt(Map.Entry::getKey)
            .toArray();
  }

  /** Returns the next row, or null at the end. Throws at a second header or a late condition. */
  @Nullable Row next() throws IOException, BadInput {
    for (TextLine line = sheet.next(); line != null; line = sheet.next()) {
      List<String> cells = header.splitter().cells(line);
      boolean numbers = holdsNumber(cells);
      if (!numbers || line.isComment() || header.splitter().separator().isSpace()) {
        requireNoCondition(line);
      }
      if (numbers && (!line.isComment() || shape(cells) == null)) {
        return new Row(cells, line.isComment() ? commented() : shape(cells));
      }
      if (line.isComment()
          || (line.mayBeComment() && cells.stream().skip(1).allMatch(String::isEmpty))) {
        continue;
      }
      if (cells.stream()
              .flatMap(cell -> Headings.ofColumn(cell).stream())
              .anyMatch(heading -> header.purpose().marksRows(heading.field()))
          || cells.equals(header.cells())) {
        throw new BadInput(
            Fault.Code.BAD_HEADER,
            "a second header stands here, and its columns or units may differ. Put each table in"
                + " its own file or sheet");
      }
      return new Row(cells, shape(cells));
    }
    return null;
  }

  /** Returns a line as a row, whatever it holds. */
  Row split(TextLine line) throws BadInput {
    List<String> cells = header.splitter().cells(line);
    return new Row(cells, shape(cells));
  }

  private void requireNoCondition(TextLine line) throws BadInput {
    if (KeyLines.parse(line, header.splitter().separator(), header.purpose()).stream()
        .anyMatch(value -> header.purpose().uses(value.heading().field()))) {
      throw new BadInput(
          Fault.Code.BAD_CONDITION,
          "a condition stands below the header, so the rows that it covers are unclear. Move it"
              + " above the header or into a column, or split the file");
    }
  }

  private static BadInput commented() {
    return new BadInput(
        Fault.Code.COMMENTED_ROW,
        "the row starts with #. Remove it, or put its first cell in quotes if that is a name");
  }

  /**
   * Says why a row does not have the header's number of cells, not counting empty ones at the end.
   */
  private @Nullable BadInput shape(List<String> cells) {
    if (cells.size() >= fewest
        && (cells.size() <= width || cells.stream().skip(width).allMatch(String::isEmpty))) {
      return null;
    }
    return new BadInput(
        Fault.Code.BAD_ROW,
        "the row has "
            + cells.size()
            + (cells.size() == 1 ? " cell" : " cells")
            + " and the header has "
            + header.width()
            + ". "
            + (header.splitter().separator() == Splitter.Separator.COMMA && cells.size() > width
                ? "Put text and numbers that hold commas in quotes, or save the file with"
                    + " semicolons"
                : "Give it a cell for each column, or start it with # if it is a remark"));
  }

  private boolean holdsNumber(List<String> cells) {
    for (int index : numeric) {
      if (index < cells.size() && Numerals.isNumber(cells.get(index))) {
        return true;
      }
    }
    return false;
  }
}
