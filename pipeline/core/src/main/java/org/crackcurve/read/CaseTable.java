package org.crackcurve.read;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.crackcurve.model.Fault;
import org.jspecify.annotations.Nullable;

/**
 * A table of conditions at which to evaluate a curve, read row by row under the rules for input.
 */
public final class CaseTable implements Closeable {
  private static final Set<Field> NUMERIC = Set.of(Field.KMAX, Field.DELTA_K, Field.R);

  private final CsvLines lines;

  private @Nullable Layout layout;

  /** One row. Its accessors throw for a value that is missing or cannot be read. */
  public static final class Row {
    private final Layout layout;
    private final TableRows.Row row;

    private Row(Layout layout, TableRows.Row row) {
      this.layout = layout;
      this.row = row;
    }

    /** Returns exactly as many cells as the header has. */
    public List<String> cells() {
      return IntStream.range(0, layout.width())
          .mapToObj(i -> i < row.cells().size() ? row.cells().get(i) : "")
          .toList();
    }

    public String material() throws BadInput {
      return layout.get(row.whole(), Field.MATERIAL).text();
    }

    public String specimen() throws BadInput {
      return layout.text(row.whole(), Field.SPECIMEN);
    }

    public double r() throws BadInput {
      return layout.get(row.whole(), Field.R).number();
    }

    public @Nullable Double thickness() throws BadInput {
      return layout.thickness(row.whole());
    }

    public double kmax() throws BadInput {
      return layout
          .kmax(row.whole(), r())
          .orElseThrow(() -> new BadInput(Convention.MISSING.code(), Convention.MISSING.message()));
    }
  }

  public CaseTable(InputStream in) {
    lines = new CsvLines(in);
  }

  /**
   * Reads up to the header and returns its cells.
   *
   * @param withPoints whether each row must also give a material and a K
   */
  public List<String> readHeader(boolean withPoints) throws IOException, BadInput {
    KeyLines keys = new KeyLines();
    List<String> header = lines.cells(keys.readToHeader(lines));
    Layout found = new Layout(header, Heading::parse, keys.over(Map.of()));
    found.require(Field.R, "0.1");
    if (withPoints) {
      found.require(Field.MATERIAL, "7075-T6");
      if (!found.hasK()) {
        throw new BadInput(
            Fault.Code.MISSING_COLUMN, "no column gives K. Add one named kmax_mpa_sqrt_m");
      }
    }
    layout = found;
    return header.subList(0, found.width());
  }

  /** Returns the next row, or null at the end. Throws at a second header or a late condition. */
  public @Nullable Row next() throws IOException, BadInput {
    Layout known = Objects.requireNonNull(layout, "read the header first");
    TableRows.Row row = new TableRows(lines, known, NUMERIC).next();
    return row == null ? null : new Row(known, row);
  }

  /** Returns the line that was read last, counting from 1. */
  public int line() {
    return lines.number();
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }
}
