package org.crackcurve.read;

import java.io.IOException;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crackcurve.model.Fault;

/** The {@code key: value} lines above a table, with or without a leading {@code #}. */
final class KeyLines {
  private static final Pattern LINE = Pattern.compile("\"?#*+\\s*+([^:,]{1,60}):(.*)");

  private final Map<Field, Stated> stated = new EnumMap<>(Field.class);

  /** Returns the condition that a line states, if it states one. */
  static Optional<Stated> parse(String line) {
    Matcher parts = LINE.matcher(line);
    if (!parts.matches()) {
      return Optional.empty();
    }
    // A spreadsheet pads such a line with commas, and quotes it if it holds one.
    String value = parts.group(2).replaceAll("(?<![\\s,\"])[\\s,\"]++$|^[\\s,\"]++", "");
    return Heading.parse(parts.group(1).strip())
        .filter(heading -> !heading.field().isMeasurement())
        .map(heading -> new Stated(heading, value));
  }

  static boolean isComment(String line) {
    return line.startsWith("#") || line.startsWith("\"#");
  }

  /** Takes the lines above a table, and returns its header. */
  String readToHeader(CsvLines lines) throws IOException, BadInput {
    for (String line = lines.next(); line != null; line = lines.next()) {
      if (!accept(line)) {
        return line;
      }
    }
    throw new BadInput(
        Fault.Code.EMPTY_FILE, "the file holds no table. Add a header and rows, or remove it");
  }

  /**
   * Takes a line, and returns false if it is neither a key line nor a comment, and so the header.
   */
  private boolean accept(String line) throws BadInput {
    Stated value = parse(line).orElse(null);
    if (value == null) {
      return isComment(line) || line.matches("[^:,]{1,60}+:\\s.*");
    }
    CsvLines.requireText(line);
    Stated earlier =
        value.text().isEmpty() ? null : stated.put(value.heading().field(), value.checked());
    if (earlier != null && !earlier.equals(value)) {
      throw new BadInput(
          Fault.Code.BAD_CONDITION,
          value.heading().field().id() + " is given twice above the table. Keep one");
    }
    return true;
  }

  /** Returns these lines' conditions, and those of {@code fallback} that they do not give. */
  Map<Field, Stated> over(Map<Field, Stated> fallback) {
    Map<Field, Stated> all = new EnumMap<>(Field.class);
    all.putAll(fallback);
    all.putAll(stated);
    return all;
  }
}
