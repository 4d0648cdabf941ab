package org.crackcurve.publish;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crackcurve.batch.Tested;
import org.crackcurve.curve.MaterialCurve;
import org.crackcurve.fit.MaterialResult;
import org.crackcurve.fit.RecordResult;
import org.crackcurve.model.Reject;
import org.crackcurve.read.Source;
import org.crackcurve.storage.Location;
import org.crackcurve.stresslife.SnResult;

/**
 * Writes a run's tables. Those that grow with the records have a file for each slice of each
 * family, which a later run can take over. The others have one file.
 *
 * @param run the folder
 * @param stem the name of the files
 */
public record TableWriter(Location run, String stem) {
  /** Writes what some records add to the tables, and the curves at some tested conditions. */
  public List<Part> slice(
      List<RecordResult> records, List<Tested> tested, Map<String, MaterialCurve> curves)
      throws IOException {
    List<Part> parts = new ArrayList<>();
    add(parts, Table.RECORDS, records, RecordRows::record);
    add(parts, Table.POINTS, records, RecordRows::points);
    add(parts, Table.HOMOGENIZED, records, RecordRows::homogenized);
    add(parts, Table.SINGULAR_POINTS, records, RecordRows::singularPoints);
    add(parts, Table.SEGMENTS, records, RecordRows::segments);
    add(parts, Table.RESIDUALS, records, RecordRows::residuals);
    add(
        parts,
        Table.CURVES,
        tested,
        at -> MaterialRows.curve(Objects.requireNonNull(curves.get(at.material())), at));
    return parts;
  }

  /** Writes the tables of files and of materials. */
  public List<Part> overview(List<Source> sources, List<MaterialResult> materials)
      throws IOException {
    List<Part> parts = new ArrayList<>();
    add(parts, Table.SOURCES, sources, InputRows::source);
    add(parts, Table.MATERIALS, materials, MaterialRows::material);
    add(parts, Table.COEFFICIENTS, materials, MaterialRows::coefficients);
    add(parts, Table.COVERAGE, materials, MaterialRows::coverage);
    add(parts, Table.CORRELATIONS, materials, MaterialRows::correlations);
    add(parts, Table.FIT_QUALITY, materials, MaterialRows::fitQuality);
    return parts;
  }

  public Part rejects(Iterator<List<Reject>> rejects) throws IOException {
    return ParquetFile.write(
        run, Table.REJECTS, stem, rows(rejects, some -> some.stream().flatMap(InputRows::reject)));
  }

  /** Writes the stress-life tables. It takes the results of each file, once for each table. */
  public List<Part> stressLife(Supplier<Iterator<List<SnResult>>> results) throws IOException {
    return List.of(
        ParquetFile.write(
            run,
            Table.SN_CURVES,
            stem,
            rows(results.get(), some -> some.stream().flatMap(SnRows::curve))),
        ParquetFile.write(
            run,
            Table.SN_POINTS,
            stem,
            rows(results.get(), some -> some.stream().flatMap(SnRows::points))));
  }

  /** Gives each table that has none of these parts a file with no rows, so that it still opens. */
  public List<Part> emptyTables(List<Part> written) throws IOException {
    Set<String> filled = written.stream().map(Part::folder).collect(Collectors.toSet());
    List<Part> parts = new ArrayList<>();
    for (Table table : Table.values()) {
      if (!filled.contains(table.id())) {
        parts.add(ParquetFile.write(run, table, stem, Collections.emptyIterator()));
      }
    }
    return parts;
  }

  private <T> void add(
      List<Part> parts, Table table, List<T> items, Function<T, Stream<Row>> rowsOf)
      throws IOException {
    Iterator<Row> rows = rows(items.iterator(), rowsOf);
    if (rows.hasNext()) {
      parts.add(ParquetFile.write(run, table, stem, rows));
    }
  }

  /**
   * Makes each row only when it is asked for, which the iterator of a flattened stream would not.
   */
  private static <T> Iterator<Row> rows(Iterator<T> items, Function<T, Stream<Row>> rowsOf) {
    return new Iterator<>() {
      private Iterator<Row> own = Collections.emptyIterator();

      @Override
      public boolean hasNext() {
        while (!own.hasNext() && items.hasNext()) {
          own = rowsOf.apply(items.next()).iterator();
        }
        return own.hasNext();
      }

      @Override
      public Row next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        return own.next();
      }
    };
  }
}
