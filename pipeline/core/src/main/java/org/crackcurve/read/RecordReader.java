package org.crackcurve.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.crackcurve.form.Limit;
import org.crackcurve.form.Sheet;
import org.crackcurve.form.TextLines;
import org.crackcurve.model.BadInput;
import org.crackcurve.model.Fault;
import org.crackcurve.model.Fix;
import org.crackcurve.model.Instruction;
import org.crackcurve.model.Place;
import org.crackcurve.model.Reference;
import org.crackcurve.model.Reject;
import org.crackcurve.model.TestRecord;
import org.crackcurve.storage.Location;
import org.crackcurve.stresslife.SnResult;
import org.jspecify.annotations.Nullable;

/** Reads one input file. Whatever the file holds, the result is records and rejects. */
public final class RecordReader {
  private final InputFile file;
  private final Location location;
  private final SharedFiles shared;
  private final List<TestRecord> records = new ArrayList<>();
  private final List<SnResult> stressLife = new ArrayList<>();
  private final List<Reject> rejects = new ArrayList<>();
  private final List<Fix> fixes = new ArrayList<>();
  private final List<Reference> references = new ArrayList<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private List<Instruction> instructions = List.of();
  private int rows;

  private RecordReader(InputFile file, SharedFiles shared) {
    this.file = file;
    this.shared = shared;
    location = file.location();
  }

  public static FileContents read(InputFile file) {
    return ofMany().apply(file);
  }

  /** Returns a reader for one thread that reads a dataset or a joined table once for many files. */
  public static Function<InputFile, FileContents> ofMany() {
    SharedFiles shared = new SharedFiles();
    return file -> new RecordReader(file, shared).read();
  }

  private FileContents read() {
    try {
      switch (file.role()) {
        case TABLE, TABLE_OR_NOTE, JOINED -> readTables();
        case UNREADABLE -> throw new IOException("it is no regular file, or access is denied");
        case SETTINGS -> readDataset();
        case OVERRIDES -> readOverrides();
        case REFERENCE, IGNORED -> {}
      }
    } catch (BadInput e) {
      rejectFile(null, e.fault());
    } catch (IOException e) {
      rejectFile(
          null,
          new Fault(
              Fault.Code.UNREADABLE_FILE,
              "it cannot be read (" + e + "). Check its permissions and any link to it"));
    }
    // The hash is taken last, so that one from before shows whether the file changed meanwhile.
    return new FileContents(
        new Source(
            file.path(),
            FileHash.of(location),
            status(),
            rows,
            records.size() + stressLife.size(),
            String.join("; ", notes)),
        records,
        stressLife,
        rejects,
        instructions,
        fixes,
        references);
  }

  private Source.Status status() {
    if (!records.isEmpty() || !stressLife.isEmpty()) {
      return Source.Status.READ;
    }
    if (file.role().isSettings()) {
      return Source.Status.SETTINGS;
    }
    return rejects.isEmpty() ? Source.Status.IGNORED : Source.Status.REJECTED;
  }

  private void readTables() throws IOException, BadInput {
    List<Dataset> above = new ArrayList<>();
    try {
      for (Location dataset : file.datasets()) {
        above.add(shared.dataset(dataset));
      }
    } catch (BadInput e) {
      rejectUnder(e.fault());
      return;
    }
    Dataset dataset = Dataset.forFile(above, location.path());
    if (dataset.ignores(location.path())) {
      return;
    }
    BookReader book = new BookReader(file, dataset, shared);
    for (TableReader.Result table : book.read()) {
      // Spark writes a part with no rows for a task that had none.
      if (table.rows() == 0 && isEmptyPart(table)) {
        continue;
      }
      records.addAll(table.records());
      table.stressLife().stream().map(SnResult::of).forEach(stressLife::add);
      rejects.addAll(table.rejects());
      notes.addAll(table.notes());
      rows += table.rows();
    }
    book.note().ifPresent(notes::add);
    if (rows > 0 && dataset.passesOver(location.path())) {
      notes.add("no entry under files in the dataset matches it");
    }
  }

  /**
   * Rejects a file for its dataset's fault. It is still read, to count its rows and tell a note.
   */
  private void rejectUnder(Fault fault) throws IOException {
    try {
      List<TableReader.Result> tables = new BookReader(file, Dataset.NONE, shared).read();
      if (tables.isEmpty()) {
        return;
      }
      rows = tables.stream().mapToInt(TableReader.Result::rows).sum();
    } catch (BadInput e) {
      notes.add("its rows could not be counted");
    }
    rejectFile(null, fault);
  }

  private boolean isEmptyPart(TableReader.Result table) {
    return location.name().matches("part-.*\\.parquet")
        && table.rejects().stream()
            .allMatch(reject -> reject.fault().code() == Fault.Code.EMPTY_FILE);
  }

  private void readOverrides() throws IOException {
    try (Sheet sheet = Sheet.ofText(location.open(), null)) {
      try {
        Limit.FILE_BYTES.check(location.size());
        instructions = OverrideRows.read(sheet, file.path(), rejects);
      } catch (BadInput e) {
        rejects.clear();
        rejectFile(
            Math.max(1, sheet.number()),
            new Fault(
                Fault.Code.BAD_OVERRIDE, "none of its rows is followed: " + e.fault().message()));
      }
    }
  }

  private void readDataset() throws IOException {
    Dataset dataset;
    try {
      dataset = DatasetFile.read(file.location());
      TextLines.of(location, Limit.YAML_LENGTH).assumption().ifPresent(notes::add);
    } catch (BadInput e) {
      return; // Each data file under it is rejected with this fault.
    }
    readFixes(dataset.fixes());
    for (LikeLine line : dataset.like()) {
      Place place = new Place(file.path(), line.line());
      try {
        references.add(new Reference(place, line.read()));
      } catch (BadInput e) {
        references.add(new Reference(place, null));
        rejects.add(place.reject("", e.fault()));
      }
    }
  }

  private void readFixes(List<FixLine> lines) {
    Set<List<String>> seen = new HashSet<>();
    for (FixLine line : lines) {
      try {
        Fix fix = line.read(file.path());
        if (!seen.add(List.of(fix.material(), fix.coefficient().id()))) {
          throw new BadInput(
              Fault.Code.BAD_OVERRIDE,
              line.name() + " is given twice, and the first holds. Keep one");
        }
        fixes.add(fix);
      } catch (BadInput e) {
        rejects.add(new Place(file.path(), line.line()).reject("", e.fault()));
      }
    }
  }

  private void rejectFile(@Nullable Integer line, Fault fault) {
    rejects.add(new Reject(file.path(), "", line, "", fault, rows));
  }
}
