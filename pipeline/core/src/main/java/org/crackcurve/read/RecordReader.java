package org.crackcurve.read;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import org.crackcurve.model.Digest;
import org.crackcurve.model.Fault;
import org.crackcurve.model.Fix;
import org.crackcurve.model.Instruction;
import org.crackcurve.model.Place;
import org.crackcurve.model.Reject;
import org.crackcurve.model.TestRecord;
import org.jspecify.annotations.Nullable;

/** Reads one input file. Whatever the file holds, the result is records and rejects. */
public final class RecordReader {
  private final InputFile file;
  private final List<Reject> rejects = new ArrayList<>();
  private List<TestRecord> records = List.of();
  private List<Instruction> instructions = List.of();
  private final List<Fix> fixes = new ArrayList<>();
  private int rows;
  private boolean pastHeader;

  private RecordReader(InputFile file) {
    this.file = file;
  }

  public static FileContents read(InputFile file) {
    return new RecordReader(file).read();
  }

  private FileContents read() {
    String hash = "";
    try {
      Path location = Path.of(file.location());
      hash = Files.isRegularFile(location) ? sha256(location) : "";
      switch (file.role()) {
        case TABLE -> readTable(location);
        case UNSUPPORTED ->
            rejectFile(
                null,
                new Fault(
                    Fault.Code.UNSUPPORTED_FORMAT,
                    "only .csv files and dataset.yaml are read. Save it in one of these forms"));
        case UNREADABLE -> throw new IOException("it is no regular file, or access is denied");
        case SETTINGS -> readFixes();
        case OVERRIDES -> readOverrides(location);
        case IGNORED -> {}
      }
    } catch (IOException e) {
      if (file.role() != InputFile.Role.IGNORED) {
        rejectFile(
            null,
            new Fault(
                Fault.Code.UNREADABLE_FILE,
                "it cannot be read (" + e + "). Check its permissions and any link to it"));
      }
    }
    return new FileContents(
        new Source(file.path(), hash, status(), rows, records.size()),
        records,
        rejects,
        instructions,
        fixes);
  }

  private Source.Status status() {
    if (!records.isEmpty()) {
      return Source.Status.READ;
    }
    if (file.role().isSettings()) {
      return Source.Status.SETTINGS;
    }
    return rejects.isEmpty() ? Source.Status.IGNORED : Source.Status.REJECTED;
  }

  private void readOverrides(Path location) throws IOException {
    try (CsvLines lines = new CsvLines(Files.newInputStream(location))) {
      try {
        instructions = OverrideRows.read(lines, file.path(), rejects);
      } catch (BadInput e) {
        rejectFile(
            lines.number(),
            new Fault(
                Fault.Code.BAD_OVERRIDE, "none of its rows is followed: " + e.fault().message()));
      }
    }
  }

  private void readFixes() {
    List<FixLine> lines;
    try {
      lines = Dataset.read(List.of(file.location())).fixes();
    } catch (BadInput e) {
      return; // Each data file under it is rejected with this fault.
    }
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

  private void readTable(Path location) throws IOException {
    try (CsvLines lines = new CsvLines(Files.newInputStream(location))) {
      try {
        readTable(lines, Dataset.read(file.datasets()));
      } catch (BadInput e) {
        Integer line = lines.number() == 0 ? null : lines.number();
        countRemainingRows(lines);
        rejectFile(line, e.fault());
      }
    }
  }

  private void readTable(CsvLines lines, Dataset dataset) throws IOException, BadInput {
    KeyLines keys = new KeyLines();
    String header = keys.readToHeader(lines);
    pastHeader = true;
    if (!header.contains(",") && (header.contains(";") || header.contains("\t"))) {
      throw new BadInput(
          Fault.Code.MISSING_COLUMN,
          "the header is not separated by commas. Save the file with commas between cells and with"
              + " decimal points");
    }
    Layout layout =
        new Layout(lines.cells(header), dataset::heading, keys.over(dataset.conditions()));
    RecordAssembly assembly = new RecordAssembly(layout, header);
    TableRows table = new TableRows(lines, layout, Set.of(Field.DADN));
    for (TableRows.Row row = table.next(); row != null; row = table.next()) {
      rows++;
      try {
        assembly.add(row.whole(), lines.number());
      } catch (BadInput e) {
        rejects.add(
            new Reject(
                file.path(), lines.number(), layout.text(row.cells(), Field.RECORD), e.fault(), 1));
      }
    }
    if (rows == 0) {
      throw new BadInput(
          Fault.Code.EMPTY_FILE, "the table has no rows. Add some, or remove the file");
    }
    records = assembly.records(file);
  }

  private void countRemainingRows(CsvLines lines) throws IOException {
    for (String line = lines.next(); line != null; line = lines.next()) {
      if (!KeyLines.isComment(line) && KeyLines.parse(line).isEmpty()) {
        rows += pastHeader ? 1 : 0;
        pastHeader = true;
      }
    }
  }

  private void rejectFile(@Nullable Integer line, Fault fault) {
    rejects.clear();
    rejects.add(new Reject(file.path(), line, "", fault, rows));
  }

  private static String sha256(Path location) throws IOException {
    MessageDigest digest = Digest.sha256();
    try (InputStream in = new DigestInputStream(Files.newInputStream(location), digest)) {
      in.transferTo(OutputStream.nullOutputStream());
    }
    return HexFormat.of().formatHex(digest.digest());
  }
}
