package org.crackcurve.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crackcurve.form.CodePage;
import org.crackcurve.form.Sheet;
import org.crackcurve.form.TextLine;
import org.crackcurve.model.BadInput;
import org.crackcurve.model.Fault;
import org.crackcurve.model.Flag;
import org.crackcurve.model.Reject;
import org.crackcurve.model.Spelling;
import org.crackcurve.model.TestRecord;
import org.crackcurve.stresslife.SnRecord;
import org.jspecify.annotations.Nullable;

/** Reads the table of one sheet into records and rejects. */
final class TableReader {
  private static final List<Purpose> PURPOSES =
      List.of(Purpose.RATES, Purpose.READINGS, Purpose.STRESS_LIFE);

  /**
   * What a table gave.
   *
   * @param rows its data rows. A row of a wide table counts once for each test that it has a value
   *     of.
   */
  record Result(
      List<TestRecord> records,
      List<SnRecord> stressLife,
      List<Reject> rejects,
      int rows,
      List<String> notes) {}

  /** What makes a sheet count as data. */
  enum Expectation {
    /** Anything: what is no table is rejected. */
    TABLE,
    /** Rows of numbers, since it may be a note. */
    NUMBERS,
    /** A complete header over rows, since it may well hold other tables. */
    HEADER
  }

  private final TableName name;
  private final Sheet sheet;
  private final Dataset dataset;
  private final SharedFiles shared;
  private final List<String> notes = new ArrayList<>();
  private int rows;

  TableReader(TableName name, Sheet sheet, Dataset dataset, SharedFiles shared) {
    this.shared = shared;
    this.name = name;
    this.sheet = sheet;
    this.dataset = dataset;
  }

  /** Returns nothing for a sheet that is not data. */
  Optional<Result> read(Expectation expected) throws IOException {
    try {
      HeaderSearch search = new HeaderSearch(sheet, dataset.vocabulary(), PURPOSES);
      HeaderSearch.Result found = search.find();
      Header header = found.header();
      boolean complete = header != null && header.isComplete();
      if (expected != Expectation.TABLE
          && !(found.holdsTable() && (complete || expected == Expectation.NUMBERS))) {
        return Optional.empty();
      }
      if (!complete && !dataset.header().isEmpty()) {
        header = search.given(dataset.header()).orElse(header);
      }
      if (header == null || !header.isComplete()) {
        throw noHeader(header, found.holdsTable());
      }
      return Optional.of(read(header));
    } catch (BadInput e) {
      if (expected != Expectation.TABLE
          && e.fault().code() == Fault.Code.UNSUPPORTED_FORMAT
          && !sheet.isGrid()) {
        return Optional.empty();
      }
      return Optional.of(rejected(e.fault()));
    }
  }

  private Result read(Header header) throws IOException, BadInput {
    TableHead head = TableHead.read(sheet, header, dataset);

    Assembly assembly =
        switch (header.purpose()) {
          case RATES -> new RateAssembly();
          case READINGS -> new ReadingAssembly();
          default -> new SnAssembly(header);
        };
    List<Layout> layouts = layouts(head);
    for (Layout layout : layouts) {
      assembly.require(layout);
    }
    RowRejects rejects = new RowRejects(name);
    int[] lost = new int[layouts.size()];
    TableRows table = new TableRows(sheet, header, layouts.size() > 1);
    for (TableRows.Row row = table.next(); row != null; row = table.next()) {
      for (int i = 0; i < lost.length; i++) {
        Layout layout = layouts.get(i);
        if (layout.skips(row.cells())) {
          continue;
        }
        rows++;
        try {
          assembly.add(layout, row.whole(), sheet.number(), lost[i]);
        } catch (BadInput e) {
          lost[i]++;
          rejects.add(sheet.number(), layout.recordName(row.cells()), e.fault(), 1);
        }
      }
    }
    if (rows == 0) {
      throw new BadInput(
          Fault.Code.EMPTY_FILE, "the table has no rows. Add some, or remove the file");
    }
    for (int line : head.strays()) {
      rows++;
      rejects.add(
          line,
          "",
          new Fault(
              Fault.Code.BAD_ROW,
              "a row of numbers stands above the header. Move it below, or start it with # if it is"
                  + " no data"),
          1);
    }
    List<TestRecord> records = records(assembly.drafts(rejects), rejects);
    sheet.assumption().ifPresent(notes::add);
    return new Result(records, assembly.stressLife(name), rejects.list(), rows, notes);
  }

