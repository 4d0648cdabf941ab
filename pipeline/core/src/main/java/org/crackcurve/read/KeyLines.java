package org.crackcurve.read;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crackcurve.form.Splitter;
import org.crackcurve.form.TextLine;
import org.crackcurve.model.BadInput;
import org.crackcurve.model.Fault;

/**
 * The conditions above a table: {@code key: value} or {@code key = value}, with or without a
 * leading {@code #}, or a key and its value in two cells.
 */
final class KeyLines {
  private static final int LONGEST = 2000;
  private static final Pattern PAIR = Pattern.compile("[\"#,;\\h]*+([^:=;\\t\"]{1,60})\"?[:=](.*)");
  private static final Pattern NEXT_PAIR =
      Pattern.compile("[,;\\t](?=[\" ]*+(\\p{L}[^:=,;\\t\"]{0,30}+)[:=])");
  private static final Pattern PADDING = Pattern.compile("(?<![\\h,;\"])[\\h,;\"]++$|^[\\h,;\"]++");
  private static final Pattern UNIT_CELL = Pattern.compile("\"?[,;]\"?(?=[\\p{L}°])");

  private final Map<Field, Stated> stated = new EnumMap<>(Field.class);
  private final Header header;

  KeyLines(Header header) {
    this.header = header;
  }

  /** Returns the conditions that a line states with a colon or an equals sign. */
  static List<Stated> parse(TextLine line, Splitter.Separator separator, Purpose purpose) {
    List<Stated> found = new ArrayList<>();
    String text = line.text().replace('：', ':').replace('＝', '=');
    // Every row of aligned text comes through here.
    if (text.length() > LONGEST || (text.indexOf(':') < 0 && text.indexOf('=') < 0)) {
      return found;
    }
    for (String piece : pieces(text.replaceFirst("^[,;\\h]++", ""), purpose)) {
      Matcher pair = PAIR.matcher(piece);
      Optional<Stated> one =
          pair.matches() ? of(pair.group(1), pair.group(2), separator, purpose) : Optional.empty();
      // Prose that mentions a condition further on does not state it.
      if (found.isEmpty() && (!pair.matches() || (one.isEmpty() && line.mayBeComment()))) {
        break;
      }
      one.ifPresent(found::add);
    }
    return found;
  }

  static boolean statesCondition(TextLine line, Purpose purpose) {
    return !parse(line, Splitter.Separator.COMMA, purpose).isEmpty();
  }

  /**
   * Cuts a line before each known key. An unknown one may be part of a name, as in "Ti64, HT=650".
   */
  private static List<String> pieces(String text, Purpose purpose) {
    List<String> pieces = new ArrayList<>();
    int from = 0;
    for (Matcher next = NEXT_PAIR.matcher(text); next.find(); ) {
      if (purpose.key(next.group(1)).isPresent()) {
        pieces.add(text.substring(from, next.start()));
        from = next.end();
      }
    }
    pieces.add(text.substring(from));
    return pieces;
  }

  /** Takes a line above the header. One that states no condition is a title. */
  void accept(TextLine line) throws BadInput {
    List<Stated> found = parse(line, header.splitter().separator(), header.purpose());
    if (found.isEmpty() && !line.mayBeComment()) {
      found = inCells(header.splitter().cells(line)).stream().toList();
    }
    for (Stated value : found) {
      Field field = value.heading().field();
      if (value.text().isEmpty() || !header.purpose().uses(field) || isNoThickness(value)) {
        continue;
      }
      // Beside a column of the same field, such a line may well be prose.
      Stated earlier = stated.put(field, header.fields().contains(field) ? value : value.checked());
      if (earlier != null && !earlier.equals(value)) {
        throw new BadInput(
            Fault.Code.BAD_CONDITION, field.id() + " is given twice above the table. Keep one");
      }
    }
  }

  /** Returns these lines' conditions. */
  Map<Field, Stated> stated() {
    return stated;
  }

  private static boolean isNoThickness(Stated value) {
    return value.heading().equals(Headings.BARE_B) && !value.carriesUnit();
  }

  private Optional<Stated> inCells(List<String> all) {
    List<String> cells =
        all.stream().dropWhile(String::isEmpty).takeWhile(cell -> !cell.isEmpty()).toList();
    if (cells.size() < 2
        || cells.size() > 3
        || cells.size() < all.stream().filter(cell -> !cell.isEmpty()).count()) {
      return Optional.empty();
    }
    return of(
            cells.get(0),
            String.join("\t", cells.subList(1, cells.size())),
            Splitter.Separator.TAB,
            header.purpose())
        .filter(value -> Headings.plain(cells.get(1)).isEmpty())
        .filter(
            value -> cells.size() == 2 || Headings.isUnit(value.heading().field(), cells.get(2)));
  }

  private static Optional<Stated> of(
      String key, String rest, Splitter.Separator separator, Purpose purpose) {
    return purpose
        .key(key.strip())
        .filter(
            heading ->
                !heading.field().isMeasurement()
                    || (purpose == Purpose.ASSESSMENT && heading.field() == Field.A))
        .map(heading -> new Stated(heading, value(heading.field(), rest, separator)));
  }

  /** A spreadsheet pads such a line with separators, and may put the unit in a cell of its own. */
  private static String value(Field field, String rest, Splitter.Separator separator) {
    if (field == Field.DECIMAL && rest.strip().equals(",")) {
      return ",";
    }
    String text = PADDING.matcher(rest).replaceAll("").replace("\"\"", "\"");
    if (field.isNumeric()) {
      text = UNIT_CELL.matcher(NEXT_PAIR.split(text, 2)[0]).replaceFirst("\t");
    }
    String between =
        switch (separator) {
          case SEMICOLON -> "[\\t;]++";
          case COMMA -> "\\t++|,,++|(?<=\"),(?=\")";
          default -> "\\t++";
        };
    String[] cells = text.split("\"?(?:" + between + ")\"?", -1);
    return (cells.length > 1 && Headings.isUnit(field, cells[1])
            ? cells[0] + " " + cells[1]
            : cells[0])
        .strip();
  }
}
