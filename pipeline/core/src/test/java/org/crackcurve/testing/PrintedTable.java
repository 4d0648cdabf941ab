package org.crackcurve.testing;

import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;

/** A table of figures that {@code bin/validate} shows, in the Markdown of the docs. */
public final class PrintedTable {
  private final StringBuilder text = new StringBuilder();

  public PrintedTable(String title, String... columns) {
    text.append("\n").append(title).append("\n\n");
    row((Object[]) columns);
    text.append("|---".repeat(columns.length)).append("|\n");
  }

  /** Adds a row. Numbers with a fraction get three decimals. */
  public void row(Object... cells) {
    text.append(
        Arrays.stream(cells)
            .map(PrintedTable::cell)
            .collect(Collectors.joining(" | ", "| ", " |\n")));
  }

  public static String cell(Object value) {
    return value instanceof Double number
        ? String.format(Locale.ROOT, "%.3f", number)
        : Objects.toString(value, "");
  }

  public static String percent(double share) {
    return Math.round(100 * share) + "%";
  }

  /** Prints it in one piece, since tests run side by side. */
  public void print() {
    System.out.println(text);
  }
}
