package org.crackcurve.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crackcurve.model.BadInput;
import org.crackcurve.model.Fault;
import org.crackcurve.stresslife.Notch;
import org.crackcurve.stresslife.SnRecord;
import org.crackcurve.stresslife.SnTest;

/** Gathers the rows of a stress-life table: a row is a specimen. */
final class SnAssembly implements Assembly {
  /** A heading over the names of single specimens, which do not part the tests of one curve. */
  private static final Pattern OF_SPECIMENS = Pattern.compile("(?i)specimen.*|sample.*");

  private final Header header;
  private final List<Row> rows = new ArrayList<>();
  private boolean specimenNames;

  private record Row(Identity identity, Notch notch, double order, SnTest test) {}

  SnAssembly(Header header) {
    this.header = header;
  }

  @Override
  public void require(Layout layout) throws BadInput {
    if (SnCells.STRESSES.stream().noneMatch(stress -> layout.hasColumn(stress.getKey()))) {
      throw new BadInput(
          Fault.Code.BAD_LOAD,
          "the table has cycles and no crack length, and its load does not say what it is. For"
              + " stress-life tests, name it stress_amplitude, stress_range or max_stress");
    }
    // A crack length under an unknown name must not turn its readings into specimens.
    if (!layout.has(Field.STRESS_AMPLITUDE, Field.LIFE, Field.OUTCOME, Field.FAILED, Field.RUNOUT)
        && header.headings().size() < header.width()) {
      throw new BadInput(
          Fault.Code.MISSING_COLUMN,
          "the table has cycles and a stress, but no crack length or outcome column. For"
              + " stress-life tests, add outcome or rename cycles as life. For crack lengths, add"
              + " \"columns: {a: ITS HEADING}\" to dataset.yaml");
    }
    new Needs(layout)
        .field(Field.MATERIAL, "7075-T6")
        .when(
            !layout.has(Field.R)
                && !(layout.hasColumn(Field.MIN_STRESS) && layout.hasColumn(Field.MAX_STRESS)),
            Field.R,
            "-1")
        .require();
    specimenNames =
        layout.columns(Field.RECORD).stream()
            .anyMatch(column -> OF_SPECIMENS.matcher(column.title()).matches());
  }

  @Override
  public void add(Layout layout, List<String> cells, int line, int lost) throws BadInput {
    SnCells row = new SnCells(layout, cells);
    Identity identity = Identity.read(layout, cells, row.ratio());
    Optional<Fault> fault = identity.fault();
    if (fault.isPresent()) {
      throw new BadInput(fault.get());
    }
    double order = layout.hasColumn(Field.ORDER) ? layout.get(cells, Field.ORDER).number() : line;
    rows.add(new Row(identity, row.notch(), order, row.test(identity.conditions().r(), line)));
  }

  @Override
  public List<Draft> drafts(RowRejects rejects) {
    return List.of();
  }

  @Override
  public List<SnRecord> stressLife(TableName table) {
    boolean unnamed =
        specimenNames
            || (rows.size() > 1
                && rows.stream().map(row -> row.identity().name()).distinct().count()
                    == rows.size());
    Map<List<Object>, List<Row>> records = new LinkedHashMap<>();
    for (Row row : rows) {
      Identity key = row.identity().key();
      records
          .computeIfAbsent(
              List.of(unnamed ? "" : key.name(), key.mark(), key.conditions(), row.notch()),
              any -> new ArrayList<>())
          .add(row);
    }
    return records.values().stream().map(own -> record(table, own, unnamed)).toList();
  }

  private static SnRecord record(TableName table, List<Row> rows, boolean unnamed) {
    Identity best = rows.stream().map(Row::identity).reduce(Identity::or).orElseThrow();
    Notch notch = rows.get(0).notch();
    String name = unnamed ? "" : best.name();
    String mark =
        Stream.of(best.mark(), notch.text(), notch.radius(), notch.kt(), notch.basis())
            .map(String::valueOf)
            .collect(Collectors.joining(" "));
    return new SnRecord(
        table.recordId(new Identity(name, mark, best.conditions())),
        name.isEmpty() ? table.defaultName(best.conditions()) + notch.label() : name,
        table.file().path(),
        table.sheet(),
        best.conditions(),
        notch,
        rows.stream().sorted(Comparator.comparingDouble(Row::order)).map(Row::test).toList());
  }
}
