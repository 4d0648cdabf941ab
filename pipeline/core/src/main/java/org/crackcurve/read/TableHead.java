package org.crackcurve.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.crackcurve.form.Sheet;
import org.crackcurve.form.TextLine;
import org.crackcurve.model.BadInput;
import org.crackcurve.model.Fault;

/**
 * Everything above a table's first row: its conditions, its header and a row of units.
 *
 * @param columns those that the table's purpose uses
 * @param keys the conditions that the lines above the header state
 * @param strays the lines of numbers above the header
 */
record TableHead(
    Header header, List<Column> columns, Map<Field, Stated> keys, List<Integer> strays) {
  /** The decimal mark is judged by this many rows. */
  private static final int SAMPLE = 500;

  /** Takes the lines down to the first row from the sheet. */
  static TableHead read(Sheet sheet, Header header, Dataset dataset) throws IOException, BadInput {
    KeyLines keys = new KeyLines(header);
    List<Integer> strays = new ArrayList<>();
    for (int i = 0; i < header.above(); i++) {
      TextLine line = Objects.requireNonNull(sheet.next());
      keys.accept(line);
      if (HeaderSearch.isAllNumbers(line)) {
        strays.add(line.number());
      }
    }
    for (int i = 0; i < header.height(); i++) {
      sheet.next();
    }
    SortedMap<Integer, Heading> headings = new TreeMap<>(header.headings());
    headings.values().removeIf(heading -> !header.purpose().uses(heading.field()));
    takeUnitsRow(sheet, header, headings);
    headings.replaceAll((index, heading) -> dataset.vocabulary().withUnit(heading));
    List<List<String>> sample = sample(sheet, header);
    Stated mark =
        keys.stated().getOrDefault(Field.DECIMAL, dataset.conditions().get(Field.DECIMAL));
    return new TableHead(
        header, new ColumnSurvey(header, headings, sample).columns(mark), keys.stated(), strays);
  }

  /** Looks at the first rows. A wide table has a great many cells, so fewer of its rows do. */
  private static List<List<String>> sample(Sheet sheet, Header header)
      throws IOException, BadInput {
    int width = header.cells().size();
    List<List<String>> sample = new ArrayList<>();
    for (int i = 0; i < SAMPLE && i * width <= 100 * SAMPLE; i++) {
      TextLine line = sheet.peek(i);
      if (line == null) {
        break;
      }
      List<String> cells = header.splitter().cells(line);
      if (!line.isComment() && (sheet.isGrid() || cells.size() <= width)) {
        sample.add(cells);
      }
    }
    return sample;
  }

  private static void takeUnitsRow(Sheet sheet, Header header, SortedMap<Integer, Heading> headings)
      throws IOException, BadInput {
    TextLine line = sheet.peek(0);
    if (line == null) {
      return;
    }
    List<String> cells = header.splitter().cells(line.uncommented());
    Map<Integer, String> units = new TreeMap<>();
    boolean named = false;
    for (Map.Entry<Integer, Heading> column : headings.headMap(cells.size()).entrySet()) {
      Field field = column.getValue().field();
      String cell = cells.get(column.getKey());
      String unit = Headings.unbracketed(cell);
      if (field.isNumeric() && Numerals.isNumber(cell) && !cell.equals("1")) {
        return;
      }
      if ((field.quantity().isPresent() || field == Field.TEMPERATURE) && !Stated.isNoValue(unit)) {
        units.put(column.getKey(), unit);
        named |=
            !cell.equals("1")
                && (Headings.isUnit(field, unit) || (!unit.equals(cell) && !line.isComment()));
      }
    }
    if (named) {
      sheet.next();
      for (Map.Entry<Integer, String> unit : units.entrySet()) {
        headings.put(
            unit.getKey(),
            under(Objects.requireNonNull(headings.get(unit.getKey())), unit.getValue()));
      }
    }
  }

  private static Heading under(Heading heading, String unit) throws BadInput {
    Heading below = heading.withUnit(unit);
    // A heading that is merged over both lines comes twice.
    if (Headings.ofColumn(unit).filter(again -> again.field() == heading.field()).isPresent()) {
      return heading;
    }
    if (!heading.unit().isEmpty() && below.known() != heading.known()) {
      throw new BadInput(
          Fault.Code.BAD_HEADER,
          "the header gives "
              + heading.field().id()
              + " in "
              + Stated.quote(heading.unit())
              + " and the row under it in "
              + Stated.quote(unit)
              + ". Keep one");
    }
    return below;
  }
}