  private List<Layout> layouts(TableHead head) throws BadInput {
    Header header = head.header();
    Join.Request request = dataset.join();
    Join join =
        request == null
            ? null
            : shared.join(request, name.file().location(), dataset, header.purpose());
    List<Layout> layouts = new ArrayList<>();
    for (Series series : Series.of(head.columns(), header.purpose())) {
      Stated record = head.keys().get(Field.RECORD);
      List<String> names =
          series.name().isEmpty()
              ? Stream.of(
                      record == null ? "" : record.text(),
                      name.sheet(),
                      name.stem(),
                      name.fileName())
                  .filter(one -> !one.isEmpty())
                  .toList()
              : List.of(series.name(), series.part().text());
      layouts.add(
          new Layout(
              series,
              dataset.conditions(),
              head.keys(),
              join == null ? null : join.link(header, names)));
    }
    notes.addAll(LostColumns.notes(header, layouts.get(0), dataset.vocabulary(), join));
    return layouts;
  }

  private List<TestRecord> records(List<Draft> drafts, RowRejects rejects) {
    Function<Draft, List<String>> key =
        draft ->
            List.of(
                draft.identity().name(), Spelling.key(draft.identity().conditions().material()));
    Map<List<String>, Long> parts =
        drafts.stream().collect(Collectors.groupingBy(key, Collectors.counting()));
    List<TestRecord> records = new ArrayList<>();
    for (Draft draft : drafts) {
      if (!draft.identity().name().isEmpty() && parts.getOrDefault(key.apply(draft), 0L) > 1) {
        draft.flag(Set.of(Flag.SPLIT_BY_CONDITIONS));
      }
      records.add(draft.finish(name, rejects));
    }
    return records;
  }

  private BadInput noHeader(@Nullable Header header, boolean holdsTable)
      throws IOException, BadInput {
    if (header == null) {
      return holdsTable
          ? new BadInput(
              Fault.Code.MISSING_COLUMN,
              "the table has no header. Add one such as \"cycles,a [mm]\", or give it in"
                  + " dataset.yaml as \"header: [cycles, a_mm]\"")
          : new BadInput(
              Fault.Code.EMPTY_FILE, "it holds no table. Add a header and rows, or remove it");
    }
    for (int i = 0; i < header.above() + header.height(); i++) {
      sheet.next();
    }
    String text = String.join(", ", header.cells());
    String others =
        name.sheet().isEmpty()
            ? ""
            : ". If the sheet is no data, list the others under sheets in dataset.yaml";
    Set<Field> fields = header.fields();
    if (!fields.contains(Field.A)
        && (fields.contains(Field.LIFE) || fields.contains(Field.STRESS_AMPLITUDE))) {
      return new BadInput(
          Fault.Code.MISSING_COLUMN,
          "the header "
              + Stated.quote(text)
              + " lacks the stress or the life of a stress-life table. Name the columns like"
              + " \"stress_amplitude [MPa],cycles\""
              + others);
    }
    Field lacking =
        header.purpose() == Purpose.READINGS
            ? fields.contains(Field.A) || fields.contains(Field.TWO_A) ? Field.CYCLES : Field.A
            : fields.contains(Field.DADN) ? Field.DELTA_K : Field.DADN;
    boolean ratios =
        lacking == Field.DELTA_K
            && header.cells().stream().anyMatch(cell -> Headings.ratio(cell).isPresent());
    return new BadInput(
        Fault.Code.MISSING_COLUMN,
        "the header "
            + Stated.quote(text)
            + " has no "
            + switch (lacking) {
              case DADN -> "da/dN";
              case DELTA_K -> "deltaK or kmax";
              case A -> "crack length";
              default -> "cycles";
            }
            + " column. Name the columns like "
            + (ratios
                ? "\"deltaK R=0.1 [MPa*sqrt(m)]\", or add \"columns: {deltaK: 'R*'}\" to"
                    + " dataset.yaml"
                : "\"deltaK [MPa*sqrt(m)],da/dN [m/cycle]\" or \"cycles,a [mm]\", or add \"columns:"
                    + " {"
                    + lacking.id()
                    + ": ITS HEADING}\" to dataset.yaml")
            + others
            + (text.indexOf(TextLine.UNDECODED) < 0 ? "" : ". " + CodePage.REMEDY));
  }

  /** Rejects the whole table at the line that was read last, and counts its other rows. */
  private Result rejected(Fault fault) throws IOException {
    Integer line = sheet.number() == 0 ? null : sheet.number();
    try {
      for (TextLine rest = sheet.next(); rest != null; rest = sheet.next()) {
        rows += rest.isComment() ? 0 : 1;
      }
    } catch (BadInput unreadable) {
      notes.add("its rows could not all be counted");
    }
    return new Result(
        List.of(),
        List.of(),
        List.of(new Reject(name.file().path(), name.sheet(), line, "", fault, rows)),
        rows,
        notes);
  }
}
