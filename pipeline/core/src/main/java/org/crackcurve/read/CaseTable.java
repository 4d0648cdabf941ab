package org.crackcurve.read;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.crackcurve.form.Sheet;
import org.crackcurve.model.BadInput;
import org.crackcurve.model.Fault;
import org.jspecify.annotations.Nullable;

/**
 * A table of conditions at which to evaluate a curve, read row by row under the rules for input.
 */
public final class CaseTable implements Closeable {
  private final Sheet sheet;

  private @Nullable Layout layout;
  private @Nullable TableRows rows;
  private int width;

  /** One row. Its accessors throw for a value that is missing or cannot be read. */
  public static final class Row {
    private final Layout layout;
    private final TableRows.Row row;
    private final int width;

    private Row(Layout layout, TableRows.Row row, int width) {
      this.width = width;
      this.layout = layout;
      this.row = row;
    }

    /** Returns exactly as many cells as the header has. */
    public List<String> cells() {
      return IntStream.range(0, width)
          .mapToObj(i -> i < row.cells().size() ? row.cells().get(i) : "")
          .toList();
    }

    public String material() throws BadInput {
      return layout.get(row.whole(), Field.MATERIAL).label();
    }

    public boolean namesMaterial() throws BadInput {
      return !layout.text(row.whole(), Field.MATERIAL).isEmpty();
    }

    public String specimen() throws BadInput {
      return layout.text(row.whole(), Field.SPECIMEN);
    }

    public double r() throws BadInput {
      return layout.get(row.whole(), Field.R).number();
    }

    public @Nullable Double thickness() throws BadInput {
      return layout.size(row.whole(), Field.THICKNESS);
    }

    public double kmax() throws BadInput {
      return layout.kmax(row.whole(), r()).orElseThrow(() -> new BadInput(Convention.MISSING));
    }
  }

  public CaseTable(InputStream in) throws IOException {
    sheet = Sheet.ofText(in, null);
  }

  /**
   * Reads up to the header and returns its cells.
   *
   * @param withK whether each row must give a K
   * @param withMaterial whether each row must name a material
   */
  public List<String> readHeader(boolean withK, boolean withMaterial) throws IOException, BadInput {
    Header header =
        new HeaderSearch(sheet, Vocabulary.USUAL, List.of(Purpose.CASES)).find().header();
    if (header == null) {
      throw new BadInput(Fault.Code.EMPTY_FILE, "the file holds no table. Add a header and rows");
    }
    Layout found = Layout.single(TableHead.read(sheet, header, Dataset.NONE));
    new Needs(found)
        .field(Field.R, "0.1")
        .when(withMaterial && !found.has(Field.MATERIAL), Field.MATERIAL, "7075-T6")
        .require();
    if (withK && !found.has(Field.KMAX, Field.DELTA_K)) {
      throw new BadInput(
          Fault.Code.MISSING_COLUMN, "no column gives K. Add one named kmax_mpa_sqrt_m");
    }
    layout = found;
    rows = new TableRows(sheet, header, false);
    width = header.width();
    return header.cells().subList(0, width);
  }

  /** Returns the next row, or null at the end. Throws at a second header or a late condition. */
  public @Nullable Row next() throws IOException, BadInput {
    TableRows.Row row = Objects.requireNonNull(rows, "read the header first").next();
    return row == null ? null : new Row(Objects.requireNonNull(layout), row, width);
  }

  /** Returns the line that was read last, counting from 1. */
  public int line() {
    return sheet.number();
  }

  @Override
  public void close() throws IOException {
    sheet.close();
  }
}
